title: "Варианты задач о балках: деформация и усилия || Girder problem variants: strain and forces"
source: Прасол, 2019, таблица 4.2. || Prasol, 2019, table 4.2.
