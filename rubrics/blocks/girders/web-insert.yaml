# A rolled I cut along its axis, with a plate welded in. The plate's depth makes excess(I, h) zero, for the new inertia I and depth h.
params: {beam: any, excess: any}
skill: web-insert
steps:
  - section: Вставка || The insert
  - pick: t_ins
    symbol: t
    label: Толщина вставки || Thickness of the insert
    unit: mm
    admissible:
      - rule: multiple_of(t_ins, 1 mm) and abs(t_ins - beam.s) <= 1 mm
        message: Толщина — целое число миллиметров и отличается от толщины стенки не больше чем на 1 мм. || The thickness is whole millimetres, within 1 mm of the web's.
    default: round_to(beam.s, 1 mm)
  - quantity: y_half
    symbol: y_0
    label: Расстояние от линии разреза до центра тяжести половины двутавра || Distance from the cut to the centroid of one half
    unit: cm
    formula: 2 * beam.Sx / beam.A
    hint: Статический момент полусечения есть в сортаменте. || The table gives the first moment of half the section.
    mistakes:
      - id: whole-area
        formula: beam.Sx / beam.A
        message: Статический момент полусечения делят на площадь половины. || Divide the half section's first moment by the area of the half.
      - id: quarter-depth
        formula: beam.h / 4
        message: Половина двутавра — тавр, и её центр тяжести смещён к полке. || Half of an I is a tee, whose centroid lies nearer to the flange.
  - quantity: I_half
    symbol: I_0
    label: Собственный момент инерции половины || Second moment of one half about its own centroid
    unit: cm^4
    key: false
    formula: (beam.Ix - beam.A * y_half^2) / 2
    mistakes:
      - id: half-of-the-whole
        since: 2
        formula: beam.Ix / 2
        message: Это момент половины относительно оси реза; перейдите к её собственной оси. || That is the half's moment about the cut; move it to its own centroid.
      - id: whole-area-shifted
        since: 2
        formula: beam.Ix / 2 - beam.A * y_half^2
        message: В перенос осей входит площадь одной половины. || The parallel-axis term takes the area of one half.
  - {let: of_halves(x), formula: 2 * I_half + beam.A * (y_half + x / 2)^2}
  - {let: of_insert(x), formula: t_ins * x^3 / 12}
  - quantity: h_ins
    symbol: h_{\text{вст}} || h_{\text{ins}}
    label: Высота вставки || Depth of the insert
    unit: cm
    weight: 3
    note: Без округления до стандартной ширины листа. || Do not round it to a standard plate width.
    formula: root(excess(of_halves(x) + of_insert(x), beam.h + x) for x in 0 m..3 * beam.h)
    hint: Запишите момент инерции нового сечения через высоту вставки и решите кубическое уравнение подбором. || Write the new section's second moment in terms of the insert's depth, and solve the cubic by trial.
    mistakes:
      - id: halves-moved-twice
        formula: root(excess(of_halves(2 * x) + of_insert(x), beam.h + x) for x in 0 m..3 * beam.h)
        message: Каждая половина отодвигается от оси на половину высоты вставки. || Each half moves away from the axis by half of the insert's depth.
      - id: shift-from-cut
        formula: root(excess(beam.Ix + beam.A * (x / 2)^2 + of_insert(x), beam.h + x) for x in 0 m..9 * beam.h)
        message: Формула переноса верна только от собственной центральной оси половины, а не от линии разреза. || The parallel-axis rule holds only from a half's own centroidal axis, not from the cut.
      - id: depth-kept
        since: 2
        was: {when: "no"}
        formula: root(excess(of_halves(x) + of_insert(x), beam.h) for x in 0 m..3 * beam.h)
        message: Со вставкой балка становится выше, и крайнее волокно отходит от оси. || The insert makes the beam deeper, so the extreme fibre moves off the axis.
  - section: Новое сечение || The new section
  - quantity: I_new
    symbol: I_1
    label: Момент инерции со вставкой || Second moment of area with the insert
    unit: cm^4
    formula: of_halves(h_ins) + of_insert(h_ins)
    mistakes:
      - id: halves-not-moved
        since: 2
        formula: beam.Ix + of_insert(h_ins)
        message: Вставка раздвигает половины, и их плечи растут. || The insert moves the halves apart, so their arms grow.
      - id: halves-moved-twice
        since: 2
        formula: of_halves(2 * h_ins) + of_insert(h_ins)
        message: Каждая половина отходит от оси на половину высоты вставки. || Each half moves off the axis by half the insert's depth.
      - id: shift-from-cut
        since: 2
        formula: beam.Ix + beam.A * (h_ins / 2)^2 + of_insert(h_ins)
        message: Перенос осей ведут от собственной центральной оси половины. || A parallel-axis term starts from the half's own centroid.
  - quantity: mass_ratio
    symbol: m_1/m
    label: Во сколько раз возросла масса || How many times the mass has grown
    unit: 1
    formula: (beam.A + t_ins * h_ins) / beam.A
    mistakes:
      - id: increase-for-ratio
        formula: t_ins * h_ins / beam.A
        message: Это относительная прибавка массы, а нужно отношение масс. || That is the relative increase in mass, not the ratio of the masses.
      - id: mass-as-depth
        since: 2
        formula: (beam.h + h_ins) / beam.h
        message: Масса пропорциональна площади сечения, а не высоте. || Mass goes with the section's area, not with its depth.
