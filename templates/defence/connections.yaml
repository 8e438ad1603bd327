# Welds, bolts and splices.
questions:
  - skills: [girder-joints]
    ask: Какое усилие воспринимают поясные соединения балки? || Which force do the joints between a girder's flanges and web carry?
    right: Сдвиг пояса относительно стенки || The sliding of the flange along the web
    wrong:
      - Всю продольную силу пояса в данном сечении || The whole axial force of the flange in that section
      - Изгибающий момент стенки || The web's bending moment
      - Опорную реакцию целиком || The whole reaction at the support
    why: Момент меняется по длине, и соединение передаёт поясу приращение его силы, $QS/I$ на единицу длины. || The moment varies along the span, and the joint feeds the flange the change in its force, $QS/I$ per unit length.
  - skills: [girder-joints]
    ask: Какой статический момент входит в формулу $T = QS/I$ для продольного соединения? || Which first moment enters $T = QS/I$ for a lengthwise joint?
    right: Части, которую оно удерживает || That of the part that it holds
    wrong:
      - Всегда половины сечения || Always that of half the section
      - Всего сечения целиком || That of the whole section
      - Самого шва или самих болтов || That of the weld or the bolts themselves
    why: Формула выражает равновесие части, отсечённой по этому соединению. || The formula is the equilibrium of the part that is cut off along this joint.
  - skills: [girder-joints]
    ask: Шаг болтов или шпоночных швов удвоили. Что стало с усилием на один из них? || The pitch of the bolts or stitch welds doubles. What happens to the force on one of them?
    right: Выросло вдвое || It doubles
    wrong:
      - Выросло вчетверо || It grows four times
      - Не изменилось || It stays the same
      - Уменьшилось вдвое || It halves
    why: Каждый собирает сдвигающее усилие со своего шага. || Each collects the shear flow over its own pitch.
  - skills: [fillet-welds]
    ask: По каким сечениям проверяют угловой шов? || On which sections is a fillet weld checked?
    right: По металлу шва и по границе сплавления || The weld metal and the fusion boundary
    wrong:
      - По обоим торцам шва || Both ends of the weld
      - По сечениям брутто и нетто привариваемой детали || The gross and net sections of the welded part
      - По середине и по концу шва || The middle and the end of the weld
    why: Расчётным служит то из двух, где произведение $\beta R$ меньше. || Of these two, the one with the smaller product $\beta R$ governs.
  - skills: [fillet-welds]
    ask: Почему катет не делают меньше наименьшего, даже если расчёт позволяет? || Why is a leg never less than the least one, even where the calculation allows?
    right: Малый шов на толстой детали быстро остывает и трескается || A small weld on a thick part cools fast and cracks
    wrong:
      - Малый шов прожигает тонкую деталь насквозь || A small weld burns through the thinner part
      - Малый шов сильнее коробит конструкцию при остывании || A small weld warps the structure more as it cools
      - У малого шва ниже модуль упругости наплавленного металла || A small weld's metal has a lower modulus of elasticity
    why: Поэтому наименьший катет назначают по более толстой детали. || That is why the least leg goes by the thicker part.
  - skills: [butt-welds]
    ask: Когда расчётное сопротивление стыкового шва снижают до $0,85R_y$? || When is a butt weld's design strength cut to $0.85R_y$?
    right: При растяжении без физического контроля || In tension, without physical inspection
    wrong:
      - При сжатии без физического контроля || In compression, without physical inspection
      - При растяжении с физическим контролем || In tension, with physical inspection
      - При любой автоматической сварке || In any automatic welding
    why: Незамеченный дефект раскрывается только растяжением. || Only tension opens a flaw that has gone unseen.
  - skills: [butt-welds]
    ask: Что принимают за расчётную толщину стыкового шва с полным проваром? || What is the design thickness of a butt weld with full penetration?
    right: Толщину более тонкой детали || The thickness of the thinner part
    wrong:
      - Толщину более толстой детали || The thickness of the thicker part
      - Толщину шва вместе с усилением || The weld's thickness with its reinforcement
      - Катет, умноженный на $\beta_f$ || The leg times $\beta_f$
    why: Шов продолжает основной металл, а выпуклость в расчёт не вводят. || The weld continues the parent metal, and its bulge is not counted.
  - skills: [weld-groups]
    ask: В угловом шве напряжение от силы вдоль шва равно 60 МПа, а от момента — 80 МПа. Чему равно расчётное, в МПа? || In a fillet weld the stress from a force along it is 60 MPa, and that from a moment 80 MPa. What is the design stress, in MPa?
    right: 100 || 100
    wrong:
      - 80 || 80
      - 131 || 131
      - 140 || 140
    why: Оба считают условным срезом и складывают как перпендикулярные векторы. || Both count as a notional shear, and add as perpendicular vectors.
  - skills: [weld-groups]
    ask: Длину шва удвоили при том же катете. Во сколько раз уменьшилось напряжение от момента? || A weld's length doubles with the same leg. By what factor does the stress from the moment fall?
    right: 4 || 4
    wrong:
      - 1,41 || 1.41
      - 2 || 2
      - 8 || 8
    why: Момент сопротивления шва равен $\beta k_f l_w^2/6$. || The weld's modulus is $\beta k_f l_w^2/6$.
  - skills: [bolts]
    ask: Чем определяется несущая способность обычного болта на сдвиг? || What decides an ordinary bolt's resistance to a shear force?
    right: Меньшей из сил среза и смятия || The lesser of its shear and bearing forces
    wrong:
      - Большей из сил среза и смятия || The greater of its shear and bearing forces
      - Суммой сил среза и смятия || The sum of its shear and bearing forces
      - Силой его затяжки и трением || Its pretension and the friction
    why: Соединение разрушается тем способом, который требует меньшей силы. || A joint fails in the way that takes the smaller force.
  - skills: [bolts]
    ask: Зачем ограничивают наибольший шаг болтов? || Why is there a largest pitch of bolts?
    right: Чтобы листы плотно прилегали || To keep the plates in close contact
    wrong:
      - Чтобы металл между отверстиями не выкололся || To keep the metal between holes from tearing out
      - Чтобы между гайками проходил ключ || To leave room for a spanner
      - Чтобы меньше ослаблять сечение || To weaken the section less
    why: При редких болтах листы расходятся, ржавеют и выпучиваются. Остальные причины ограничивают шаг снизу. || With bolts far apart the plates gape, rust and buckle. The other reasons limit the pitch from below.
  - skills: [friction-bolts]
    ask: Чем передаётся сдвиг во фрикционном соединении? || What passes on the shear in a friction joint?
    right: Трением между листами || Friction between the plates
    wrong:
      - Срезом стержней болтов || Shear in the bolts' shanks
      - Смятием стенок отверстий || Bearing on the sides of the holes
      - Изгибом стержней болтов || Bending of the bolts' shanks
    why: Болт только сжимает пакет, а сам работает на растяжение. || The bolt only clamps the plates, and is itself in tension.
  - skills: [friction-bolts]
    ask: Что повысит несущую способность фрикционного соединения? || What raises the resistance of a friction joint?
    right: Дробеструйная очистка поверхностей || Shot-blasting the surfaces
    wrong:
      - Смазка соприкасающихся поверхностей || Greasing the surfaces in contact
      - Увеличение зазора в отверстиях || More clearance in the holes
      - Более прочная сталь накладок || A stronger steel for the covers
    why: Сила трения равна натяжению болта, умноженному на коэффициент трения. || The friction is the bolt's tension times the coefficient of friction.
  - skills: [splices]
    ask: Как в стыке балки делят изгибающий момент между поясами и стенкой? || How is the moment at a girder's splice shared between the flanges and the web?
    right: По моментам инерции || By their moments of inertia
    wrong:
      - По площадям сечений || By their areas
      - По числу болтов || By their numbers of bolts
      - Поровну || Equally
    why: Кривизна у частей общая, поэтому момент каждой пропорционален её жёсткости. || The parts have one curvature, so each one's moment is in proportion to its stiffness.
  - skills: [splices]
    ask: Какая часть стыка передаёт поперечную силу? || Which part of a splice passes on the shear force?
    right: Стык стенки || The web's splice
    wrong:
      - Стык сжатого пояса || The compressed flange's splice
      - Стык растянутого пояса || The stretched flange's splice
      - Стыки обоих поясов поровну || The two flanges' splices equally
    why: Каждую часть стыкуют на то усилие, которое она несёт в целой балке. || Each part is spliced for the force that it carries in the unbroken girder.
  - skills: [friction-bolts]
    ask: Лист зажат между двумя накладками. Сколько плоскостей трения у каждого болта? || A plate is clamped between two covers. How many friction planes has each bolt?
    right: 2 || 2
    wrong:
      - 1 || 1
      - 3 || 3
      - 4 || 4
    why: Лист может сдвинуться относительно каждой из двух накладок. || The plate could slip against each of the two covers.
  - skills: [splices]
    ask: Какой болт в стыке стенки сильнее всего нагружен моментом? || Which bolt of a web's splice takes the most from the moment?
    right: Самый далёкий от оси балки || That farthest from the girder's axis
    wrong:
      - Ближайший к оси балки || That nearest to the girder's axis
      - Ближайший к зазору стыка || That nearest to the gap of the splice
      - Все нагружены одинаково || All take the same
    why: Накладка поворачивается как целое, и сила на болте пропорциональна его расстоянию от оси. || The cover turns as a whole, so a bolt's force goes as its distance from the axis.
