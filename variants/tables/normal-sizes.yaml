title: Нормальные линейные размеры || Normal linear sizes
source: ГОСТ 6636; единица означает, что размер входит в ряд. || GOST 6636; a 1 means that the size is in the series.
printed_in: [katkalo-2022/2.1]
