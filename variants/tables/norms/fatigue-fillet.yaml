title: Концентрация напряжений в галтели || Stress concentration at a shoulder fillet
source:
  ru: Вычислено по формулам DIN 743 при $d = 40$ мм. Kt — теоретические коэффициенты; K_sigma и K_tau — эффективные, для предела текучести 250, 500, 750 и 1000 МПа.
  en: Computed by the formulas of DIN 743 at $d = 40$ mm. Kt are theoretical factors; K_sigma and K_tau are effective ones, for a yield stress of 250, 500, 750 and 1000 MPa.
