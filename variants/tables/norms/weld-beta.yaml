title: Коэффициенты проплавления угловых швов || Penetration factors of fillet welds
source: СНиП II-23-81*, таблица 34*, по неофициальной копии таблицы 39 СП 16.13330.2017. Числа в заголовках — катеты в миллиметрах. || SNiP II-23-81*, table 34*, from an unofficial copy of table 39 of SP 16.13330.2017. The numbers in the headers are legs in millimetres.
