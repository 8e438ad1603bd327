title: Деревянные брусья || Timber beams
source: Учебный ряд размеров, не стандарт; характеристики вычислены. || A teaching range of sizes, not a standard; the properties are computed.
