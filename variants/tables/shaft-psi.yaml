title: Коэффициенты чувствительности к асимметрии цикла || Mean-stress factors
source: Справочное пособие, приложение 6.1.а; второго источника нет. Диапазоны перекрываются, как в оригинале. || The handbook's appendix 6.1.a; no second source. The ranges overlap, as printed.
printed_in: [handbook/6.1.a]
