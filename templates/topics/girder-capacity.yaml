title: Несущая способность балок || Girder capacity
order: 120
