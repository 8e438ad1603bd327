title: Тавры с параллельными гранями полок || Parallel-flange tees
source: Вычислены как половины двутавров ГОСТ 26020-83 без припуска на рез; z0 отсчитано от наружной грани полки. || Computed as halves of the I-beams of GOST 26020-83 with no cutting allowance; z0 is measured from the flange’s outer face.
subscript: т || T
