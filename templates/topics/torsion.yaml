title: Кручение || Torsion
order: 15
