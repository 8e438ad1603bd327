# The first moment of the part that a lengthwise weld holds, with its centroid `a` from the y axis.
params: {A_b: cm^2, a: cm}
skill: column-connections
steps:
  - quantity: S_y
    label: Статический момент одного профиля относительно оси $y$ || First moment of one profile about $y$
    unit: cm^3
    formula: A_b * a
    hint: Нужна часть сечения, лежащая по одну сторону от швов. || Take the part of the section on one side of the welds.
    mistakes:
      - id: arm-doubled
        formula: 2 * A_b * a
        message: Нужен один профиль, а плечо идёт от оси сечения до его центра тяжести. Проверьте и то и другое. || One profile is wanted, and its arm runs from the section's axis to its centroid. Check both.
