given:
  scheme:
    label: Соединение || Joint
    options:
      lap: заклёпочное внахлёстку || a riveted lap joint
      butt: заклёпочное встык с двумя накладками || a riveted butt joint with two cover plates
      pin: проушина в вилке на пальце || an eye pinned in a fork
      key: шпоночное || a keyed joint
  F: {label: Растягивающая сила || Tensile force, unit: kN, when: scheme != 'key', from: "if(scheme == 'butt', 200 kN, 80 kN)", to: "if(scheme == 'butt', 480 kN, 240 kN)", step: 10}
  t: {label: Толщина листа или проушины || Thickness of the plate or the eye, unit: mm, when: scheme != 'key', from: "if(scheme == 'pin', 16 mm, 8 mm)", to: "if(scheme == 'pin', 30 mm, 16 mm)", step: 2}
  t_1:
    label: Толщина второго листа, одной накладки или одной щеки вилки || Thickness of the second plate, of one cover plate or of one cheek of the fork
    unit: mm
    when: scheme != 'key'
    from: if(scheme == 'lap', 0.7, 0.35) * t
    to: if(scheme == 'lap', 1.4, 0.75) * t
    step: 1
  d: {label: Диаметр заклёпки и отверстия || Diameter of a rivet and of its hole, unit: mm, when: scheme == 'lap' or scheme == 'butt', one_of: [14, 16, 17, 20, 23]}
  k: {label: Число заклёпок в поперечном ряду || Rivets in a row across the plate, when: scheme == 'lap' or scheme == 'butt', one_of: [2, 2, 3]}
  b: {label: Ширина соединяемых деталей || Width of the joined parts, unit: mm, when: scheme != 'key', from: "if(scheme == 'pin', 80 mm, 3.2 * k * d)", to: "if(scheme == 'pin', 140 mm, 5.5 * k * d)", step: 10}
  D: {label: Диаметр вала || Diameter of the shaft, unit: mm, when: scheme == 'key', one_of: [40, 42, 45, 48, 53, 56, 60, 63]}
  T: {label: Передаваемый момент || Transmitted torque, unit: kN*m, when: scheme == 'key', from: 0.3, to: 1.6, step: 0.05}
  b_k: {label: Ширина шпонки || Width of the key, symbol: 'b_{\text{ш}} || b_k', unit: mm, when: scheme == 'key', formula: "if(D <= 44 mm, 12 mm, D <= 50 mm, 14 mm, D <= 58 mm, 16 mm, 18 mm)"}
  h_k: {label: Высота шпонки || Height of the key, symbol: 'h_{\text{ш}} || h_k', unit: mm, when: scheme == 'key', formula: b_k / 2 + 2 mm}
  s: {label: Глубина паза в вале || Depth of the keyway in the shaft, unit: mm, when: scheme == 'key', formula: "round_to(0.62 * h_k, 0.5 mm)"}
  tau_adm: {label: Допускаемое напряжение на срез || Allowable stress in shear, symbol: '[\tau]_{\text{ср}} || [\tau]_s', unit: MPa, from: "if(scheme == 'key', 50 MPa, 80 MPa)", to: "if(scheme == 'key', 80 MPa, 140 MPa)", step: 10}
  sigma_b: {label: Допускаемое напряжение на смятие || Allowable stress in bearing, symbol: '[\sigma]_{\text{см}} || [\sigma]_b', unit: MPa, from: "if(scheme == 'key', 120 MPa, 200 MPa)", to: "if(scheme == 'key', 200 MPa, 320 MPa)", step: 20}
  sigma_adm: {like: axial/sigma_t, when: scheme != 'key'}
  tau_t: {label: Допускаемое напряжение вала на кручение || Allowable stress of the shaft in torsion, symbol: '[\tau]_{\text{к}} || [\tau]_t', unit: MPa, when: scheme == 'key', one_of: [30, 35, 40, 45]}
require:
  - rule: match(scheme, 'key', s < h_k and s < D / 2 and b_k < D, 'pin', d_p < b, k * d < b and multiple_of(k, 1))
    message: Отверстия и паз умещаются в детали, шпонка выступает из паза, а число заклёпок в ряду целое. || The holes and the keyway fit in their part, the key stands out of its keyway, and a row has a whole number of rivets.
well_posed:
  - between(if(scheme == 'key', tau_net / tau_t, sigma_net / sigma_adm), 0.65, 1.3)
  - not is_riveted or (between(n / k, 2, 5) and between(mod(n_req / k, 1), 0.08, 0.92))
  - scheme != 'pin' or (b > 2.2 * d_p and between(mod(d_req, 2 mm), 0.3 mm, 1.7 mm))
  - scheme != 'key' or (between(l / D, 0.8, 2) and between(mod(l_req, 5 mm), 0.8 mm, 4.2 mm))
