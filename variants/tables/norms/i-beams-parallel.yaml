title: Двутавры с параллельными гранями полок || Parallel-flange I-beams
source: ГОСТ 26020-83, серии Б, Ш и К, по двум неофициальным копиям; сверены с расчётом по контуру. || GOST 26020-83, series B, Sh and K, from two unofficial copies; checked against the outlines.
subscript: дв || I
