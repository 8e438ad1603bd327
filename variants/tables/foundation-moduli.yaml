title: Коэффициенты постели оснований || Moduli of subgrade reaction
source: Справочное пособие по сопротивлению материалов, приложение 4.3; значения ориентировочные. || The strength-of-materials handbook, appendix 4.3; the values are approximate.
printed_in: [handbook/4.3]
