title: Коэффициент влияния формы сечения $\eta$ || The shape factor $\eta$
source:
  ru: СНиП II-23-81*, таблица 73, двутавровые сечения, по неофициальной копии. При $\bar{\lambda} \le 5$ и $m \le 5$ $\eta = a + b m + c (d - m) \bar{\lambda}$; при $\bar{\lambda} \le 5$ и $m > 5$ $\eta = e + f \bar{\lambda}$; при $\bar{\lambda} > 5$ $\eta = g$.
  en: SNiP II-23-81*, table 73, I sections, from an unofficial copy. For $\bar{\lambda} \le 5$, $\eta = a + b m + c (d - m) \bar{\lambda}$ up to $m = 5$ and $\eta = e + f \bar{\lambda}$ above it; for $\bar{\lambda} > 5$, $\eta = g$.
