# The buckling factor that a further pass starts from.
params: {assumed: 1, found: 1}
skill: stability-design
steps:
  - quantity: phi
    label: Принятый коэффициент продольного изгиба || Assumed buckling factor
    unit: 1
    formula: (assumed + found) / 2
    mistakes:
      - id: not-averaged
        when: abs(assumed - found) > 0.1 * found
        formula: found
        message: Взято табличное значение. Следующее приближение — среднее между принятым и табличным. || The table's value is taken as it is. The next guess is the mean of the assumed value and the table's.
