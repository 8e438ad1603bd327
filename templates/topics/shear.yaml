title: Срез и смятие || Shear and bearing
order: 12
