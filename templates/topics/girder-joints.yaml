title: Соединения балок || Girder joints
order: 130
