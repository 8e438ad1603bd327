title: Коэффициенты учёта пластических деформаций || Plastic reserve factors
source: СНиП II-23-81*, таблица 66, двутавровые и коробчатые сечения, по неофициальной копии. За краями таблицы берут крайнее значение. || SNiP II-23-81*, table 66, I and box sections, from an unofficial copy. Beyond its ends the end value holds.
