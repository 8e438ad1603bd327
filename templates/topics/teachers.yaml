title: Задачи преподавателей || Teachers' tasks
order: 3
