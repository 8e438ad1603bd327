title: Коэффициент $\varphi_e$ сплошных стержней || Coefficient $\varphi_e$ of solid bars
source: СНиП II-23-81*, таблица 74, по неофициальной копии. Строка — условная гибкость, столбец — приведённый относительный эксцентриситет $m_{ef}$. || SNiP II-23-81*, table 74, from an unofficial copy. A row is a non-dimensional slenderness, a column an effective relative eccentricity $m_{ef}$.
