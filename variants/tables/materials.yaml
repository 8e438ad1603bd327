title: Механические свойства металлов || Mechanical properties of metals
source: >-
  Справочное пособие, приложение 2; с другим источником не сверено. $\sigma_u$ — предел прочности при растяжении, $\sigma_{uc}$ — при сжатии,
  $\alpha$ — коэффициент линейного расширения. || The handbook, appendix 2; not compared with a second source. $\sigma_u$ is the strength
  in tension, $\sigma_{uc}$ in compression, and $\alpha$ the coefficient of thermal expansion.
printed_in: [handbook/2]
