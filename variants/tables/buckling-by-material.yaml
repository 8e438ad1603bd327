title: Коэффициент продольного изгиба $\varphi$ по материалам || Buckling factor $\varphi$ by material
source: Справочник по сопротивлению материалов, таблица 5.2. || The strength-of-materials handbook, table 5.2.
printed_in: [handbook/5.2]
