title: Материалы для сварки || Welding consumables
source: Сокращённая таблица Г.1 СП 16.13330.2017 по неофициальной копии. Заменяет таблицу 55* СНиП II-23-81*, но не делит материалы по группам конструкций и климату. || Table G.1 of SP 16.13330.2017, abridged, from an unofficial copy. It stands in for table 55* of SNiP II-23-81*, without the split by structure group and climate.
