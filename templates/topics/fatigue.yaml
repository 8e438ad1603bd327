title: Выносливость || Fatigue
order: 90
