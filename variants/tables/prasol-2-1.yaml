title: Коэффициенты бистальных балок || Factors of hybrid girders
source: Прасол, 2019, таблица 2.1, для стенки с расчётным сопротивлением 230 МПа; сверена с формулами (2.4) и (2.5). || Prasol, 2019, table 2.1, for a web of design strength 230 MPa; checked against its formulas (2.4) and (2.5).
printed_in: [prasol-2019/2.1]
