# A cover with `rows` cross rows of bolts on each side of a 10 mm gap. The same end distance holds for the cover and for the girder.
params: {rows: 1, d_bolt: mm, t_out: mm}
skill: splices
steps:
  - use: bolt-spacing
  - use: bolt-edge
  - quantity: l_cover
    label: Размер накладки вдоль балки || Size of the cover along the girder
    symbol: l
    unit: mm
    tolerance: 0.5%
    formula: 2 * (2 * c_end + (rows - 1) * s_bolt) + 10 mm
    hint: Пройдите от края накладки до торца балки, затем добавьте зазор и вторую половину. || Go from the cover's edge to the girder's end, then add the gap and the other half.
    mistakes:
      - id: pitch-per-bolt
        formula: 2 * (2 * c_end + rows * s_bolt) + 10 mm
        message: Шагов на один меньше, чем рядов. || There is one pitch fewer than there are rows.
      - id: one-edge
        formula: 2 * (c_end + (rows - 1) * s_bolt) + 10 mm
        message: Расстояние до края нужно и у конца накладки, и у торца балки. || The edge distance is needed both at the cover's end and at the girder's.
      - id: no-gap
        formula: 2 * (2 * c_end + (rows - 1) * s_bolt)
        message: Не учтён зазор между торцами. || The gap between the ends is left out.
      - id: one-side
        since: 2
        formula: 2 * c_end + (rows - 1) * s_bolt + 5 mm
        message: Накладка перекрывает стык в обе стороны. || The cover reaches over both sides of the joint.
      - id: one-side
        since: 2
        formula: 2 * c_end + (rows - 1) * s_bolt
        message: Накладка перекрывает стык в обе стороны. || The cover reaches over both sides of the joint.
