title: Стали для валов и их пределы выносливости || Shaft steels and their endurance limits
source:
  ru: Справочное пособие, приложение 6.1.б; второго источника нет. Пределы выносливости $\sigma_{-1}$ (sigma_r) и $\tau_{-1}$ (tau_r) вычислены по его формулам.
  en: The handbook's appendix 6.1.b; no second source. The endurance limits $\sigma_{-1}$ (sigma_r) and $\tau_{-1}$ (tau_r) are computed by its formulas.
printed_in: [handbook/6.1.b]
