params: {M: kN*m, R_y: MPa, gamma_c: 1, share: {unit: 1, default: 0.65}}
skill: castellated-beams
steps:
  - quantity: W_0_req
    label: Требуемый момент сопротивления исходного двутавра || Required section modulus of the parent beam
    unit: cm^3
    formula: share * M / (R_y * gamma_c)
    hint: После роспуска момент сопротивления возрастает примерно в полтора раза. || Castellation raises the modulus by about half.
    mistakes:
      - id: uncut-beam
        formula: M / (R_y * gamma_c)
        message: Так подбирают сплошную балку; роспуск увеличивает момент сопротивления. || That sizes an uncut beam; castellation raises the modulus.
