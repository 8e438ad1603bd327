given:
  material:
    label: Материал || Material
    options: {steel: сталь || steel, iron: серый чугун || grey cast iron}
    one_of: [steel, steel, iron]
  scale: {hidden: true, unit: MPa, formula: "if(material == 'steel', 10 MPa, 4 MPa)"}
  sigma_x: {label: "Нормальное напряжение на гранях, перпендикулярных оси $x$ || Normal stress on the faces across the $x$ axis", unit: MPa, signed: true, from: -14 * scale, to: 14 * scale, step: scale}
  sigma_y: {label: "Нормальное напряжение на гранях, перпендикулярных оси $y$ || Normal stress on the faces across the $y$ axis", unit: MPa, signed: true, from: -12 * scale, to: 12 * scale, step: scale}
  tau_x: {label: "Касательное напряжение на гранях, перпендикулярных оси $x$ || Shear stress on the faces across the $x$ axis", unit: MPa, signed: true, from: -7 * scale, to: 7 * scale, step: scale / 2}
  alpha: {label: Угол от оси $x$ до нормали наклонной площадки || Angle from the $x$ axis to the normal of the inclined plane, unit: deg, signed: true, one_of: [-70, -60, -50, -40, -30, -20, 20, 30, 40, 50, 60, 70]}
  E: {like: bending/E, formula: "if(material == 'steel', 200 GPa, 120 GPa)"}
  nu: {label: Коэффициент Пуассона || Poisson's ratio, formula: "if(material == 'steel', 0.3, 0.25)"}
  sigma_adm: {like: bending/sigma_adm, when: material == 'steel'}
  sigma_t: {like: axial/sigma_t, when: material == 'iron', one_of: [35, 40, 45]}
  sigma_c: {like: axial/sigma_c, when: material == 'iron', one_of: [120, 140, 150]}
require:
  - rule: nu < 0.5
    message: Коэффициент Пуассона меньше 0,5. || Poisson's ratio is below 0.5.
  - rule: sigma_x != sigma_y or tau_x != 0
    message: При равных нормальных напряжениях нужно касательное, иначе все площадки главные. || Equal normal stresses need a shear stress, or every plane is a principal one.
well_posed:
  - sigma_x != 0 and abs(tau_x) > 0.3 * R and abs(sigma_x - sigma_y) > 0.6 * R
  - min(abs(sigma_max), abs(sigma_min), abs(sigma_0), abs(sigma_alpha), abs(sigma_beta), abs(tau_alpha)) > 0.25 * R
  - min(abs(eps_x), abs(eps_y), abs(eps_V)) * E > 0.15 * R
  - material == 'steel' or sigma_1 > 0
  - between(if(material == 'steel', sigma_IV / sigma_adm, sigma_M / sigma_t), 0.55, 1.4)
