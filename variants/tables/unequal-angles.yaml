title: Уголки неравнополочные || Unequal angles
source: >-
  ГОСТ 8510. $y_0$ отсчитывается вдоль большей полки; $I_{xy}$ дан по модулю; $I_{\max}$, $i_{\max}$ и $i_{\min}$ вычислены. ||
  GOST 8510. $y_0$ runs along the long leg; $I_{xy}$ is a magnitude; $I_{\max}$, $i_{\max}$ and $i_{\min}$ are computed.
printed_in: [handbook/1.2.v, katkalo-2022/A.2]
subscript: уг || L
