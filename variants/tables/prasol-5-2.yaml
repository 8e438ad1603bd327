title: Коэффициент β плиты, опёртой по трём сторонам || Factor β of a plate supported on three sides
source: Прасол, 2019, таблица 5.2; сверена с решением в рядах. || Prasol, 2019, table 5.2; checked against the series solution.
printed_in: [prasol-2019/5.2]
