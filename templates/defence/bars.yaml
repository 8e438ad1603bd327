# Tension and compression, bars between walls, and joints in shear.
questions:
  - skills: [axial-force]
    ask: Где на эпюре продольных сил бывает скачок? || Where does the axial force diagram jump?
    right: Где приложена сила вдоль оси || Where a force acts along the axis
    wrong:
      - Где меняется площадь сечения || Where the area of the section changes
      - Где меняется материал стержня || Where the material of the bar changes
      - Где начинается распределённая нагрузка || Where a distributed load starts
    why: Продольную силу дают уравнения равновесия, и скачком её меняет только сосредоточенная сила. || The axial force comes from equilibrium, and only a point force changes it by a jump.
  - skills: [axial-force]
    ask: В ненагруженном узле сходятся два стержня, не лежащие на одной прямой. Каковы усилия в них? || Two bars that are not in line meet at an unloaded joint. What are their forces?
    right: Оба равны нулю || Both are zero
    wrong:
      - Равны и одного знака || Equal and of one sign
      - Равны и разных знаков || Equal and of opposite signs
      - Зависят от их длин || They depend on their lengths
    why: В проекции на нормаль к одному стержню усилие другого нечем уравновесить. || Across either bar there is nothing to balance the force in the other.
  - skills: [axial-strength]
    ask: Какое сечение ступенчатого стального стержня опасно? || Which section of a stepped steel bar is critical?
    right: С наибольшим $|N|/A$ || That with the largest $|N|/A$
    wrong:
      - С наибольшим $|N|$ || That with the largest $|N|$
      - С наименьшей площадью || That with the least area
      - С наибольшим перемещением || That with the largest displacement
    why: Прочность определяет напряжение, а оно зависит и от силы, и от площади. || Strength goes by the stress, which depends on both the force and the area.
  - skills: [axial-strength]
    ask: Сила в круглом стержне выросла вчетверо. Во сколько раз нужно увеличить диаметр, чтобы напряжение не изменилось? || The force in a round bar grows four times. By what factor must its diameter grow to keep the stress?
    right: 2 || 2
    wrong:
      - 4 || 4
      - 16 || 16
      - 1,59 || 1.59
    why: Площадь должна вырасти вчетверо, а она пропорциональна квадрату диаметра. || The area must grow four times, and it goes as the square of the diameter.
  - skills: [axial-strength]
    ask: Почему допускаемое напряжение берут меньше опасного? || Why is the allowable stress less than the dangerous one?
    right: Нагрузки и свойства известны неточно || Loads and properties are not known exactly
    wrong:
      - Чтобы уменьшить массу конструкции || To make the structure lighter
      - Модуль упругости падает с ростом нагрузки || Young's modulus falls as the load grows
      - Часть нагрузки всегда принимают на себя опоры || The supports always take a part of the load
    why: Коэффициент запаса покрывает разброс нагрузок и свойств и неточность расчётной схемы. || The safety factor covers the scatter of loads and properties, and the roughness of the model.
  - skills: [axial-displacement]
    ask: Стержень заменили стержнем из вдвое более прочной стали при тех же размерах и нагрузке. Что стало с упругим удлинением? || A bar is remade of a steel twice as strong, with the same sizes and load. What happens to its elastic elongation?
    right: Почти не изменилось || It hardly changes
    wrong:
      - Уменьшилось вдвое || It halves
      - Уменьшилось вчетверо || It falls four times
      - Увеличилось вдвое || It doubles
    why: Удлинение $Nl/(EA)$ зависит от модуля упругости, а он у всех сталей почти одинаков. || The elongation $Nl/(EA)$ depends on Young's modulus, which is nearly the same for all steels.
  - skills: [axial-displacement]
    ask: На участке стержня нет ни продольной силы, ни нагрева. Как на нём выглядит эпюра перемещений? || A segment of a bar has no axial force and no heating. What is its displacement diagram like?
    right: Постоянна, но не обязательно нулевая || Constant, but not always zero
    wrong:
      - Всегда совпадает с осью эпюры || It always lies on the diagram's axis
      - Наклонная прямая, идущая к нулю || A sloping line that runs towards zero
      - Парабола с вершиной посередине участка || A parabola with its peak at the segment's middle
    why: Участок не деформируется, но соседние могут перенести его как целое. || The segment does not deform, but its neighbours may carry it along as a whole.
  - skills: [compatibility, fixed-ends]
    ask: Что добавляют к уравнениям равновесия в статически неопределимой задаче? || What is added to the equations of equilibrium in a statically indeterminate problem?
    right: Условия совместности деформаций || Conditions of compatibility
    wrong:
      - Условия прочности каждого участка || The strength condition of each part
      - Уравнения моментов относительно других точек || Moment equations about other points
      - Условие равенства напряжений || The condition that the stresses are equal
    why: Новые уравнения статики следуют из прежних. Недостающие даёт требование, чтобы конструкция осталась целой. || More equations of statics only repeat the old ones. The missing ones say that the structure stays whole.
  - skills: [compatibility, fixed-ends]
    ask: Жёсткость одного элемента статически неопределимой системы увеличили. Что обычно происходит с его долей нагрузки? || One member of an indeterminate structure is made stiffer. What usually happens to its share of the load?
    right: Она растёт || It grows
    wrong:
      - Она уменьшается || It falls
      - Она не меняется || It stays the same
      - Она меняет знак || It changes sign
    why: Деформации элементов связаны, и при той же деформации более жёсткий элемент несёт больше. || The members' deformations are tied together, and at the same deformation a stiffer one carries more.
  - skills: [compatibility, fixed-ends]
    ask: Однородный стержень между двумя жёсткими стенками нагрели. От чего зависит напряжение в нём? || A uniform bar between two rigid walls is heated. What does its stress depend on?
    right: От $E$, $\alpha$ и $\Delta t$ || On $E$, $\alpha$ and $\Delta t$
    wrong:
      - От $E$, $\alpha$, $\Delta t$ и длины || On $E$, $\alpha$, $\Delta t$ and the length
      - От $E$, $\alpha$, $\Delta t$ и площади || On $E$, $\alpha$, $\Delta t$ and the area
      - Только от $\alpha$ и $\Delta t$ || On $\alpha$ and $\Delta t$ alone
    why: Из $\sigma l/E + \alpha l \Delta t = 0$ длина сокращается, а площадь туда не входит. || In $\sigma l/E + \alpha l \Delta t = 0$ the length cancels, and the area does not enter.
  - skills: [compatibility]
    ask: В какой стержневой системе неточность изготовления стержня вызывает усилия без нагрузки? || In which pin-jointed structure does a bar of the wrong length cause forces with no load?
    right: В статически неопределимой || In a statically indeterminate one
    wrong:
      - В статически определимой || In a statically determinate one
      - В любой, если стержень сделан короче || In any, if the bar is too short
      - В любой, если материалы стержней разные || In any, if the bars differ in material
    why: Определимая система просто немного меняет форму; мешают этому только лишние связи. || A determinate structure just changes its shape a little; only redundant restraints resist that.
  - skills: [shear-and-bearing]
    ask: Заклёпку сделали двухсрезной вместо односрезной. Что стало с силой, которую она выдерживает на срез? || A rivet is put in double shear instead of single. What happens to the force that it can carry in shear?
    right: Выросла вдвое || It doubles
    wrong:
      - Выросла вчетверо || It grows four times
      - Не изменилась || It stays the same
      - Уменьшилась вдвое || It halves
    why: Сила делится между двумя сечениями заклёпки. || The force is shared between two sections of the rivet.
  - skills: [shear-and-bearing]
    ask: Какую площадь считают площадью смятия пальца диаметром $d$ в листе толщиной $t$? || Which area is taken for the bearing of a pin of diameter $d$ on a plate $t$ thick?
    right: $dt$ || $dt$
    wrong:
      - $\pi dt$ || $\pi dt$
      - $\pi dt/2$ || $\pi dt/2$
      - $\pi d^2/4$ || $\pi d^2/4$
    why: Давление условно распределяют по проекции поверхности контакта на диаметральную плоскость. || The pressure is by convention spread over the projection of the contact on the diameter.
  - skills: [shear-and-bearing]
    ask: Шпонка проходит на срез, но не на смятие. Что поможет? || A key passes in shear but fails in bearing. What will help?
    right: Удлинить её || Making it longer
    wrong:
      - Сделать её шире || Making it wider
      - Уменьшить её высоту || Making it lower
      - Уменьшить диаметр вала || Making the shaft thinner
    why: Площадь смятия — длина на высоту контакта; ширина в неё не входит, а на тонком валу сила больше. || The bearing area is the length times the height of contact. The width does not enter, and a thinner shaft means a larger force.
  - skills: [net-section]
    ask: Какую проверку ведут по сечению нетто? || Which check uses the net section?
    right: Прочности || Strength
    wrong:
      - Прогиба || Deflection
      - Общей устойчивости || Overall stability
      - Предельной гибкости || The limit of slenderness
    why: Разрушение местное и идёт по самому слабому сечению, а жёсткость и устойчивость зависят от всего стержня. || Failure is local and takes the weakest section, while stiffness and stability depend on the whole bar.
  - skills: [net-section]
    ask: Где отверстие меньше всего снижает прочность балки по нормальным напряжениям? || Where does a hole least weaken a beam against normal stress?
    right: У нейтральной оси || Near the neutral axis
    wrong:
      - В растянутом поясе || In the stretched flange
      - В стенке у самого пояса || In the web next to a flange
      - Везде одинаково || It is the same everywhere
    why: Из момента инерции вычитается площадь отверстия на квадрат её расстояния до оси. || The moment of inertia loses the hole's area times the square of its distance from the axis.
  - skills: [net-section]
    ask: Полоса шириной 100 мм и толщиной 10 мм имеет три поперечных ряда по два отверстия диаметром 20 мм. Чему равна площадь нетто, в см²? || A strip 100 mm wide and 10 mm thick has three rows across it, each of two 20 mm holes. What is its net area, in cm²?
    right: 6 || 6
    wrong:
      - 4 || 4
      - 8 || 8
      - 10 || 10
    why: 'Вычитают отверстия одного поперечного сечения: $(10 - 2 \cdot 2) \cdot 1$. || Only the holes of one cross-section are taken out: $(10 - 2 \cdot 2) \cdot 1$.'
