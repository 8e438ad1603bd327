params: {h_s: cm, t_s: cm}
skill: battens
steps:
  - quantity: I_s
    label: Момент инерции планки в её плоскости || Second moment of a batten in its plane
    unit: cm^4
    formula: t_s * h_s^3 / 12
    mistakes:
      - id: out-of-plane
        formula: h_s * t_s^3 / 12
        message: "Планка изгибается в своей плоскости: в куб возводят высоту. || A batten bends in its own plane: its depth is cubed."
