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
