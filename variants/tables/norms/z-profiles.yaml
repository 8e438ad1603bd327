title: Зетовые профили || Z-sections
source:
  ru: DIN 1027 вместо ОСТ 29. Размеры — из библиотеки BOLTS; радиусы закруглений не подтверждены; характеристики вычислены по контуру. Оси $x$, $y$ параллельны полкам и стенке.
  en: DIN 1027, standing in for OST 29. Sizes are from the BOLTS library; the fillet radii are unconfirmed; properties are computed from the outline. The axes $x$ and $y$ run along the flanges and the web.
