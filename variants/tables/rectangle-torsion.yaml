title: Коэффициенты кручения прямоугольного сечения || Torsion factors of a rectangle
source:
  ru: Справочное пособие, приложение 3; сверено с рядами Сен-Венана. $I_к = \alpha h b^3$, $W_к = \beta h b^2$, где $b$ — короткая сторона.
  en: The handbook's appendix 3, checked against Saint-Venant's series. $I_t = \alpha h b^3$ and $W_t = \beta h b^2$, where $b$ is the short side.
printed_in: [handbook/3]
