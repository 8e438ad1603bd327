title: Сложное сопротивление || Combined loading
order: 30
