title: Поясные швы и стык стенки || Flange welds and a web seam
topic: girder-joints
sources: [prasol-2019/example-3.1]
skill: steel-section
steps:
  - section: Поясные швы || Flange welds
  - use: weld-plane
  - quantity: S_f
    label: Статический момент пояса || First moment of one flange
    unit: cm^3
    formula: A_f * y_f
    mistakes:
      - id: both-flanges
        formula: 2 * A_f * y_f
        message: Швы держат один пояс, а плечо отсчитывают от нейтральной оси. Проверьте и то и другое. || The welds hold one flange, and its arm is measured from the neutral axis. Check both.
  - use: shear-flow
    with: {local: yes}
  - use: flange-weld
  - use: weld-leg
    with: {t_1: t_w, t_2: t_f, k_f_min: k_f_min}
  - section: Продольный стык стенки || The lengthwise web seam
  - use: girder-section
    with: {S_f: S_f, b_f: A_f / t_f}
    omit: [A_f, h, h_f, A, I_x, W_x]
  - use: girder-web-seam
