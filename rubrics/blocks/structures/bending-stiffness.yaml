params: {E: MPa, beam: any}
steps:
  - quantity: EI
    label: Жёсткость сечения при изгибе || Flexural rigidity
    unit: kN*m^2
    formula: E * beam.Ix
    mistakes:
      - id: weak-axis-inertia
        formula: E * beam.Iy
        message: Балка изгибается в плоскости стенки, поэтому нужен $I_x$, а не $I_y$. || The beam bends in the plane of its web, so it needs $I_x$, not $I_y$.
