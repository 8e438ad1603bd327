title: Функции Крылова || Krylov's functions
source: Вычислены по определению и округлены до четырёх знаков. || Computed from their definitions and rounded to four decimal places.
printed_in: [handbook/4.2]
