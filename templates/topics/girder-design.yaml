title: Проектирование балок || Girder design
order: 110
