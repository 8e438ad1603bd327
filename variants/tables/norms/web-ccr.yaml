title: Коэффициент критического напряжения стенки сварной балки || Critical stress factor of a welded girder’s web
source: СНиП II-23-81*, таблица 21, по неофициальной копии таблицы 12 СП 16.13330.2017. За краями таблицы берут крайнее значение. || SNiP II-23-81*, table 21, from an unofficial copy of table 12 of SP 16.13330.2017. Beyond its ends the end value holds.
