title: Коэффициент $\mu_1$ одноступенчатой колонны, верх которой смещается без поворота || Factor $\mu_1$ of a one-step column whose top sways without turning
source: Вычислен из уравнения устойчивости взамен таблицы 68 СНиП II-23-81*. Строка — $\alpha_1$, столбец — $n$. || Computed from the buckling equation, in place of table 68 of SNiP II-23-81*. A row is $\alpha_1$, a column $n$.
