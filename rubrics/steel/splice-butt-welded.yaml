title: Сварной стык без накладок || Butt-welded splice
topic: girder-joints
sources: [prasol-2019/4.41]
skill: butt-welds
steps:
  - {let: h_w, symbol: h_w, unit: mm, formula: 140 * t}
  - {let: t_f, symbol: t_f, unit: mm, formula: 2 * t}
  - section: Характеристики сечения || Section properties
  - use: girder-section
    with: {t_w: t, b_f: 40 * t}
    omit: [A, S_f, S_x]

  - section: Шов растянутого пояса || The weld of the tension flange
  - use: steel-grade
    with: {t: t_f}
    omit: [R_un]
    suffix: _f
    sub: f
    of: пояс || flange
  - quantity: sigma_f
    label: Наибольшее напряжение в шве пояса || Greatest stress in the flange's weld
    unit: MPa
    formula: M / W_x
    mistakes:
      - id: flanges-alone
        formula: M / (A_f * h_f)
        message: В сварном стыке момент воспринимает всё сечение, вместе со стенкой. || In a butt splice the whole section carries the moment, the web included.
      - id: web-edge
        since: 2
        formula: M * h_w / (2 * I_x)
        message: Наибольшее напряжение — на наружной грани пояса. || The greatest stress is on the flange's outer face.
  - use: weld-butt
    with: {sigma: sigma_f, sigma_1: sigma_f, tau_1: 0 MPa, R_y: R_y_f}
    omit: [sigma_weld, ok_weld_combined]
    suffix: _f
    sub: f

  - section: Шов стенки у растянутого пояса || The web's weld at the tension flange
  - use: steel-grade
    omit: [R_un]
    suffix: _w
    sub: w
    of: стенка || web
  - use: web-stresses
    with: {t_w: t, whole_area: h_w * t + 2 * A_f}
  - use: weld-butt
    with: {sigma_1: sigma, tau_1: tau, R_y: R_y_w}
    omit: [u_weld, ok_weld]
    suffix: _w
    sub: w

  - section: Технология || Making the splice
  - choice: inspection
    label: Какой контроль необходим по расчёту || The inspection that the checks call for
    options:
      visual: достаточно внешнего осмотра и измерений || visual inspection and measurement are enough
      physical: нужен ещё и ультразвуковой или радиографический контроль || ultrasonic or radiographic testing is needed too
    formula: if(ok_weld_f and ok_weld_combined_w, 'visual', 'physical')
    hint: Физический контроль поднимает сопротивление растянутого шва до сопротивления основного металла. || Physical inspection raises a tension weld's strength to the parent metal's.
  - use: weld-consumable
    with: {process: "'manual'", low_alloy: yes}
  - choice: first_weld
    label: Какой шов накладывают первым || The weld made first
    skill: splices
    options:
      flanges: стыковые швы поясов || the flanges' butt welds
      web: стыковой шов стенки || the web's butt weld
      fillets: поясные угловые швы у стыка || the fillets between web and flanges near the joint
    formula: "'web'"
    hint: Длинный шов в тонком листе должен усаживаться свободно. || A long weld in a thin plate must be free to shrink.
  - choice: second_weld
    since: 2
    key: false
    label: Какой шов накладывают вторым || The weld made second
    skill: splices
    options:
      web: стыковой шов стенки || the web's butt weld
      tension: стыковой шов растянутого пояса || the tension flange's butt weld
      compression: стыковой шов сжатого пояса || the compression flange's butt weld
      fillets: поясные угловые швы у стыка || the fillets between web and flanges near the joint
    formula: "'compression'"
    hint: Порядок швов дан в разделе 3.2 пособия. Усадка каждого следующего шва обжимает уже сваренные. || Section 3.2 of the manual gives the order. As each weld shrinks, it compresses those already made.
  - choice: third_weld
    since: 2
    key: false
    label: Какой шов накладывают третьим || The weld made third
    skill: splices
    options:
      web: стыковой шов стенки || the web's butt weld
      tension: стыковой шов растянутого пояса || the tension flange's butt weld
      compression: стыковой шов сжатого пояса || the compression flange's butt weld
      fillets: поясные угловые швы у стыка || the fillets between web and flanges near the joint
    formula: "'tension'"
    hint: Все стыковые швы заканчивают раньше угловых. || All the butt welds are finished before the fillets.
  - choice: last_weld
    label: Какой шов накладывают последним || The weld made last
    skill: splices
    options:
      flanges: стыковые швы поясов || the flanges' butt welds
      web: стыковой шов стенки || the web's butt weld
      fillets: поясные угловые швы у стыка || the fillets between web and flanges near the joint
    formula: "'fillets'"
    hint: Пока пояса у стыка не связаны со стенкой, они усаживаются независимо от неё. || While the flanges near the joint are not tied to the web, they shrink apart from it.
