# The statement includes the part bearing-strengths.
params: {R_un: MPa, accuracy: any}
skill: bolts
steps:
  - let: fitted
    formula: interpolate(bolt_bearing, R_un, 'Rbp_A_recalled')
  - let: loose
    formula: interpolate(bolt_bearing, R_un, 'Rbp_B_recalled')
  - quantity: R_bp
    label: Расчётное сопротивление смятию || Design bearing strength
    unit: MPa
    formula: if(accuracy == 'A', fitted, loose)
    hint: Сминается не болт, а соединяемый элемент, поэтому важна его сталь. || It is the joined part that is crushed, not the bolt, so its steel counts.
    mistakes:
      - id: other-accuracy
        formula: if(accuracy == 'A', loose, fitted)
        message: Это значение для другого класса точности. || That value is for the other accuracy class.
