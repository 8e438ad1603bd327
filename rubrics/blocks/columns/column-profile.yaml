# The profile of a column made of `pieces` equal ones. It is admissible near the student's estimate or near the
# `lightest` row that passes, since a first guess can be far off; the checks decide the rest. `suits(p)` is the statement's own rule.
params:
  catalogue: any
  lightest: any
  A_req: cm^2
  pieces: {unit: 1, default: 1}
  suits: any
skill: column-sizing
steps:
  - pick: profile
    label: Профиль || Profile
    table: catalogue
    note: Укажите окончательный профиль. Если он не пройдёт проверку, вернитесь сюда и возьмите другой. || Enter your final profile. If it fails a check, come back and take another.
    admissible:
      - rule: suits(profile)
        message: "Этот профиль не подходит по условию задачи: проверьте серию и размеры. || This profile does not meet the statement: check its series and sizes."
      - rule: profile.A >= 0.7 * min(A_req / pieces, lightest.A)
        message: Площадь сечения намного меньше требуемой. || The area is far below the required one.
        loose: true
      - rule: profile.A <= max(1.35 * A_req / pieces, 1.5 * lightest.A)
        message: "Площадь сечения намного больше нужной: возьмите профиль легче. || The area is far above what is needed: take a lighter profile."
        loose: true
    default: lightest
