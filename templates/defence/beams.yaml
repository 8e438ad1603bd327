# Reactions, diagrams, stresses and deflections of beams and frames.
questions:
  - skills: [reactions]
    ask: Реакция получилась отрицательной. Что это значит? || A reaction comes out negative. What does that mean?
    right: Она направлена против принятого направления || It points against the assumed direction
    wrong:
      - В уравнении равновесия допущена ошибка в знаке || An equation of equilibrium has a wrong sign
      - Эта опора не работает, и её можно убрать || That support is idle and can be removed
      - Система статически неопределима || The structure is statically indeterminate
    why: Направление неизвестной выбирают произвольно, а знак ответа его уточняет. || An unknown's direction is assumed freely, and the answer's sign corrects it.
  - skills: [reactions]
    ask: Пару сил передвинули вдоль балки на двух опорах. Что стало с реакциями? || A couple is moved along a simply supported beam. What happens to the reactions?
    right: Они не изменились || They stay the same
    wrong:
      - Выросла ближняя к паре || The nearer one grows
      - Выросла дальняя от пары || The farther one grows
      - Обе сменили знак || Both change sign
    why: Момент пары одинаков относительно любой точки. Меняется только эпюра $M$. || A couple has the same moment about every point. Only the $M$ diagram changes.
  - skills: [reactions]
    ask: Какое дополнительное уравнение даёт промежуточный шарнир? || Which extra equation does an inner hinge give?
    right: Момент сил по одну сторону от него равен нулю || The forces on one side have no moment about it
    wrong:
      - Поперечная сила в его сечении равна нулю || The shear force at it is zero
      - Прогиб в его сечении равен нулю || The deflection at it is zero
      - Углы поворота сечений слева и справа от него равны || The slopes to the left and to the right of it are equal
    why: Шарнир передаёт силу, но не момент. || A hinge passes on a force, but no moment.
  - skills: [beam-diagrams, bending-moments]
    ask: Где на эпюре изгибающих моментов бывает скачок? || Where does the bending moment diagram jump?
    right: Где приложена пара || Where a couple acts
    wrong:
      - Где приложена поперечная сила || Where a transverse force acts
      - Где начинается распределённая нагрузка || Where a distributed load starts
      - Где стоит промежуточный шарнир || Where there is an inner hinge
    why: 'Сила даёт лишь излом: её плечо растёт от нуля. Сразу весь свой момент добавляет только пара. || A force makes only a kink, since its arm grows from zero. Only a couple adds its whole moment at once.'
  - skills: [beam-diagrams, bending-moments]
    ask: На участке балки $Q = 0$. Что можно сказать об изгибающем моменте на нём? || Along a segment of a beam $Q = 0$. What can be said of the bending moment there?
    right: Он постоянен || It is constant
    wrong:
      - Он равен нулю || It is zero
      - Он линейно растёт || It grows linearly
      - Он меняет знак || It changes sign
    why: Поперечная сила — производная момента по длине. || The shear force is the derivative of the moment along the beam.
  - skills: [beam-diagrams]
    ask: Где под равномерной нагрузкой эпюра $M$ имеет экстремум? || Where under a uniform load does the $M$ diagram have an extremum?
    right: Где $Q$ проходит через нуль || Where $Q$ passes through zero
    wrong:
      - Где $Q$ наибольшая по модулю || Where $Q$ is largest in magnitude
      - Всегда посередине загруженного участка || Always at the middle of the loaded segment
      - Где прогиб балки равен нулю || Where the deflection is zero
    why: Так как $dM/dz = Q$, касательная к эпюре параллельна оси там, где $Q = 0$. || Since $dM/dz = Q$, the diagram's tangent is parallel to the axis where $Q = 0$.
  - skills: [beam-diagrams]
    ask: На ненагруженном участке длиной 2 м $Q = 5$ кН, а в его начале $M = -4$ кН·м. Чему равен $M$ в конце, в кН·м? || An unloaded segment 2 m long has $Q = 5$ kN, and $M = -4$ kN·m at its start. What is $M$ at its end, in kN·m?
    right: 6 || 6
    wrong:
      - −14 || −14
      - 1 || 1
      - 10 || 10
    why: 'Момент прирастает на площадь эпюры $Q$: $-4 + 5 \cdot 2$. || The moment grows by the area of the $Q$ diagram: $-4 + 5 \cdot 2$.'
  - skills: [bending-strength]
    ask: 'Доску с отношением сторон 3 : 1 поставили на ребро вместо положения плашмя. Во сколько раз выросла допускаемая нагрузка по прочности? || A plank with sides 3 : 1 is set on edge instead of flat. By what factor does the load that its strength allows grow?'
    right: 3 || 3
    wrong:
      - 1 || 1
      - 9 || 9
      - 27 || 27
    why: Момент сопротивления $bh^2/6$ равен $Ah/6$ и при той же площади пропорционален высоте. || The modulus $bh^2/6$ is $Ah/6$, so for the same area it goes as the depth.
  - skills: [bending-strength]
    ask: Почему двутавр легче равнопрочного прямоугольника? || Why is an I-beam lighter than a rectangle of equal strength?
    right: Его материал удалён от нейтральной оси || Its material lies far from the neutral axis
    wrong:
      - В нём меньше изгибающий момент || Its bending moment is smaller
      - В его стенке меньше касательные напряжения || The shear stress in its web is smaller
      - Напряжения в нём одинаковы по всей высоте || Its stress is the same over the whole depth
    why: Вдали от оси велики и напряжения, и их плечи. || Far from the axis both the stresses and their arms are large.
  - skills: [bending-shear]
    ask: Где в двутавре при поперечном изгибе касательные напряжения наибольшие? || Where is the shear stress largest in an I-beam under transverse load?
    right: На нейтральной оси || On the neutral axis
    wrong:
      - В крайних волокнах || In the outer fibres
      - На концах полок || At the tips of the flanges
      - У перехода стенки в полку || Where the web meets a flange
    why: Там наибольший статический момент отсечённой части, а ширина сечения мала. || There the first moment of the part cut off is largest, and the section is narrow.
  - skills: [bending-shear, girder-strength]
    ask: Зачем проверяют эквивалентное напряжение на краю стенки у пояса? || Why is the equivalent stress checked at the web's edge, next to a flange?
    right: Там велики сразу $\sigma$ и $\tau$ || Both $\sigma$ and $\tau$ are large there
    wrong:
      - Там $\sigma$ наибольшее в сечении || The section's largest $\sigma$ is there
      - Там $\tau$ наибольшее в сечении || The section's largest $\tau$ is there
      - Там $\sigma$ меняет знак || There $\sigma$ changes sign
    why: Ни одно из них там не наибольшее, но оба близки к наибольшим. || Neither is at its largest there, but both are close to it.
  - skills: [unequal-strengths]
    ask: Чугунная тавровая консоль нагружена на конце силой вниз. Как расположить полку? || A cast-iron tee is a cantilever with a downward force at its tip. Where should its flange be?
    right: Сверху || On top
    wrong:
      - Снизу || At the bottom
      - Сбоку || At the side
      - Всё равно || It makes no difference
    why: У такой консоли растянут верх, а растянутый край должен быть ближе к нейтральной оси. || Such a cantilever is stretched on top, and the stretched edge should be the nearer to the neutral axis.
  - skills: [unequal-strengths]
    ask: Почему у чугунного тавра проверяют и сечение с меньшим моментом другого знака? || Why is a cast-iron tee also checked under the smaller moment of the other sign?
    right: Там может быть растянут дальний край || It may stretch the farther edge
    wrong:
      - Там всегда больше поперечная сила || The shear force is always larger there
      - Там меньше момент инерции сечения || The moment of inertia is smaller there
      - Там нейтральная ось уходит из центра тяжести || The neutral axis leaves the centroid there
    why: Большее расстояние до растянутого края может перевесить меньший момент. || The greater distance to the stretched edge can outweigh the smaller moment.
  - skills: [initial-parameters]
    ask: Что такое начальные параметры в уравнении упругой линии? || What are the initial parameters of the elastic line?
    right: Прогиб и угол поворота в начале координат || The deflection and the slope at the origin
    wrong:
      - Наибольшие прогиб и угол поворота балки || The beam's largest deflection and slope
      - Модуль упругости и момент инерции сечения || Young's modulus and the moment of inertia
      - Прогибы балки до приложения нагрузки || The deflections before the load is applied
    why: Это постоянные интегрирования; их находят из условий на опорах. || They are the constants of integration, found from the conditions at the supports.
  - skills: [initial-parameters]
    ask: Распределённая нагрузка кончается левее сечения. Как её учитывают в методе начальных параметров? || A distributed load ends to the left of the section. How does the method of initial parameters take it?
    right: Продлевают и добавляют обратную || It is carried on, and an opposite one is added
    wrong:
      - Заменяют равнодействующей во всех сечениях || It is replaced by its resultant for all sections
      - Отбрасывают, раз она не доходит до сечения || It is dropped, since it does not reach the section
      - Продлевают до сечения без других изменений || It is carried on to the section with no other change
    why: Однажды появившееся слагаемое должно остаться в уравнении, поэтому лишнюю часть гасят. || A term that has once appeared must stay in the equation, so the extra part is cancelled.
  - skills: [initial-parameters]
    ask: Что терпит разрыв на упругой линии в промежуточном шарнире? || What is discontinuous on the elastic line at an inner hinge?
    right: Угол поворота || The slope
    wrong:
      - Прогиб || The deflection
      - И прогиб, и угол || Both deflection and slope
      - Ничего || Nothing
    why: Шарнир держит концы вместе, но позволяет им поворачиваться независимо. || A hinge holds the two ends together, but lets them turn apart.
  - skills: [mohr-integral]
    ask: Что прикладывают в единичном состоянии, чтобы найти угол поворота сечения? || What is applied in the unit state to find a section's slope?
    right: Единичную пару в этом сечении || A unit couple at that section
    wrong:
      - Единичную силу в этом сечении || A unit force at that section
      - Единичную пару на ближайшей опоре || A unit couple at the nearest support
      - Единичную нагрузку по всему пролёту || A unit load over the whole span
    why: Единичное воздействие должно совершать работу именно на искомом перемещении. || The unit action must do work on the very displacement that is sought.
  - skills: [mohr-integral]
    ask: С какой эпюры берут ординату по правилу Верещагина? || From which diagram does Vereshchagin's rule take the ordinate?
    right: С прямолинейной || From a straight one
    wrong:
      - С криволинейной || From a curved one
      - С большей по площади || From the one of larger area
      - Всегда с грузовой || Always from that of the loads
    why: Правило выведено для случая, когда эпюра с ординатой линейна на всём участке. || The rule holds only if the diagram that gives the ordinate is linear over the whole segment.
  - skills: [mohr-integral, force-method]
    ask: Интеграл Мора получился отрицательным. Что это значит? || Mohr's integral comes out negative. What does that mean?
    right: Перемещение направлено против единичной силы || The displacement opposes the unit force
    wrong:
      - Перемещение обязательно направлено вверх || The displacement must point upwards
      - Эпюры построены на сжатых волокнах || The diagrams are drawn on the compressed side
      - Единичная сила приложена не в том сечении || The unit force stands at the wrong section
    why: Интеграл равен работе единичной силы на искомом перемещении. || The integral is the work of the unit force on the displacement that is sought.
  - skills: [force-method]
    ask: Что выражает каноническое уравнение метода сил? || What does a canonical equation of the force method say?
    right: Перемещение по отброшенной связи равно нулю || There is no displacement along a removed restraint
    wrong:
      - Реакция отброшенной связи равна нулю || A removed restraint has no reaction
      - Сумма моментов всех сил относительно опоры равна нулю || The moments of all the forces about a support add to zero
      - Напряжение у отброшенной связи равно допускаемому || The stress at a removed restraint is the allowable one
    why: Основная система должна деформироваться так же, как заданная, где эта связь есть. || The primary system must deform as the real one does, which has that restraint.
  - skills: [force-method]
    ask: Жёсткость всех стержней нагруженной силами рамы удвоили. Что стало с лишними неизвестными? || All members of a frame under forces are made twice as stiff. What happens to the redundants?
    right: Не изменились || They stay the same
    wrong:
      - Выросли вдвое || They double
      - Уменьшились вдвое || They halve
      - Уменьшились вчетверо || They fall four times
    why: Общий множитель $EI$ в уравнениях сокращается; важны только отношения жёсткостей. || A common factor $EI$ cancels in the equations; only the ratios of stiffness matter.
  - skills: [three-moments]
    ask: Какое условие выражает уравнение трёх моментов? || Which condition does the three-moment equation express?
    right: Над опорой нет излома оси || The axis has no kink over the support
    wrong:
      - Момент над опорой равен нулю || The moment over the support is zero
      - Поперечная сила над опорой непрерывна || The shear force is continuous over the support
      - Прогибы соседних пролётов одинаковы || Neighbouring spans deflect equally
    why: Во врезанном над опорой шарнире взаимный угол поворота должен быть нулевым. || The two sides of the hinge that is put over the support must not turn against each other.
  - skills: [three-moments]
    ask: Чем заменяют заделку, составляя уравнения трёх моментов? || What replaces a fixed end in the three-moment equations?
    right: Пролётом нулевой длины || A span of zero length
    wrong:
      - Пролётом бесконечной длины || A span of infinite length
      - Одной шарнирной опорой || A single pin
      - Ненагруженной консолью || An unloaded overhang
    why: Бесконечно короткий пролёт не даёт сечению повернуться, как и заделка. || A span with no length keeps the section from turning, as a fixed end does.
  - skills: [elastic-foundation]
    ask: Чему пропорционален отпор основания по гипотезе Винклера? || To what is the foundation's pressure proportional, by Winkler?
    right: Прогибу в той же точке || The deflection at the same point
    wrong:
      - Среднему прогибу всей балки || The mean deflection of the beam
      - Нагрузке над этой точкой || The load above that point
      - Изгибающему моменту в сечении || The bending moment in the section
    why: Основание считают набором независимых пружин. || The foundation is taken as a bed of independent springs.
  - skills: [elastic-foundation]
    ask: Основание стало в 16 раз жёстче. Во сколько раз выросла характеристика $m$ балки? || The foundation becomes 16 times as stiff. By what factor does the beam's characteristic $m$ grow?
    right: 2 || 2
    wrong:
      - 4 || 4
      - 8 || 8
      - 16 || 16
    why: Характеристика равна $\sqrt[4]{k/(4EI)}$. || The characteristic is $\sqrt[4]{k/(4EI)}$.
  - skills: [elastic-foundation]
    ask: Какие величины равны нулю на свободном ненагруженном конце балки на упругом основании? || Which values are zero at a free, unloaded end of a beam on an elastic foundation?
    right: $M$ и $Q$ || $M$ and $Q$
    wrong:
      - $v$ и $\theta$ || $v$ and $\theta$
      - $v$ и $M$ || $v$ and $M$
      - $\theta$ и $Q$ || $\theta$ and $Q$
    why: Свободный конец может оседать и поворачиваться, но усилий в нём нет. || A free end may sink and turn, but it has no internal forces.
  - skills: [elastic-foundation]
    ask: Балка со свободными концами лежит на винклеровском основании и равномерно нагружена по всей длине. Каков изгибающий момент посередине? || A beam with free ends lies on a Winkler foundation, under a uniform load over its whole length. What is the moment at its middle?
    right: 0 || 0
    wrong:
      - $ql^2/8$ || $ql^2/8$
      - $ql^2/12$ || $ql^2/12$
      - $ql^2/24$ || $ql^2/24$
    why: Балка оседает без изгиба, и отпор в каждой точке уравновешивает нагрузку. || The beam sinks without bending, and the pressure balances the load at every point.
  - skills: [elastic-foundation]
    ask: Почему отпор основания нельзя найти из одних уравнений равновесия? || Why can equilibrium alone not give the foundation's pressure?
    right: Его распределение зависит от прогибов || Its distribution depends on the deflections
    wrong:
      - Он не уравновешивает внешнюю нагрузку || It does not balance the load
      - Он направлен вдоль оси балки || It acts along the beam's axis
      - Он зависит от прочности материала балки || It depends on the beam's strength
    why: Статика даёт лишь его равнодействующую и её положение. || Statics gives only its resultant and where that acts.
  - skills: [elastic-foundation]
    ask: Расчёт показал, что часть балки на грунте поднимается. Что это значит? || The calculation shows a part of a beam on soil moving up. What does that mean?
    right: Там балка оторвётся, и расчёт нужно уточнить || It lifts off there, so the model must be revised
    wrong:
      - Там грунт растянут, и решение остаётся точным || The soil is in tension there, and the solution stays exact
      - Там давление на грунт наибольшее по всей длине || The soil pressure is at its largest there
      - Там изгибающий момент обязательно равен нулю || The bending moment must be zero there
    why: Модель считает основание работающим в обе стороны, а грунт не может тянуть балку вниз. || The model lets the foundation work both ways, but soil cannot pull the beam down.
