# The limits that every fillet weld obeys. The statement includes the part least-legs.
params: {process: {unit: any, default: "'automatic'"}, R_y: {unit: MPa, default: 0 MPa}}
steps:
  # A design strength of 420 MPa goes with a yield stress of 430 MPa, where the table changes its row.
  - let: legs
    formula: >-
      row(weld_least_leg, if(process == 'manual',
      if(R_y > 420 MPa, 'two-sided-or-lap/manual/530', 'two-sided-or-lap/manual/430'),
      if(R_y > 420 MPa, 'two-sided-or-lap/machine/530', 'two-sided-or-lap/machine/430')))
    since: 2
    was: {formula: "row(weld_least_leg, if(process == 'manual', 'two-sided-or-lap/manual/430', 'two-sided-or-lap/machine/430'))"}
  - let: least_leg(t)
    export: true
    formula: >-
      cell(legs, if(t <= 5 mm, 't_4_5', t <= 10 mm, 't_6_10', t <= 16 mm, 't_11_16', t <= 22 mm, 't_17_22',
      t <= 32 mm, 't_23_32', t <= 40 mm, 't_33_40', 't_41_80'))
  - {let: "greatest_leg(t)", export: true, formula: 1.2 * t}
  - {let: "greatest_length(beta, leg)", export: true, formula: 85 * beta * leg}
