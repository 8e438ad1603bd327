# Properties of sections, and combined loading.
questions:
  - skills: [section-properties, steel-section]
    ask: Относительно какой из параллельных осей момент инерции сечения наименьший? || About which of a set of parallel axes is a section's moment of inertia least?
    right: Проходящей через центр тяжести || That through the centroid
    wrong:
      - Проходящей по краю сечения || That along the section's edge
      - Делящей высоту сечения пополам || That which halves the section's depth
      - Самой далёкой от центра тяжести || That farthest from the centroid
    why: При переносе от центральной оси добавляется неотрицательное слагаемое $Aa^2$. || Moving away from the centroidal axis adds the term $Aa^2$, which is never negative.
  - skills: [section-properties, steel-section]
    ask: Чему равен статический момент всего сечения относительно центральной оси? || What is the first moment of a whole section about a centroidal axis?
    right: Нулю || Zero
    wrong:
      - Моменту сопротивления || The section modulus
      - Площади на половину высоты || The area times half the depth
      - Удвоенному моменту половины || Twice that of one half
    why: Части по разные стороны от оси дают равные моменты разных знаков; так центр тяжести и определяют. || The parts on the two sides have equal moments of opposite signs; that is what defines the centroid.
  - skills: [section-properties, steel-section]
    ask: Все размеры сечения удвоили. Во сколько раз вырос момент инерции? || All sizes of a section double. By what factor does its moment of inertia grow?
    right: 16 || 16
    wrong:
      - 2 || 2
      - 4 || 4
      - 8 || 8
    why: Вчетверо растёт площадь и вчетверо — квадраты расстояний. || The area grows four times, and so do the squares of the distances.
  - skills: [steel-section]
    ask: Какое слагаемое в моменте инерции сварного двутавра относительно сильной оси обычно отбрасывают? || Which term of a welded I's moment of inertia about its strong axis is usually dropped?
    right: Собственные моменты инерции поясов || The flanges' own moments of inertia
    wrong:
      - Собственный момент инерции стенки || The web's own moment of inertia
      - Слагаемые $Aa^2$ поясов || The flanges' terms $Aa^2$
      - Все слагаемые растянутого пояса || All the terms of the stretched flange
    why: В них входит куб малой толщины пояса. || They hold the cube of the flange's small thickness.
  - skills: [steel-section]
    ask: Можно ли найти момент сопротивления составного сечения, сложив моменты сопротивления его частей? || Can a built-up section's modulus be found by adding those of its parts?
    right: В общем случае нет; делят общий $I$ на $y_{\max}$ || Not in general; the whole $I$ is divided by $y_{\max}$
    wrong:
      - Да, всегда, как складывают площади || Yes, always, as areas are added
      - Да, если все части сделаны из одной и той же стали || Yes, if all the parts are made of one and the same steel
      - Да, если сечение имеет ось симметрии || Yes, if the section has an axis of symmetry
    why: Складываются моменты инерции относительно общей оси, а расстояние до крайнего волокна у частей разное. || It is the moments of inertia about the common axis that add, and the parts' outer fibres lie at different distances.
  - skills: [principal-axes]
    ask: Чем выделяются главные оси сечения? || What marks a section's principal axes?
    right: Центробежный момент равен нулю || The product of inertia is zero
    wrong:
      - Осевые моменты инерции равны || The two moments of inertia are equal
      - Центробежный момент наибольший || The product of inertia is largest
      - Они всегда параллельны сторонам || They are always parallel to the sides
    why: Относительно них центробежный момент исчезает, а осевые принимают крайние значения. || About them the product vanishes, and the moments take their extreme values.
  - skills: [principal-axes]
    ask: Что не меняется при повороте осей вокруг точки? || What does not change as the axes turn about a point?
    right: $I_x + I_y$ || $I_x + I_y$
    wrong:
      - $I_x - I_y$ || $I_x - I_y$
      - $I_{xy}$ || $I_{xy}$
      - $I_x/I_y$ || $I_x/I_y$
    why: Эта сумма — полярный момент инерции, который от направления осей не зависит. || That sum is the polar moment, which does not depend on the axes' direction.
  - skills: [principal-axes]
    ask: У сечения одна ось симметрии. Что о ней известно? || A section has one axis of symmetry. What is known of that axis?
    right: Она главная центральная || It is a centroidal principal axis
    wrong:
      - Момент инерции для неё наибольший || It has the largest moment of inertia
      - Момент инерции для неё наименьший || It has the least moment of inertia
      - Она повёрнута к главным на 45° || It lies at 45° to the principal axes
    why: Симметричные элементы гасят друг друга в центробежном моменте. Больший это момент или меньший, зависит от формы. || Mirror elements cancel in the product of inertia. Whether its moment is the larger one depends on the shape.
  - skills: [oblique-bending]
    ask: Когда изгиб называют косым? || When is bending oblique?
    right: Плоскость момента не совпадает с главной || The moment's plane is not a principal one
    wrong:
      - Ось балки наклонена к горизонту || The beam's axis slopes
      - Вместе с моментом действует продольная сила || An axial force acts together with the moment
      - Опоры балки стоят на разных уровнях || The supports stand at different levels
    why: Тогда момент раскладывают по двум главным осям сечения. || The moment is then resolved along the section's two principal axes.
  - skills: [oblique-bending]
    ask: У какого сечения косого изгиба не бывает? || Which section never bends obliquely?
    right: У квадратного || A square
    wrong:
      - У двутаврового || An I
      - 'У прямоугольного 2 : 1 || A 2 : 1 rectangle'
      - У равнополочного уголка || An equal angle
    why: При равных главных моментах инерции любая центральная ось — главная. || Where the principal moments are equal, every centroidal axis is principal.
  - skills: [oblique-bending]
    ask: Как при косом изгибе одной силой направлен полный прогиб? || Under one force in oblique bending, which way does the total deflection point?
    right: Перпендикулярно нейтральной оси || At right angles to the neutral axis
    wrong:
      - Вдоль линии действия силы || Along the force's line of action
      - Вдоль нейтральной оси сечения || Along the section's neutral axis
      - Перпендикулярно линии действия силы || At right angles to the force's line of action
    why: Сечения поворачиваются вокруг нейтральной оси, а она не перпендикулярна силе. || Sections turn about the neutral axis, which is not at right angles to the force.
  - skills: [oblique-bending, profile-chart]
    ask: Почему даже малый наклон нагрузки сильно повышает напряжения в двутавре? || Why does even a slight tilt of the load raise an I-beam's stress so much?
    right: $W_y$ во много раз меньше $W_x$ || $W_y$ is many times less than $W_x$
    wrong:
      - Сильно растёт полный изгибающий момент || The total bending moment grows a lot
      - Нейтральная ось уходит из центра тяжести || The neutral axis leaves the centroid
      - Появляется большая продольная сила || A large axial force appears
    why: Малая составляющая момента делится на малый момент сопротивления. || The small component of the moment is divided by a small modulus.
  - skills: [profile-chart]
    ask: Что означает отрезок, который окружность профиля отсекает на луче нагрузки? || What is the length that a profile's circle cuts from the load's ray?
    right: Напряжение от единичного момента || The stress per unit moment
    wrong:
      - Допускаемый для профиля момент || The moment that the profile allows
      - Прогиб от единичной силы || The deflection per unit force
      - Площадь сечения профиля || The area of the profile
    why: Он равен $\cos\alpha/W_x + \sin\alpha/W_y$. || It equals $\cos\alpha/W_x + \sin\alpha/W_y$.
  - skills: [profile-chart]
    ask: Какие профили по номограмме проходят по прочности? || Which profiles on the chart are strong enough?
    right: Отсекающие на луче не больше $R/M$ || Those that cut at most $R/M$ from the ray
    wrong:
      - Отсекающие на луче не меньше $R/M$ || Those that cut at least $R/M$ from the ray
      - Только касающиеся луча нагрузки || Only those that touch the load's ray
      - Те, чей центр лежит на луче нагрузки || Those whose centre lies on the load's ray
    why: Чем меньше отрезок, тем меньше напряжение при том же моменте. || The shorter the length, the smaller the stress under the same moment.
  - skills: [bending-with-axial]
    ask: Что делает с нейтральной осью продольная сила, добавленная к изгибу? || What does an axial force, added to bending, do to the neutral axis?
    right: Смещает её параллельно || It shifts it parallel to itself
    wrong:
      - Поворачивает вокруг центра тяжести || It turns it about the centroid
      - Искривляет её || It makes it curved
      - Оставляет на месте || It leaves it in place
    why: Ко всем напряжениям добавляется одно и то же $N/A$. || The same $N/A$ is added to every stress.
  - skills: [bending-with-axial]
    ask: В симметричном сечении $N/A = -30$ МПа, а $|M|/W = 50$ МПа. Чему равно наибольшее растягивающее напряжение, в МПа? || In a symmetric section $N/A = -30$ MPa and $|M|/W = 50$ MPa. What is the largest tensile stress, in MPa?
    right: 20 || 20
    wrong:
      - 50 || 50
      - 80 || 80
      - 58 || 58
    why: 'Нормальные напряжения складывают со знаками: $-30 + 50$. || Normal stresses add with their signs: $-30 + 50$.'
  - skills: [bending-with-axial]
    ask: Когда напряжения от сжатия и изгиба нельзя просто складывать? || When may the stresses from compression and bending not simply be added?
    right: Когда стержень гибок || When the bar is slender
    wrong:
      - Когда сечение прямоугольное || When the section is a rectangle
      - Когда изгиб идёт в двух плоскостях || When it bends in two planes
      - Когда они разных знаков || When they differ in sign
    why: На заметном прогибе сжимающая сила создаёт добавочный момент. || Across a sizeable deflection the compressive force makes an extra moment.
  - skills: [force-components]
    ask: Сила 10 кН составляет с осью стержня угол 30°. Чему равна её поперечная составляющая, в кН? || A force of 10 kN makes 30° with a bar's axis. What is its component across the bar, in kN?
    right: 5 || 5
    wrong:
      - 8,66 || 8.66
      - 5,77 || 5.77
      - 3,33 || 3.33
    why: Составляющая поперёк оси, от которой отсчитан угол, равна $F\sin\alpha$. || The component across the axis from which the angle is measured is $F\sin\alpha$.
  - skills: [curved-bars]
    ask: Где при чистом изгибе кривого бруса лежит нейтральный слой? || Where is the neutral layer of a curved bar in pure bending?
    right: Ближе к центру кривизны, чем ось || Nearer to the centre of curvature than the axis
    wrong:
      - Дальше от центра кривизны, чем ось || Farther from the centre of curvature than the axis
      - Точно на оси бруса || Exactly on the axis
      - С той стороны от оси, где волокна растянуты || On whichever side of the axis is stretched
    why: Внутренние волокна напряжены сильнее, и для равновесия их зона должна быть меньше при любом знаке момента. || The inner fibres are stressed more, so for equilibrium their zone must be smaller, whatever the moment's sign.
  - skills: [curved-bars]
    ask: По какому закону меняются напряжения изгиба по высоте бруса большой кривизны? || How does the bending stress vary across a sharply curved bar?
    right: По гиперболе || As a hyperbola
    wrong:
      - По прямой || As a straight line
      - По параболе || As a parabola
      - Они постоянны || It is constant
    why: Удлинения волокон линейны по высоте, но делятся на разную начальную длину. || The fibres' elongations are linear across the depth, but are divided by different lengths.
  - skills: [curved-bars]
    ask: Почему сечение крюка делают шире с внутренней стороны? || Why is a hook's section made wider on the inner side?
    right: Там напряжения наибольшие || The stress is largest there
    wrong:
      - Там волокна сжаты и могут выпучиться || The fibres there are compressed and may buckle
      - Там наибольшие касательные напряжения || The shear stress is largest there
      - Так уменьшается продольная сила || That lessens the axial force
    why: У внутреннего края растяжение от изгиба повышено кривизной и складывается с $N/A$. || At the inner edge the tension from bending is raised by the curvature, and adds to $N/A$.
  - skills: [curved-bars]
    ask: Когда кривой брус можно считать по формуле прямого? || When may a curved bar be treated by the straight bar's formula?
    right: Когда радиус много больше высоты сечения || When the radius is much larger than the depth
    wrong:
      - Когда радиус близок к высоте сечения || When the radius is close to the depth
      - Когда в сечении нет продольной силы || When the section has no axial force
      - Когда у сечения есть две оси симметрии || When the section has two axes of symmetry
    why: Тогда длины внутренних и наружных волокон почти одинаковы. || The inner and outer fibres are then nearly equal in length.
  - skills: [curved-bars]
    ask: Линия действия груза $F$ проходит через центр кривизны крюка с радиусом оси $R$. Каковы по модулю усилия в сечении, самом далёком от этой линии? || A load $F$ acts through the centre of curvature of a hook whose axis has the radius $R$. What are the magnitudes of the forces in the section farthest from its line?
    right: $N = F$, $Q = 0$, $M = FR$ || $N = F$, $Q = 0$, $M = FR$
    wrong:
      - $N = 0$, $Q = F$, $M = FR$ || $N = 0$, $Q = F$, $M = FR$
      - $N = F$, $Q = 0$, $M = 2FR$ || $N = F$, $Q = 0$, $M = 2FR$
      - $N = F$, $Q = F$, $M = 0$ || $N = F$, $Q = F$, $M = 0$
    why: Там сила параллельна касательной к оси, а её плечо равно радиусу. || There the force is parallel to the axis's tangent, and its arm is the radius.
  - skills: [curved-bars]
    ask: Почему радиус нейтрального слоя вычисляют с большим числом знаков? || Why is the neutral layer's radius worked out to many digits?
    right: Нужна его малая разность с радиусом оси || Its small difference from the axis's radius is needed
    wrong:
      - Он входит в напряжение в четвёртой степени || It enters the stress to the fourth power
      - От него зависит изгибающий момент в сечении || The bending moment in the section depends on it
      - По нему затем находят площадь поперечного сечения || The area of the cross-section is then found from it
    why: Эта разность стоит в знаменателе, а при вычитании близких чисел верные цифры теряются. || That difference is in the denominator, and subtracting close numbers loses digits.
