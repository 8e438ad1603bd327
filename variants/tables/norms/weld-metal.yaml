title: Сопротивления металла угловых швов || Strengths of fillet weld metal
source: СНиП II-23-81*, таблица 56, по неофициальной копии таблицы Г.2 СП 16.13330.2017. || SNiP II-23-81*, table 56, from an unofficial copy of table G.2 of SP 16.13330.2017.
