# The slope at one end of a simple span under a uniform load and, if it has one, a force that stands `near` that end and `far` from the other.
params: {l: m, q: kN/m, has_force: any, F: kN, near: m, far: m}
skill: three-moments
steps:
  - {let: of_load, formula: q * l^3 / 24}
  - quantity: slope
    label: Угол поворота, умноженный на $EI$ || Slope, times $EI$
    unit: kN*m^2
    formula: of_load + if(has_force, F * near * far * (l + far) / (6 * l), 0)
    mistakes:
      - id: slope-of-other-end
        when: has_force and near != far
        formula: of_load + F * near * far * (l + near) / (6 * l)
        message: Это угол на другом конце пролёта. Сильнее поворачивается конец, к которому сила ближе. || That is the slope at the span's other end. The end nearer to the force turns more.
      - id: force-as-central
        when: has_force and near != far
        formula: of_load + F * l^2 / 16
        message: Формула $Fl^2/16$ верна только для силы посередине пролёта. || The formula $Fl^2/16$ holds only for a force at midspan.
      - id: deflection-coefficient
        since: 2
        formula: 5 * q * l^3 / 384 + if(has_force, F * near * far * (l + far) / (6 * l), 0)
        when: q != 0
        message: Коэффициент взят из формулы прогиба, а не угла поворота. || The coefficient is that of the deflection, not of the slope.
      - id: whole-diagram-area
        since: 2
        formula: q * l^3 / 12 + if(has_force, F * near * far / 2, 0)
        message: Это вся площадь эпюры моментов; на одну опору приходится её часть. || That is the whole area of the moment diagram; one support takes a part of it.
