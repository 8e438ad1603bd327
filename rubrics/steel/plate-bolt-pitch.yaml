title: Шаг болтов, соединяющих лист с уголками || Pitch of the bolts between a flange plate and its angles
topic: girder-joints
sources: [prasol-2019/4.31]
steps:
  - use: section-g4
    omit: [S_f, S_x]
  - section: Болты || The bolts
  - use: shear-flow
    with: {S_f: S_plate}
  # A variant whose own class is not one for the cold stands in a milder region.
  - {let: cold, since: 2, formula: "row(bolt_conditions, bolt_class).below_minus_45 == 1"}
  - pick: class_own
    since: 2
    label: Принятый класс прочности болтов || Strength class adopted for the bolts
    skill: bolts
    key: false
    options: {"4.6": 4.6 || 4.6, "4.8": 4.8 || 4.8, "5.6": 5.6 || 5.6, "5.8": 5.8 || 5.8, "6.6": 6.6 || 6.6, "8.8": 8.8 || 8.8, "10.9": 10.9 || 10.9}
    default: bolt_class
    admissible:
      - rule: class_own == bolt_class or if(cold, row(bolt_conditions, class_own).below_minus_45, row(bolt_conditions, class_own).from_minus_45) == 1
        message: Болты этого класса при такой температуре не применяют. || Bolts of this class are not used at such a temperature.
  - use: bolt-bearing
    since: 2
    was: {with: {n_s: 1, t_sum: "min(angle.t, t_f)", t_other: "max(angle.t, t_f)"}}
    with: {R_bs: "if(class_own == bolt_class, R_bs, row(bolt_classes, class_own).Rbs_recalled)", n_s: 1, t_sum: "min(angle.t, t_f)", t_other: "max(angle.t, t_f)"}
  - use: bolt-pitch
    with: {shares: 2, t_out: "min(angle.t, t_f)"}
