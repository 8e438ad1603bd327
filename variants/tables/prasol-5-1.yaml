title: Коэффициент α плиты, опёртой по четырём сторонам || Factor α of a plate supported on four sides
source: Прасол, 2019, таблица 5.1; сверена с решением в рядах. || Prasol, 2019, table 5.1; checked against the series solution.
printed_in: [prasol-2019/5.1]
