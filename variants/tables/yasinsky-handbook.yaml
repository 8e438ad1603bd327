title: Коэффициенты формулы Ясинского || Coefficients of the Yasinsky formula
source: Справочник по сопротивлению материалов, таблица 5.1. || The strength-of-materials handbook, table 5.1.
printed_in: [handbook/5.1]
