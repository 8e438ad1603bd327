# Areas of a section of equal profiles.
params: {profile: any, pieces: {unit: 1, default: 2}}
skill: steel-section
steps:
  - quantity: A_b
    label: Площадь одного профиля || Area of one profile
    unit: cm^2
    formula: profile.A
    key: false
  - quantity: A
    label: Площадь сечения || Area of the section
    unit: cm^2
    formula: pieces * A_b
    mistakes:
      - id: one-profile
        formula: A_b
        message: Это площадь одного профиля, а не всего сечения. || That is the area of one profile, not of the whole section.
