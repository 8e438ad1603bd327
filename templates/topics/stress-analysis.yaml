title: Напряжённое состояние || States of stress
order: 20
