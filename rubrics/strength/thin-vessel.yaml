title: Тонкостенный сосуд || A thin-walled vessel
topic: stress-analysis
steps:
  - section: Толщина стенки || Thickness of the wall
    skill: thin-shells
  - quantity: p_0
    label: Давление жидкости у дна || Pressure of the liquid at the bottom
    when: scheme == 'tank'
    unit: MPa
    formula: gamma * H
    mistakes:
      - id: mean-pressure
        formula: gamma * H / 2
        message: Это давление на половине глубины. Стенку рассчитывают по наибольшему. || That is the pressure at half the depth. The wall is sized for the largest.
  - {let: pressure, formula: "if(scheme == 'tank', p_0, p)"}
  - {let: is_eased, formula: scheme == 'cylinder' and theory == 'fourth'}
  - quantity: t_req
    symbol: t_{\text{тр}} || t_{\text{req}}
    label: Требуемая толщина || Required thickness
    unit: mm
    weight: 2
    formula: if(scheme == 'sphere', p * D / (4 * sigma_adm), is_eased, sqrt(3) * p * D / (4 * sigma_adm), pressure * D / (2 * sigma_adm))
    hint: Выразите оба напряжения через толщину и подставьте в теорию прочности. Третье главное напряжение равно нулю. || Write both stresses in terms of the thickness, and put them into the strength theory. The third principal stress is zero.
    mistakes:
      - id: smaller-stress-governs
        when: scheme != 'sphere'
        formula: pressure * D / (4 * sigma_adm)
        message: Так рассчитывают сферу. В цилиндре окружное напряжение вдвое больше, а $\sigma_3 = 0$. || That is how a sphere is sized. A cylinder's hoop stress is twice as large, and $\sigma_3 = 0$.
      - id: other-theory
        when: scheme == 'cylinder'
        formula: if(is_eased, 2, sqrt(3)) * p * D / (4 * sigma_adm)
        message: Это толщина по другой теории прочности. || That is the thickness by the other strength theory.
      - id: cylinder-for-sphere
        since: 2
        formula: p * D / (2 * sigma_adm)
        when: scheme == 'sphere'
        message: В формулу для сферы входит радиус, и она не такая, как для цилиндра. Проверьте и то и другое. || A sphere's formula takes the radius, and is not a cylinder's. Check both.
  - pick: t
    label: Принятая толщина || Adopted thickness
    unit: mm
    default: round_up(t_req, 1 mm)
    admissible:
      - rule: t >= less_overstress(t_req)
        message: Толщина должна быть не меньше требуемой. || The thickness must be at least the required one.
      - rule: multiple_of(t, 1 mm) and t < t_req + 1 mm
        message: Толщину округляют вверх до ближайшего целого миллиметра. || The thickness is rounded up to the next whole millimetre.

  - section: Напряжения в стенке || Stresses in the wall
    skill: thin-shells
  - quantity: sigma_t
    label: Окружное напряжение || Hoop stress
    unit: MPa
    formula: pressure * D / (if(scheme == 'sphere', 4, 2) * t)
    mistakes:
      - id: diameter-as-radius
        formula: pressure * D / (if(scheme == 'sphere', 2, 1) * t)
        message: В уравнение Лапласа входят радиусы кривизны, а задан диаметр; у сферы и цилиндра формулы разные. Проверьте и то и другое. || Laplace's equation takes the radii of curvature, while the diameter is given; and a sphere's formula is not a cylinder's. Check both.
  - quantity: sigma_m
    label: Меридиональное напряжение || Meridional stress
    unit: MPa
    formula: match(scheme, 'tank', 0 MPa, 'sphere', sigma_t, sigma_t / 2)
    also: ["if(scheme == 'tank', 0 MPa, p * D / (4 * t))"]
    mistakes:
      - id: tank-as-closed
        when: scheme == 'tank'
        formula: sigma_t / 2
        message: Крышки нет, а вес жидкости передаётся через дно на основание. Что растягивало бы стенку вдоль оси? || There is no lid, and the liquid's weight goes through the bottom to the ground. What would pull the wall lengthwise?
  - quantity: tau_max
    symbol: \tau_{\max}
    label: Наибольшее касательное напряжение по всем площадкам || Largest shear stress over all planes
    skill: failure-theories
    unit: MPa
    formula: sigma_t / 2
    mistakes:
      - id: in-plane-shear-only
        when: scheme != 'tank'
        formula: (sigma_t - sigma_m) / 2
        message: Наименьшее главное напряжение — радиальное, равное нулю, а не меридиональное. || The least principal stress is the radial one, which is zero, not the meridional one.
  - quantity: sigma_eq
    symbol: \sigma_{\text{экв}} || \sigma_{\text{eq}}
    label: Эквивалентное напряжение || Equivalent stress
    skill: failure-theories
    unit: MPa
    formula: if(theory == 'third', sigma_t, sqrt(sigma_t^2 + sigma_m^2 - sigma_t * sigma_m))
    mistakes:
      - id: other-theory
        since: 2
        formula: sqrt(sigma_t^2 + sigma_m^2 - sigma_t * sigma_m)
        when: theory == 'third'
        message: Это напряжение по другой теории прочности. || That is the stress by the other strength theory.
      - id: radial-stress-forgotten
        since: 2
        formula: sigma_t - sigma_m
        when: scheme == 'cylinder'
        message: Наименьшее главное напряжение — радиальное, равное нулю. || The least principal stress is the radial one, which is zero.
      - id: stresses-as-vectors
        since: 2
        formula: sqrt(sigma_t^2 + sigma_m^2)
        message: "Главные напряжения не складывают как векторы: нужна формула теории прочности. || Principal stresses do not add as vectors: the strength theory's formula is needed."
      - id: stresses-added
        since: 2
        formula: sigma_t + sigma_m
        message: "Главные напряжения не складывают: нужна формула теории прочности. || Principal stresses are not added: the strength theory's formula is needed."

  - section: Сварной шов || The welded seam
    skill: plane-stress
  - quantity: sigma_n
    label: Нормальное напряжение поперёк шва || Normal stress across the seam
    unit: MPa
    formula: if(scheme == 'sphere', sigma_t, sigma_t * cos(beta)^2 + sigma_m * sin(beta)^2)
    mistakes:
      - id: seam-angle-from-hoop
        when: scheme != 'sphere'
        formula: sigma_t * sin(beta)^2 + sigma_m * cos(beta)^2
        message: Это напряжение вдоль шва. Проверьте себя на продольном шве, поперёк которого действует окружное напряжение. || That is the stress along the seam. Try a lengthwise seam, which has the hoop stress across it.
  - quantity: tau_n
    label: Касательное напряжение в шве, по модулю || Shear stress in the seam, by magnitude
    unit: MPa
    formula: if(scheme == 'sphere', 0 MPa, abs(sigma_t - sigma_m) / 2 * sin(2 * beta))
  - {check: seam_holds, label: Прочность шва обеспечена || The seam is strong enough, formula: sigma_n <= with_overstress(sigma_w)}

  - section: Деформации || Strains
    skill: hookes-law
  - quantity: eps_t
    symbol: \varepsilon_t
    label: Окружная деформация || Hoop strain
    unit: 1
    formula: (sigma_t - nu * sigma_m) / E
    mistakes:
      - id: poisson-left-out
        when: scheme != 'tank'
        formula: sigma_t / E
        message: Меридиональное растяжение уменьшает окружную деформацию. || The meridional tension lessens the hoop strain.
  - quantity: eps_m
    symbol: \varepsilon_m
    label: Меридиональная деформация || Meridional strain
    unit: 1
    formula: (sigma_m - nu * sigma_t) / E
  - quantity: Delta_D
    symbol: \Delta D
    label: Увеличение диаметра || Growth of the diameter
    unit: mm
    formula: eps_t * D
    mistakes:
      - id: growth-of-circumference
        formula: pi * eps_t * D
        message: Это удлинение окружности, а спрашивается увеличение диаметра. || That is the growth of the circumference, not of the diameter.
