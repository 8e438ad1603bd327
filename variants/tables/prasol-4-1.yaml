title: "Варианты задач о балках: пролёт, нагрузка, сталь, толщина || Girder problem variants: span, load, steel, thickness"
source: Прасол, 2019, таблица 4.1. || Prasol, 2019, table 4.1.
