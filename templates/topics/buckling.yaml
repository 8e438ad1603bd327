title: Устойчивость || Buckling
order: 40
