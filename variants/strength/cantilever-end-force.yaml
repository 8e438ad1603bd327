given:
  family:
    label: Профиль || Profile
    options: {i-beam: двутавр || I-beam, timber: деревянный брус || timber beam}
    one_of: [i-beam, i-beam, timber]
  action:
    label: Продольная составляющая || The axial component
    options: {tension: растягивает || pulls, compression: сжимает || compresses}
  l: {label: Длина консоли || Length of the cantilever, unit: m, from: 0.6, to: 1.4, step: 0.1}
  P: {label: Сила || Force, unit: kN, from: "if(family == 'timber', 8 kN, 20 kN)", to: "if(family == 'timber', 40 kN, 120 kN)", step: 2}
  phi: {label: Угол между силой и плоскостью торца || Angle between the force and the end face, unit: deg, from: 55, to: 80, step: 5}
  d_1: {label: От центра тяжести до точки приложения || From the centroid to the force's point, unit: cm, from: 3, to: 10, step: 1}
  beta_1: {label: Направление на эту точку || Direction to that point, unit: deg, from: 15, to: 345, step: 15}
  beta_2: {label: Направление поперечной составляющей || Direction of the transverse component, unit: deg, one_of: [15, 30, 45, 120, 135, 150, 165, 195, 210, 225, 240, 315, 330, 345]}
  R: {label: Допускаемое нормальное напряжение || Allowable normal stress, unit: MPa, default: "if(family == 'timber', 10 MPa, 160 MPa)"}
  R_t: {label: Допускаемое касательное напряжение || Allowable shear stress, unit: MPa, default: "if(family == 'timber', 1.2 MPa, 90 MPa)"}

require:
  - {rule: phi < 90 deg, message: Сила наклонена к торцу под острым углом. || The force makes an acute angle with the end face.}

well_posed:
  - not near_miss and sigma > 0.6 * R and k_N > 0.05 * k
  - between(alpha, 10 deg, 70 deg) and between(tau / R_t, 0.2, 1.4)
  - mod(beta_1, 90 deg) > 0 and abs(sin(beta_1 - beta_2)) > 0.2
  # The fixed end governs in both planes.
  - abs(M_x) > 1.5 * abs(N * y_P) and abs(M_y) > 1.5 * abs(N * x_P)
