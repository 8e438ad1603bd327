# States of stress, vessels, impact and vibration.
questions:
  - skills: [plane-stress]
    ask: Какие площадки называют главными? || Which planes are called principal?
    right: Без касательных напряжений || Those with no shear stress
    wrong:
      - Без нормальных напряжений || Those with no normal stress
      - С наибольшими касательными напряжениями || Those with the largest shear stress
      - Перпендикулярные осям координат || Those at right angles to the axes
    why: На круге Мора это точки на оси $\sigma$; нормальные напряжения там крайние. || On Mohr's circle they are the points on the $\sigma$ axis, where the normal stress is extreme.
  - skills: [plane-stress]
    ask: На какой угол повёрнуты площадки наибольших касательных напряжений относительно главных? || At what angle to the principal planes do the planes of largest shear lie?
    right: 45° || 45°
    wrong:
      - 30° || 30°
      - 60° || 60°
      - 90° || 90°
    why: На круге Мора между ними четверть окружности, а площадка поворачивается вдвое меньше. || On Mohr's circle they are a quarter turn apart, and a plane turns by half of that.
  - skills: [plane-stress]
    ask: На гранях элемента действуют только касательные напряжения $\tau$. Каковы главные напряжения в этой плоскости? || An element's faces carry only the shear stress $\tau$. What are the principal stresses in that plane?
    right: $\tau$ и $-\tau$ || $\tau$ and $-\tau$
    wrong:
      - $\tau$ и 0 || $\tau$ and 0
      - $2\tau$ и 0 || $2\tau$ and 0
      - $\tau/2$ и $-\tau/2$ || $\tau/2$ and $-\tau/2$
    why: Центр круга Мора лежит в начале координат, а радиус равен $\tau$. || Mohr's circle has its centre at the origin, and the radius $\tau$.
  - skills: [hookes-law]
    ask: Пластина одинаково растянута по $x$ и по $y$. Что происходит с её толщиной? || A plate is stretched equally along $x$ and $y$. What happens to its thickness?
    right: Она уменьшается || It falls
    wrong:
      - Она увеличивается || It grows
      - Она не меняется, так как $\sigma_z = 0$ || It stays, since $\sigma_z = 0$
      - Она не меняется, так как $\sigma_x = \sigma_y$ || It stays, since $\sigma_x = \sigma_y$
    why: 'Оба растяжения дают поперечное сужение: $\varepsilon_z = -\nu(\sigma_x + \sigma_y)/E$. || Both tensions narrow it: $\varepsilon_z = -\nu(\sigma_x + \sigma_y)/E$.'
  - skills: [hookes-law]
    ask: При каком коэффициенте Пуассона объём не меняется ни при какой нагрузке? || For which Poisson's ratio does no load change the volume?
    right: 0,5 || 0.5
    wrong:
      - 0 || 0
      - 0,3 || 0.3
      - 1 || 1
    why: Изменение объёма пропорционально $1 - 2\nu$. || The change of volume is in proportion to $1 - 2\nu$.
  - skills: [failure-theories]
    ask: В плоском состоянии главные напряжения в плоскости равны 100 и 40 МПа. Чему равно эквивалентное по третьей теории, в МПа? || In plane stress the principal stresses in the plane are 100 and 40 MPa. What is the equivalent stress by the third theory (Tresca), in MPa?
    right: 100 || 100
    wrong:
      - 60 || 60
      - 140 || 140
      - 87 || 87
    why: Наименьшее из трёх главных напряжений здесь равно нулю, и $\sigma_1 - \sigma_3 = 100 - 0$. || The least of the three principal stresses is zero here, so $\sigma_1 - \sigma_3 = 100 - 0$.
  - skills: [failure-theories]
    ask: Какая теория учитывает разную прочность при растяжении и сжатии? || Which theory allows for unequal strengths in tension and compression?
    right: Теория Мора || Mohr's
    wrong:
      - Третья || The third (Tresca)
      - Четвёртая || The fourth (von Mises)
      - И третья, и четвёртая || Both the third and the fourth
    why: В ней $\sigma_3$ умножают на отношение допускаемых напряжений; две другие от смены всех знаков не меняются. || It multiplies $\sigma_3$ by the ratio of the allowable stresses; the other two do not notice if all signs are turned.
  - skills: [thin-shells]
    ask: Как пойдёт трещина в закрытом цилиндрическом сосуде от внутреннего давления? || Which way will internal pressure crack a closed cylindrical vessel?
    right: Вдоль образующей || Along its length
    wrong:
      - По окружности || Round its circumference
      - По винтовой линии под 45° || Along a helix at 45°
      - В любом направлении одинаково вероятно || Any way is as likely
    why: Окружное напряжение вдвое больше осевого, а трещина идёт поперёк наибольшего растяжения. || The hoop stress is twice the axial one, and a crack runs across the largest tension.
  - skills: [thin-shells]
    ask: Сфера и цилиндр имеют одинаковые диаметр, толщину и давление. Чему равно отношение наибольшего напряжения в сфере к наибольшему в цилиндре? || A sphere and a cylinder have the same diameter, thickness and pressure. What is the sphere's largest stress over the cylinder's?
    right: 0,5 || 0.5
    wrong:
      - 0,25 || 0.25
      - 1 || 1
      - 2 || 2
    why: В сфере давление уравновешивают две кривизны, в цилиндре — одна. || In a sphere two curvatures balance the pressure, and in a cylinder only one.
  - skills: [static-deflection]
    ask: Консоль с грузом на конце удлинили вдвое. Во сколько раз вырос прогиб под грузом? || A cantilever with a weight at its tip is made twice as long. By what factor does the deflection under the weight grow?
    right: 8 || 8
    wrong:
      - 2 || 2
      - 4 || 4
      - 16 || 16
    why: Прогиб равен $Fl^3/(3EI)$. || The deflection is $Fl^3/(3EI)$.
  - skills: [static-deflection]
    ask: Рядом с балкой положили вторую такую же, и груз лёг на обе. Что стало со статическим прогибом? || A second like beam is laid beside the first, and the weight rests on both. What happens to the static deflection?
    right: Уменьшился вдвое || It halves
    wrong:
      - Уменьшился вчетверо || It falls four times
      - Уменьшился в 8 раз || It falls eight times
      - Не изменился || It stays the same
    why: Нейтральная ось у них общая, и моменты инерции просто складываются. || They share one neutral axis, so their moments of inertia simply add.
  - skills: [impact]
    ask: Груз приложили внезапно, но без падения. Чему равен динамический коэффициент? || A weight is applied suddenly, but with no fall. What is the impact factor?
    right: 2 || 2
    wrong:
      - 0 || 0
      - 1 || 1
      - 1,41 || 1.41
    why: 'При $H = 0$ формула даёт $1 + \sqrt{1}$: груз проскакивает положение равновесия. || With $H = 0$ the formula gives $1 + \sqrt{1}$: the weight overshoots its position of rest.'
  - skills: [impact]
    ask: Почему пружина снижает напряжения при ударе? || Why does a spring lower the stress in an impact?
    right: Растёт статическое перемещение груза || The weight's static displacement grows
    wrong:
      - Уменьшается статическое напряжение || The static stress falls
      - Уменьшается скорость груза к началу удара || The weight arrives at a lower speed
      - Растёт момент сопротивления конструкции || The structure's section modulus grows
    why: Та же энергия гасится на большем пути, а значит, меньшей силой. || The same energy is taken up over a longer travel, and so by a smaller force.
  - skills: [impact]
    ask: Груз падает с большой высоты. Высоту увеличили вчетверо. Во сколько примерно раз выросло напряжение? || A weight falls from a great height, which is then made four times as great. By about what factor does the stress grow?
    right: 2 || 2
    wrong:
      - 1 || 1
      - 4 || 4
      - 16 || 16
    why: При большой высоте $k \approx \sqrt{2H/\delta}$. || For a high fall $k \approx \sqrt{2H/\delta}$.
  - skills: [impact]
    ask: Во что в расчёте на удар переходит работа падающего груза к моменту его остановки? || In the calculation of an impact, what has the falling weight's work become by the time it stops?
    right: В энергию упругой деформации || Elastic strain energy
    wrong:
      - В тепло в месте удара || Heat at the point of impact
      - В кинетическую энергию конструкции || Kinetic energy of the structure
      - В работу пластической деформации || The work of plastic strain
    why: Потерями и массой конструкции пренебрегают, а материал считают упругим. || Losses and the structure's mass are left out, and the material is taken as elastic.
  - skills: [vibration]
    ask: Статический прогиб под двигателем вырос вчетверо. Что стало с собственной частотой? || The static deflection under a motor grows four times. What happens to the natural frequency?
    right: Уменьшилась вдвое || It halves
    wrong:
      - Уменьшилась вчетверо || It falls four times
      - Выросла вдвое || It doubles
      - Не изменилась || It stays the same
    why: Она равна $\sqrt{g/\delta}$, где $\delta$ — статический прогиб. || It is $\sqrt{g/\delta}$, where $\delta$ is the static deflection.
  - skills: [vibration]
    ask: Двигатель работает выше резонанса. Балку сделали немного жёстче. Что стало с коэффициентом нарастания? || A motor runs above resonance, and its beam is made a little stiffer. What happens to the magnification factor?
    right: Он вырос || It grows
    wrong:
      - Он уменьшился || It falls
      - Он не изменился || It stays the same
      - Он стал равен единице || It becomes one
    why: Собственная частота выросла и приблизилась к частоте возмущающей силы. || The natural frequency rises, and comes nearer to the exciting one.
  - skills: [vibration]
    ask: Частоту вращения ротора удвоили. Во сколько раз выросла возмущающая сила? || A rotor's speed doubles. By what factor does the exciting force grow?
    right: 4 || 4
    wrong:
      - 1 || 1
      - 2 || 2
      - 8 || 8
    why: Центробежная сила равна $m_0\omega^2 e$. || The centrifugal force is $m_0\omega^2 e$.
  - skills: [vibration]
    ask: Что ограничивает амплитуду установившихся колебаний при резонансе? || What limits the amplitude of a steady vibration at resonance?
    right: Затухание || Damping
    wrong:
      - Вес двигателя || The motor's weight
      - Статический прогиб || The static deflection
      - Допускаемое напряжение || The allowable stress
    why: При резонансе силы упругости и инерции гасят друг друга, и возмущающей силе противостоит только трение. || At resonance the elastic and inertial forces cancel, and only friction opposes the exciting force.
