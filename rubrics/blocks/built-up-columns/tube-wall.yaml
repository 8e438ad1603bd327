params: {profile: any, R_y: MPa, E: MPa}
skill: column-plates
steps:
  - use: tube-rule
  - quantity: rt
    symbol: r/t
    label: Отношение радиуса трубы к толщине стенки || Tube radius over wall thickness
    unit: 1
    formula: wall_ratio(profile)
    also:
      - profile.D / (2 * profile.t)
    mistakes:
      - id: diameter-for-radius
        formula: profile.D / profile.t
        message: Взят диаметр вместо радиуса. || The diameter stands in place of the radius.
      - id: inner-radius
        since: 2
        formula: (profile.D - 2 * profile.t) / (2 * profile.t)
        message: Нужен радиус срединной поверхности, а не внутренний. || The radius of the wall's middle surface is needed, not the inner one.
      - id: diameter-for-radius
        since: 2
        formula: (profile.D - profile.t) / profile.t
        message: Это диаметр, а нужен радиус. || That takes the diameter; the radius is needed.
  - quantity: rt_lim
    symbol: (r/t)_u
    label: Предельное отношение радиуса к толщине || Limit on the radius over the thickness
    unit: 1
    formula: wall_limit(R_y)
    mistakes:
      - id: factor-left-out
        formula: sqrt(E / R_y)
        message: Потерян числовой множитель перед корнем. || The factor before the root is missing.
  - check: ok_wall
    label: Местная устойчивость стенки трубы обеспечена || The tube's wall is locally stable
    formula: rt <= rt_lim
    required: true
    hint: Если стенка неустойчива, возьмите трубу меньшего диаметра с более толстой стенкой. || If the wall is unstable, take a smaller tube with a thicker wall.
