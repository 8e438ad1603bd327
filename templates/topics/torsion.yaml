title: Кручение || Torsion
order: 13
