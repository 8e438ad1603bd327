# Two equal tees of the rolled profile, with their root fillets, on either side of an opening.
params: {profile: any, nu: 1}
skill: steel-section
steps:
  - quantity: W_0
    label: Момент сопротивления исходного двутавра || Section modulus of the parent beam
    unit: cm^3
    formula: profile.Wx
    key: false
  - quantity: h_0
    label: Высота исходного двутавра || Depth of the parent beam
    unit: mm
    formula: profile.h
    key: false
  - quantity: t_w
    label: Толщина стенки || Web thickness
    unit: cm
    formula: profile.s
    key: false
  - quantity: h_t
    label: Высота тавра || Depth of a tee
    unit: mm
    formula: nu * h_0
  - quantity: A_fil
    label: Площадь двух закруглений у полки || Area of the two root fillets
    symbol: A_r
    unit: cm^2
    formula: 2 * (1 - pi / 4) * profile.r^2
    key: false
  - let: z_fil
    formula: profile.t + 0.2234 * profile.r
  - let: plates_area
    formula: profile.b * profile.t + profile.s * (h_t - profile.t)
  - let: plates_moment
    formula: profile.b * profile.t^2 / 2 + profile.s * (h_t^2 - profile.t^2) / 2
  - quantity: A_t
    label: Площадь тавра || Area of a tee
    unit: cm^2
    formula: plates_area + A_fil
    mistakes:
      - id: no-fillets
        formula: plates_area
        message: Не учтены закругления между полкой и стенкой. || The root fillets are left out.
      - id: half-beam
        formula: profile.A / 2
        message: Тавр над отверстием ниже половины двутавра. || The tee at an opening is shallower than half the beam.
      - id: overlap-counted-twice
        since: 2
        formula: profile.b * profile.t + profile.s * h_t + A_fil
        message: Стенка тавра короче его высоты на толщину полки. || The tee's stem is shorter than its depth by the flange's thickness.
  - quantity: z_t
    label: Расстояние от наружной грани до центра тяжести тавра || Centroid of a tee from the outer face
    unit: mm
    formula: (plates_moment + A_fil * z_fil) / A_t
    mistakes:
      - id: from-stem
        formula: h_t - (plates_moment + A_fil * z_fil) / A_t
        message: Расстояние отсчитано от края отверстия, а не от наружной грани. || That is measured from the edge of the opening, not from the outer face.
      - id: mid-depth
        since: 2
        formula: h_t / 2
        message: "Тавр несимметричен: центр тяжести не посередине высоты. || A tee is unsymmetric: its centroid is not at mid-depth."
  - quantity: I_t
    label: Момент инерции тавра || Inertia of a tee
    unit: cm^4
    formula: profile.b * profile.t^3 / 3 + profile.s * (h_t^3 - profile.t^3) / 3 + A_fil * z_fil^2 - A_t * z_t^2
    hint: Найдите момент инерции относительно наружной грани и перейдите к центральной оси. || Find the inertia about the outer face and move to the centroidal axis.
    mistakes:
      - id: about-outer-face
        formula: profile.b * profile.t^3 / 3 + profile.s * (h_t^3 - profile.t^3) / 3 + A_fil * z_fil^2
        message: Это момент инерции относительно наружной грани, а не центральной оси тавра. || That is about the outer face, not the tee's own centroid.
      - id: transfer-terms-left-out
        since: 2
        formula: profile.b * profile.t^3 / 12 + profile.s * (h_t - profile.t)^3 / 12
        message: Не учтён перенос осей. || The parallel-axis terms are left out.
  - quantity: W_t_max
    label: Момент сопротивления тавра для наружной грани || Modulus of a tee at the outer face
    symbol: W_{t,\max}
    unit: cm^3
    formula: I_t / z_t
    key: false
  - quantity: W_t_min
    label: Момент сопротивления тавра для края отверстия || Modulus of a tee at the edge of the opening
    symbol: W_{t,\min}
    unit: cm^3
    formula: I_t / (h_t - z_t)
    key: false
  - quantity: d_cut
    label: Высота реза, равная половине высоты отверстия || Depth of the cut, half the height of an opening
    symbol: d
    unit: mm
    formula: h_0 - 2 * h_t
    key: false
  - quantity: y_out
    label: Расстояние от нейтральной оси до наружной грани || Distance from the neutral axis to the outer face
    symbol: y_1
    unit: cm
    formula: d_cut + h_t
    mistakes:
      - id: parent-beam
        formula: h_0 / 2
        message: Это половина исходного двутавра; после роспуска балка выше. || That is half the parent beam; the castellated beam is deeper.
  - quantity: h_f
    label: Расстояние между центрами тяжести тавров || Distance between the tees' centroids
    unit: cm
    formula: 2 * (y_out - z_t)
    key: false
    mistakes:
      - id: whole-depth
        since: 2
        formula: 2 * y_out
        message: Нужно расстояние между центрами тяжести тавров, а не вся высота. || The distance between the tees' centroids is needed, not the whole depth.
  - quantity: I_xn
    label: Момент инерции сечения по отверстию || Inertia through an opening
    unit: cm^4
    formula: 2 * (I_t + A_t * (h_f / 2)^2)
    mistakes:
      - id: one-tee
        formula: I_t + A_t * (h_f / 2)^2
        message: Тавров два. || There are two tees.
      - id: parent-beam
        since: 2
        formula: profile.Ix
        message: После роспуска балка выше исходной. || Once cut and welded, the beam is deeper than its parent.
  - quantity: S_x
    label: Статический момент половины сплошного сечения || First moment of half the solid section
    unit: cm^3
    formula: A_t * h_f / 2 + t_w * d_cut^2 / 2
    key: false
    mistakes:
      - id: tee-only
        since: 2
        formula: A_t * h_f / 2
        message: В сплошном сечении есть и стенка между таврами. || The solid section has the web between the tees too.
  - quantity: I_x
    label: Момент инерции сплошного сечения || Inertia of the solid section
    unit: cm^4
    formula: I_xn + t_w * (2 * d_cut)^3 / 12
    key: false
