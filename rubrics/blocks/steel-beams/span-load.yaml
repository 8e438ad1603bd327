# The uniform load that brings a simple span to the moment M.
params: {M: kN*m, l: m}
skill: girder-forces
steps:
  - quantity: q_u
    label: Предельная нагрузка || Limit load
    unit: kN/m
    formula: 8 * M / l^2
    hint: Приравняйте момент в середине пролёта предельному. || Set the midspan moment equal to the limit moment.
    mistakes:
      - id: cantilever-moment
        formula: 2 * M / l^2
        message: Использован момент консоли, а балка опёрта шарнирно. || That uses a cantilever's moment; this beam is simply supported.
      - id: point-load-moment
        since: 2
        formula: 4 * M / l^2
        message: Это формула для силы посередине пролёта, а нагрузка равномерная. || That is for a force at midspan; this load is uniform.
      - id: fixed-ends
        since: 2
        formula: 16 * M / l^2
        message: Это предельная нагрузка защемлённой балки; эта балка опёрта шарнирно. || That is the limit load of a beam with fixed ends; this one is simply supported.
