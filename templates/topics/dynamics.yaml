title: Удар и колебания || Impact and vibration
order: 80
