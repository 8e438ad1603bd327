title: Площади сечения болтов || Areas of bolts
source: "СНиП II-23-81*, таблица 62*, по неофициальной копии приложения Г СП 16.13330.2017. Ab — по гладкой части стержня, Abn — по резьбе. || SNiP II-23-81*, table 62*, from an unofficial copy of annex G of SP 16.13330.2017. Ab is the plain shank's area and Abn the thread's."
