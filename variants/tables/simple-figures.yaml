title: Геометрические характеристики простых фигур || Properties of simple figures
source:
  ru: >-
    Справочное пособие, приложение 1.1, без опечаток; коэффициенты вычислены по точным формулам. Фигура шириной $b$ и высотой $h$
    стоит на основании, прямой угол — слева внизу: $A = k_A b h$; центр тяжести отстоит от левого края на $k_x b$, от нижнего — на $k_y h$;
    $I_x = k_{Ix} b h^3$, $I_y = k_{Iy} b^3 h$, $I_{xy} = k_{Ixy} b^2 h^2$. Нуль в столбце $h/b$ — отношение любое.
  en: >-
    The handbook's appendix 1.1, less its misprints; the factors are computed from the exact formulas. A figure $b$ wide and $h$ high
    stands on its base with any right angle at the lower left: $A = k_A b h$; the centroid is $k_x b$ from the left and $k_y h$ from the bottom;
    $I_x = k_{Ix} b h^3$, $I_y = k_{Iy} b^3 h$, $I_{xy} = k_{Ixy} b^2 h^2$. A zero for $h/b$ means any ratio.
printed_in: [handbook/1.1]
