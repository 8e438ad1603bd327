tasks: [shaft-bending-torsion]
source: katkalo-2022/2
questions:
  - control: 1
    ask: Вал нагружен поперечными силами в двух плоскостях и моментами на колёсах. Какие внутренние усилия есть в его сечении? || A shaft carries transverse forces in two planes, and torques on its wheels. Which internal forces act in its section?
    right: Крутящий момент, изгибающие моменты и поперечные силы || A torque, bending moments and shear forces
    wrong:
      - say: Крутящий момент, изгибающие моменты и продольная сила || A torque, bending moments and an axial force
        why: Продольную силу даёт только нагрузка вдоль оси, а её здесь нет. || Only a load along the axis gives an axial force, and there is none here.
      - say: Изгибающие моменты и поперечные силы || Bending moments and shear forces
        why: Между колёсами вал передаёт мощность, а значит, и скручивается. || Between its wheels the shaft transmits power, so it is twisted too.
      - say: Крутящий момент и поперечные силы || A torque and shear forces
        why: Поперечная сила на плече до сечения создаёт и изгибающий момент. || A transverse force with an arm to the section makes a bending moment too.
  - control: 2
    ask: В сечении круглого вала $M_x = 3$ кН·м и $M_y = -4$ кН·м. Какую ординату отложить на эпюре суммарных изгибающих моментов? || In a section of a round shaft $M_x = 3$ kN·m and $M_y = -4$ kN·m. Which ordinate goes on the diagram of resultant bending moments?
    right: 5 кН·м || 5 kN·m
    wrong:
      - say: 7 кН·м || 7 kN·m
        why: Векторы этих моментов перпендикулярны, поэтому складывают их квадраты, а не модули. || The vectors of these moments are perpendicular, so their squares are added, not their magnitudes.
      - say: 1 кН·м || 1 kN·m
        why: Моменты действуют в разных плоскостях и не могут гасить друг друга. || The moments act in different planes and cannot cancel.
      - say: 4 кН·м || 4 kN·m
        why: Меньший момент тоже изгибает вал; нужна геометрическая сумма обоих. || The smaller moment bends the shaft too; the vector sum of both is needed.
  - control: 3
    skills: [torque]
    ask: Вал передаёт мощность $N$ (Вт) при частоте вращения $n$ (об/мин). Чему равен крутящий момент (Н·м)? || A shaft transmits a power $N$ (W) at $n$ revolutions a minute. What is the torque (N·m)?
    right: $\frac{30 N}{\pi n}$ || $\frac{30 N}{\pi n}$
    wrong:
      - say: $\frac{N}{n}$ || $\frac{N}{n}$
        why: Мощность делят на угловую скорость в рад/с, а обороты в минуту ещё нужно в неё перевести. || Power is divided by the angular velocity in rad/s, into which the revolutions must first be converted.
      - say: $\frac{\pi n N}{30}$ || $\frac{\pi n N}{30}$
        why: Это мощность, умноженная на угловую скорость. На деле чем быстрее вал, тем меньше момент. || That is power times angular velocity. In fact the faster the shaft, the smaller the torque.
      - say: $\frac{N}{2 \pi n}$ || $\frac{N}{2 \pi n}$
        why: Так было бы для оборотов в секунду. Минуты не переведены. || That holds for revolutions a second. The minutes are not converted.
  - control: 4
    skills: [strength-theories, failure-theories]
    ask: Что считает причиной разрушения или текучести третья теория прочности? || What does the third strength theory take as the cause of failure or yield?
    right: Наибольшее касательное напряжение || The largest shear stress
    wrong:
      - say: Наибольшее нормальное напряжение || The largest normal stress
        why: Это первая теория; она годится лишь для хрупкого отрыва. || That is the first theory, which suits only brittle fracture.
      - say: Наибольшее относительное удлинение || The largest tensile strain
        why: Это вторая теория. || That is the second theory.
      - say: Удельную энергию изменения формы || The energy of distortion
        why: Это четвёртая, энергетическая теория. || That is the fourth theory, of von Mises.
  - control: 5
    skills: [strength-theories, failure-theories]
    ask: Что называют эквивалентным напряжением? || What is an equivalent stress?
    right: Напряжение простого растяжения, столь же опасное, как данное состояние || The stress of a simple tension that is as dangerous as the given state
    wrong:
      - say: Сумму нормального и касательного напряжений в опасной точке || The sum of the normal and shear stresses at the critical point
        why: Эти напряжения направлены по-разному и по-разному опасны; их объединяет только теория прочности. || These stresses differ in direction and in danger; only a strength theory can combine them.
      - say: Напряжение, осреднённое по всей площади опасного сечения || The stress averaged over the whole area of the critical section
        why: Прочность теряется в точке, а среднее напряжение при изгибе вообще равно нулю. || Strength is lost at a point, and in bending the mean stress is zero anyway.
      - say: Наибольшее напряжение, которое разрешено для данного материала с учётом запаса || The largest stress that the material is allowed, with its margin of safety included
        why: Это допускаемое напряжение. С ним эквивалентное сравнивают. || That is the allowable stress, with which the equivalent one is compared.
  - control: 6
    ask: Какое сечение вала постоянного диаметра опасно? || Which section of a shaft of constant diameter is critical?
    right: То, где наибольший эквивалентный момент || The one with the largest equivalent moment
    wrong:
      - say: То, где наибольший крутящий момент || The one with the largest torque
        why: Крутящий момент одинаков на целом участке, а изгиб может оказаться важнее. || The torque is the same over a whole segment, and bending may matter more.
      - say: То, где наибольший суммарный изгибающий момент || The one with the largest resultant bending moment
        why: Часто это так, но сечение с меньшим изгибом и большим кручением может быть опаснее. || It often is, but a section with less bending and more torsion can be worse.
      - say: То, где наибольшая поперечная сила || The one with the largest shear force
        why: Напряжения от поперечной силы в валу малы, и ими пренебрегают. || In a shaft the stresses from shear force are small, and are neglected.
  - control: 7
    skills: [strength-theories]
    ask: В опасной точке вала действуют напряжения $\sigma$ и $\tau$. Как записать условие прочности по третьей теории? || The stresses $\sigma$ and $\tau$ act at a shaft's critical point. What is the strength condition by the third theory?
    right: $\sqrt{\sigma^2 + 4\tau^2} \le [\sigma]$ || $\sqrt{\sigma^2 + 4\tau^2} \le [\sigma]$
    wrong:
      - say: $\sqrt{\sigma^2 + 3\tau^2} \le [\sigma]$ || $\sqrt{\sigma^2 + 3\tau^2} \le [\sigma]$
        why: Это условие по четвёртой теории. || That is the fourth theory's condition.
      - say: $\sqrt{\sigma^2 + \tau^2} \le [\sigma]$ || $\sqrt{\sigma^2 + \tau^2} \le [\sigma]$
        why: Без множителя складывают квадраты моментов. У напряжений он есть, так как $W_p = 2W$. || It is the moments whose squares add with no factor. The stresses have one, since $W_p = 2W$.
      - say: $\sigma + 2\tau \le [\sigma]$ || $\sigma + 2\tau \le [\sigma]$
        why: Разность главных напряжений выражается через корень из суммы квадратов, а не через сумму. || The difference of the principal stresses is the root of a sum of squares, not a plain sum.
  - control: 8
    ask: Эквивалентный момент вырос в 8 раз, материал прежний. Во сколько раз вырастет требуемый диаметр сплошного вала? || The equivalent moment grows 8 times, with the same material. How many times does the required diameter of a solid shaft grow?
    right: В 2 раза || 2 times
    wrong:
      - say: В 8 раз || 8 times
        why: В 8 раз вырастет момент сопротивления, а он равен $\pi d^3 / 32$. || It is the section modulus that grows 8 times, and it is $\pi d^3 / 32$.
      - say: В 2,83 раза || 2.83 times
        why: Квадратный корень отвечал бы площади. Изгибу сопротивляется момент сопротивления. || A square root would suit the area. Bending is resisted by the section modulus.
      - say: В 1,68 раза || 1.68 times
        why: Корень четвёртой степени отвечает моменту инерции, то есть расчёту на жёсткость. || A fourth root suits the moment of inertia, that is, a design for stiffness.
  - control: 9
    ask: Какие напряжения учитывают в поперечном сечении вала и где они наибольшие? || Which stresses are counted in a shaft's cross-section, and where are they largest?
    right: Нормальные от изгиба и касательные от кручения; оба на контуре || Normal from bending and shear from torsion; both at the surface
    wrong:
      - say: Нормальные от кручения и касательные от изгиба; оба на контуре || Normal from torsion and shear from bending; both at the surface
        why: Кручение сдвигает сечения круглого вала и нормальных напряжений в них не даёт. || Torsion slides a round shaft's sections over each other and gives no normal stress in them.
      - say: Нормальные от изгиба на контуре и касательные от кручения в центре || Normal from bending at the surface, and shear from torsion at the centre
        why: Напряжения кручения растут с радиусом и в центре равны нулю. || Torsional stress grows with the radius and is zero at the centre.
      - say: Нормальные от изгиба и касательные от кручения; оба в центре || Normal from bending and shear from torsion; both at the centre
        why: Центр лежит на нейтральной оси и на оси кручения; оба напряжения там нулевые. || The centre lies on the neutral axis and on the axis of twist; both stresses are zero there.
  - control: 10
    ask: Шкив диаметром $D$ передаёт момент $m$. Ветви ремня параллельны, ведущая натянута вдвое сильнее ведомой. С какой силой ремень изгибает вал? || A pulley of diameter $D$ transmits a torque $m$. The belt's strands are parallel, and the tight one pulls twice as hard as the slack one. With what force does the belt bend the shaft?
    right: $6m / D$ || $6m / D$
    wrong:
      - say: $2m / D$ || $2m / D$
        why: Это окружное усилие, то есть разность натяжений. Вал изгибает их сумма. || That is the tangential force, the difference of the pulls. Their sum bends the shaft.
      - say: $4m / D$ || $4m / D$
        why: Это натяжение одной ведущей ветви. || That is the pull of the tight strand alone.
      - say: $3m / D$ || $3m / D$
        why: Плечо натяжения — радиус шкива, а не диаметр. || The arm of a pull is the pulley's radius, not its diameter.
