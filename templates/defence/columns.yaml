# Steel columns and their bases, and sizing for stability.
questions:
  - skills: [column-stability, buckling-factor]
    ask: Что показывает коэффициент $\varphi$ центрально сжатого стержня? || What does the factor $\varphi$ of a centrally compressed bar tell?
    right: Какую долю прочности оставляет потеря устойчивости || What share of the strength buckling leaves
    wrong:
      - Во сколько раз расчётная длина больше геометрической || How many times the effective length exceeds the real one
      - Какую долю сечения занимают отверстия || What share of the section the holes take
      - На какой угол поворачивается опорное сечение || By what angle the end section turns
    why: Несущая способность равна прочности сечения, умноженной на $\varphi$; он убывает с гибкостью. || The capacity is the section's strength times $\varphi$, which falls with the slenderness.
  - skills: [column-stability, buckling-factor]
    ask: Гибкости стержня равны $\lambda_x = 60$ и $\lambda_y = 90$. По какой гибкости находят $\varphi$? || A bar has $\lambda_x = 60$ and $\lambda_y = 90$. Which slenderness gives $\varphi$?
    right: 90 || 90
    wrong:
      - 60 || 60
      - 75 || 75
      - 108 || 108
    why: Стержень теряет устойчивость в той плоскости, где он гибче. || A bar buckles in the plane in which it is the more slender.
  - skills: [column-stability]
    ask: Почему высокопрочная сталь мало помогает очень гибкой колонне? || Why does a high-strength steel do little for a very slender column?
    right: Её критическая сила зависит от $E$, а не от $R_y$ || Its critical force goes by $E$, not by $R_y$
    wrong:
      - У такой стали заметно ниже модуль упругости || Such a steel has a much lower modulus of elasticity
      - У такой стали больше расчётная длина || Such a steel has a greater effective length
      - У такой стали заметно больше плотность || Such a steel is much denser
    why: Гибкий стержень выпучивается упруго, и с ростом $R_y$ почти во столько же раз падает $\varphi$. || A slender bar buckles elastically, so $\varphi$ falls almost as fast as $R_y$ grows.
  - skills: [column-sizing, stability-design]
    ask: Почему сечение сжатого стержня подбирают приближениями? || Why is a compressed bar sized by trials?
    right: $\varphi$ зависит от ещё не известного сечения || $\varphi$ depends on the section, which is not yet known
    wrong:
      - Сжимающая сила зависит от площади сечения || The compressive force depends on the section's area
      - Расчётная длина зависит от выбранного сечения || The effective length depends on the chosen section
      - Модуль упругости зависит от гибкости стержня || Young's modulus depends on the bar's slenderness
    why: 'В одном условии две связанные неизвестные: площадь и коэффициент. || One condition holds two linked unknowns, the area and the factor.'
  - skills: [column-sizing, stability-design]
    ask: Какое из сечений равной площади лучше для центрально сжатого стержня, одинаково закреплённого во всех плоскостях? || Which of these sections of equal area is best for a strut that is held alike in all planes?
    right: Тонкостенная труба || A thin-walled tube
    wrong:
      - Сплошной круг || A solid circle
      - Сплошной квадрат || A solid square
      - Узкий прокатный двутавр || A narrow rolled I
    why: Важен наименьший радиус инерции, а у трубы материал удалён от всех осей. || What counts is the least radius of gyration, and a tube keeps its material away from every axis.
  - skills: [column-connections]
    ask: Откуда в центрально сжатой колонне поперечная сила? || Why is there a shear force in a centrally compressed column?
    right: Её ось немного искривлена || Its axis is slightly bent
    wrong:
      - На неё всегда действует ветер || Wind always acts on it
      - Сталь расширяется поперёк оси || The steel expands sideways
      - Её создаёт собственный вес || Its own weight causes it
    why: В наклонившемся сечении продольная нагрузка даёт поперечную составляющую. || In a section that has tilted, the axial load has a crosswise component.
  - skills: [column-connections]
    ask: Что рассчитывают на условную поперечную силу? || What is designed for the notional shear?
    right: Связи между частями стержня || What joins the parts of the shaft
    wrong:
      - Площадь сечения ветвей || The area of the branches
      - Толщину опорной плиты || The thickness of the base plate
      - Расчётную длину всей колонны || The effective length of the whole column
    why: Планки, раскосы и продольные швы не дают частям сдвигаться при изгибе. || Battens, diagonals and lengthwise welds keep the parts from sliding as the column bends.
  - skills: [battens, lacing]
    ask: Почему приведённая гибкость сквозной колонны больше гибкости цельного стержня с тем же моментом инерции? || Why is a built-up column's effective slenderness greater than that of a solid bar with the same inertia?
    right: Связи между ветвями податливы на сдвиг || What joins the branches gives way in shear
    wrong:
      - Отверстия ослабляют сечение ветвей || Holes weaken the section of the branches
      - Масса связей добавляется к нагрузке || The mass of the links adds to the load
      - У сквозной колонны больше коэффициент $\mu$ || A built-up column has a larger factor $\mu$
    why: Деформация планок или решётки добавляется к изгибу и снижает критическую силу. || The strain of the battens or lacing adds to the bending, and lowers the critical force.
  - skills: [battens, lacing]
    ask: Ветви двухветвевой колонны раздвинули. Что стало с гибкостью относительно материальной оси? || The two branches of a column are moved apart. What happens to its slenderness about the material axis?
    right: Она не изменилась || It stays the same
    wrong:
      - Она уменьшилась || It falls
      - Она увеличилась || It grows
      - Она стала равна гибкости ветви || It becomes that of a branch
    why: Эта ось пересекает обе ветви, и расстояния до неё остаются прежними. || That axis passes through both branches, so their distances from it do not change.
  - skills: [battens]
    ask: На что работает соединительная планка? || How does a batten work?
    right: На изгиб и срез || In bending and shear
    wrong:
      - Только на растяжение || In tension alone
      - Только на сжатие || In compression alone
      - На кручение || In torsion
    why: Планки и ветви образуют раму без раскосов с жёсткими узлами. || Battens and branches make a frame with rigid joints and no diagonals.
  - skills: [lacing]
    ask: По какому радиусу инерции проверяют раскос из одиночного уголка? || Which radius of gyration is used to check a diagonal of a single angle?
    right: По наименьшему || The least
    wrong:
      - По наибольшему || The greatest
      - Относительно оси, параллельной полке || That about an axis parallel to a leg
      - По среднему из двух главных || The mean of the two principal ones
    why: Ничто не мешает уголку выпучиться вокруг его слабой главной оси. || Nothing keeps the angle from buckling about its weak principal axis.
  - skills: [beam-columns]
    ask: Как меняется $\varphi_e$ с ростом эксцентриситета при той же гибкости? || How does $\varphi_e$ change as the eccentricity grows at the same slenderness?
    right: Уменьшается || It falls
    wrong:
      - Увеличивается || It grows
      - Не меняется || It stays the same
      - Стремится к $\varphi$ || It tends to $\varphi$
    why: Момент изгибает стержень с самого начала, и тот теряет устойчивость при меньшей силе. || The moment bends the bar from the start, so it fails under a smaller force.
  - skills: [beam-columns]
    ask: Как внецентренно сжатый двутавр теряет устойчивость из плоскости момента? || How does an eccentrically compressed I buckle out of the moment's plane?
    right: Изгибаясь и закручиваясь || By bending and twisting
    wrong:
      - Только укорачиваясь || By shortening alone
      - Изгибаясь в плоскости стенки || By bending in the plane of its web
      - Срезаясь по стенке || By shearing along its web
    why: Более сжатая полка уходит вбок сильнее другой; это учитывает коэффициент $c$. || The more compressed flange moves sideways more than the other; the factor $c$ allows for that.
  - skills: [stepped-columns]
    ask: Как в сквозной части колонны воспринимается изгибающий момент? || How does the laced part of a column carry the bending moment?
    right: Парой продольных сил в ветвях || By a pair of axial forces in the branches
    wrong:
      - Изгибом раскосов решётки || By bending of the diagonals
      - Изгибом каждой ветви по отдельности || By bending of each branch by itself
      - Кручением обеих ветвей || By torsion of both branches
    why: 'Она работает как ферма: ветви служат поясами, а решётка несёт поперечную силу. || It works as a truss: the branches are the chords, and the lacing carries the shear.'
  - skills: [stepped-columns]
    ask: Чему равна расчётная длина части ступенчатой колонны из плоскости рамы? || What is the effective length of a part of a stepped column out of the frame's plane?
    right: Расстоянию между закреплениями || The distance between its restraints
    wrong:
      - Полной высоте всей колонны || The whole height of the column
      - Расчётной длине в плоскости рамы || Its effective length in the frame's plane
      - Удвоенной длине этой части || Twice the length of that part
    why: В этом направлении колонну держат связи и подкрановые балки. || In that direction the bracing and the crane girders hold the column.
  - skills: [column-bases]
    ask: Что определяет площадь опорной плиты колонны? || What sets the area of a column's base plate?
    right: Прочность бетона фундамента || The strength of the foundation's concrete
    wrong:
      - Прочность стали самой плиты || The strength of the plate's own steel
      - Гибкость стержня колонны || The slenderness of the column's shaft
      - Катет швов, крепящих плиту || The leg of the welds that hold the plate
    why: Плита должна распределить силу так, чтобы бетон не смялся. || The plate must spread the force so that the concrete is not crushed.
  - skills: [column-bases]
    ask: Из какого условия находят толщину опорной плиты? || Which condition gives a base plate's thickness?
    right: Изгиба от отпора бетона || Bending under the concrete's pressure
    wrong:
      - Сжатия плиты по толщине || Compression through its thickness
      - Устойчивости плиты || The plate's stability
      - Смятия бетона под плитой || Bearing of the concrete under it
    why: Плита опирается на торец стержня и траверсы и нагружена снизу. || The plate rests on the end of the shaft and on the traverses, and is loaded from below.
  - skills: [column-bases]
    ask: Зачем в базе ставят траверсы? || What are the traverses of a base for?
    right: Уменьшить моменты в плите || To lessen the moments in the plate
    wrong:
      - Уменьшить требуемую площадь плиты || To lessen the area that the plate needs
      - Повысить прочность бетона || To strengthen the concrete
      - Уменьшить силу в колонне || To lessen the force in the column
    why: Они делят плиту на малые участки, и она получается тоньше. || They divide the plate into small panels, so that it can be thinner.
  - skills: [column-bases]
    ask: Консольный свес плиты удвоили при том же отпоре. Во сколько раз выросла требуемая по нему толщина? || A base plate's overhang doubles under the same pressure. By what factor does the thickness that it requires grow?
    right: 2 || 2
    wrong:
      - 1,41 || 1.41
      - 4 || 4
      - 8 || 8
    why: Момент растёт вчетверо, а толщина — как корень из момента. || The moment grows four times, and the thickness as its square root.
  - skills: [column-bases]
    ask: Каким считают давление бетона под плитой центрально сжатой колонны? || How is the concrete's pressure under a centrally loaded base taken to be spread?
    right: Равномерным || Evenly
    wrong:
      - Треугольным || As a triangle
      - Сосредоточенным по краям плиты || At the plate's edges
      - Сосредоточенным у анкерных болтов || At the anchor bolts
    why: Базу считают жёсткой, а сила проходит через центр плиты. || The base is taken as rigid, and the force passes through the plate's centre.
  - skills: [column-bases]
    ask: Участки плиты дают разные изгибающие моменты. По какому назначают её толщину? || The panels of a base plate have different moments. Which sets its thickness?
    right: По наибольшему || The largest
    wrong:
      - По среднему || Their mean
      - По их сумме || Their sum
      - По моменту самого большого участка || That of the panel with the largest area
    why: Толщина у плиты одна, и её должно хватить на любом участке; момент зависит и от опирания. || The plate has one thickness, which must do for every panel, and a panel's moment depends on its supports too.
