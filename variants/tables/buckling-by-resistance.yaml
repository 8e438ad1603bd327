title: Коэффициент продольного изгиба $\varphi$ по расчётному сопротивлению || Buckling factor $\varphi$ by design resistance
source: СНиП II-23-81\*, таблица 72. Столбец R240 — для $R$ = 240 МПа. || SNiP II-23-81\*, table 72. The column R240 is for $R$ = 240 MPa.
printed_in: [katkalo-2022/4.1]
across: MPa
