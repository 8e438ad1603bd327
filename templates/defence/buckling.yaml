tasks: [column-built-up, column-allowable-load, column-timber-sizing, column-critical-force]
source: katkalo-2022/4
questions:
  - control: 1
    skills: [critical-force]
    ask: Что означает устойчивость сжатого стержня? || What does it mean that a compressed bar is stable?
    right: После малого толчка он возвращается к исходной форме || After a small push it returns to its original shape
    wrong:
      - say: Напряжения в нём нигде не превышают предела текучести || Its stress nowhere exceeds the yield stress
        why: Это прочность. Гибкий стержень выпучивается при гораздо меньших напряжениях. || That is strength. A slender bar buckles at a far lower stress.
      - say: Его укорочение не превышает допускаемого || Its shortening is within the allowed value
        why: Это жёсткость. || That is stiffness.
      - say: Он выдерживает много циклов нагружения без трещин || It bears many cycles of load without any cracking
        why: Это выносливость. || That is fatigue strength.
  - control: 2
    skills: [critical-force]
    ask: Сжатый стержень слегка отклонили и отпустили, и он остался в отклонённом положении. Каким было равновесие? || A compressed bar is deflected slightly and let go, and it stays as it was put. What kind of equilibrium was it in?
    right: Безразличным || Neutral
    wrong:
      - say: Устойчивым || Stable
        why: Из устойчивого равновесия стержень вернулся бы к прямой форме. || In stable equilibrium the bar would straighten again.
      - say: Неустойчивым || Unstable
        why: При неустойчивом равновесии отклонение продолжало бы расти. || In unstable equilibrium the deflection would go on growing.
      - say: Равновесия не было || None at all
        why: Стержень покоился, значит, силы были уравновешены. || The bar was at rest, so the forces on it balanced.
  - control: 3
    skills: [critical-force]
    ask: Какую сжимающую силу называют критической? || Which compressive force is called critical?
    right: Наименьшую, при которой прямая форма перестаёт быть устойчивой || The least at which the straight shape ceases to be stable
    wrong:
      - say: Наибольшую, которую разрешено прикладывать к стержню в эксплуатации || The largest that may be put on the bar while it is in service
        why: Это допускаемая сила; она меньше критической на коэффициент запаса. || That is the allowable force, which is the critical one over the safety factor.
      - say: Ту, при которой напряжение достигает предела прочности || The one at which the stress reaches the ultimate strength
        why: Это разрушающая сила короткого образца. Длинный стержень выпучится раньше. || That force crushes a short specimen. A long bar buckles sooner.
      - say: Ту, при которой перестаёт выполняться закон Гука || The one at which Hooke's law ceases to hold
        why: Гибкий стержень теряет устойчивость, оставаясь упругим. || A slender bar buckles while it is still elastic.
  - control: 4
    skills: [critical-force]
    ask: Стойка несёт 200 кН. Её критическая сила 600 кН, а текучесть началась бы при 900 кН. Каков коэффициент запаса устойчивости? || A strut carries 200 kN. Its critical force is 600 kN, and it would yield at 900 kN. What is its safety factor against buckling?
    right: 3 || 3
    wrong:
      - say: 4,5 || 4.5
        why: Это запас по текучести, до которой стойка не дойдёт. || That is the factor against yield, which the strut will never reach.
      - say: 1,5 || 1.5
        why: Здесь сравнены две предельные силы, а действующая не учтена. || That compares the two limiting forces and ignores the one that acts.
      - say: 0,33 || 0.33
        why: Отношение перевёрнуто. Запас показывает, во сколько раз можно увеличить нагрузку. || The ratio is upside down. The factor says how many times the load could grow.
  - control: 5
    skills: [critical-force]
    ask: Стержень одинаково закреплён в обеих плоскостях. Чему равна его критическая сила по Эйлеру? || A bar is held alike in both planes. What is its critical force by Euler?
    right: $\frac{\pi^2 E I_{\min}}{(\mu l)^2}$ || $\frac{\pi^2 E I_{\min}}{(\mu l)^2}$
    wrong:
      - say: $\frac{\pi^2 E I_{\max}}{(\mu l)^2}$ || $\frac{\pi^2 E I_{\max}}{(\mu l)^2}$
        why: Стержень выпучивается в плоскости наименьшей жёсткости. || A bar buckles in the plane in which it is least stiff.
      - say: $\frac{\pi^2 E I_{\min}}{\mu l^2}$ || $\frac{\pi^2 E I_{\min}}{\mu l^2}$
        why: В квадрат возводят всю приведённую длину, вместе с $\mu$. || The whole effective length is squared, $\mu$ included.
      - say: $\frac{\pi^2 E}{\lambda^2}$ || $\frac{\pi^2 E}{\lambda^2}$
        why: Это критическое напряжение; чтобы получить силу, его умножают на площадь. || That is the critical stress; the force is that times the area.
  - control: 6
    skills: [critical-force]
    ask: Когда можно пользоваться формулой Эйлера? || When may Euler's formula be used?
    right: Когда гибкость не меньше предельной для материала || When the slenderness is at least the material's limiting one
    wrong:
      - say: Когда гибкость меньше предельной для материала || When the slenderness is below the material's limiting one
        why: Тогда критическое напряжение выше предела пропорциональности, и формула завышает силу. || The critical stress is then above the proportional limit, and the formula overstates the force.
      - say: Только когда оба конца стержня закреплены шарнирно || Only when both ends of the bar are held by pinned supports
        why: Другие закрепления учитывает коэффициент $\mu$. || Other ends are covered by the factor $\mu$.
      - say: При любой гибкости, если стержень стальной || At any slenderness, if the bar is of steel
        why: Формула опирается на закон Гука, а он и у стали верен лишь до предела пропорциональности. || The formula rests on Hooke's law, which in steel too holds only up to the proportional limit.
  - control: 7
    skills: [slenderness]
    ask: Что показывает коэффициент приведения длины $\mu$? || What does the effective length factor $\mu$ tell?
    right: Какую долю длины стержня составляет полуволна его изогнутой оси || How long a half-wave of the buckled axis is, in lengths of the bar
    wrong:
      - say: Какую долю своей длины стержень теряет перед потерей устойчивости || How much of its length the bar loses before it begins to buckle
        why: Укорочение ничтожно и в расчёт на устойчивость не входит. || The shortening is tiny and plays no part in the check.
      - say: Во сколько раз длина стержня больше радиуса инерции его сечения || How many times the bar's length exceeds its section's radius of gyration
        why: Отношение приведённой длины к радиусу инерции — это гибкость $\lambda$. || Effective length over radius of gyration is the slenderness $\lambda$.
      - say: Во сколько раз нужно снизить допускаемое напряжение || How far the allowable stress must be reduced
        why: Это делает коэффициент продольного изгиба $\varphi$. || That is the job of the buckling factor $\varphi$.
  - control: 8
    skills: [slenderness]
    ask: Что изменит коэффициент приведения длины шарнирно опёртой стойки? || What would change the effective length factor of a pin-ended strut?
    right: Замена шарнира заделкой || Fixing one of its ends
    wrong:
      - say: Замена стали деревом || Making it of timber, not steel
        why: Материал влияет на $E$ и $\varphi$, но не на форму изогнутой оси. || The material affects $E$ and $\varphi$, but not the buckled shape.
      - say: Увеличение длины вдвое || Doubling its length
        why: Приведённая длина удвоится, а её отношение к длине останется прежним. || The effective length doubles, but its ratio to the length stays.
      - say: Замена круга трубой || Making it a tube, not a rod
        why: Сечение меняет радиус инерции. Коэффициент зависит от опор и от того, как приложена нагрузка. || The section changes the radius of gyration. The factor depends on the supports and on how the load is applied.
  - control: 9
    skills: [critical-force]
    ask: Как найти критическую силу стального стержня по Ясинскому? || How is a steel bar's critical force found by Yasinsky?
    right: $(a - b\lambda) A$ || $(a - b\lambda) A$
    wrong:
      - say: $(a + b\lambda) A$ || $(a + b\lambda) A$
        why: С ростом гибкости критическая сила должна убывать. || The critical force must fall as the slenderness grows.
      - say: $(a - b\lambda) / A$ || $(a - b\lambda) / A$
        why: В скобках стоит напряжение; силу даёт умножение на площадь. || The bracket is a stress; a force is that times the area.
      - say: $(a - b\lambda) I_{\min}$ || $(a - b\lambda) I_{\min}$
        why: Момент инерции уже вошёл в гибкость, а такое произведение — не сила по размерности. || The moment of inertia is already in the slenderness, and this product is no force by its dimension.
  - control: 10
    skills: [critical-force]
    ask: Для каких стержней предназначена формула Ясинского? || For which bars is Yasinsky's formula meant?
    right: Средней гибкости, которые выпучиваются за пределом пропорциональности || Those of medium slenderness, which buckle beyond the proportional limit
    wrong:
      - say: Большой гибкости, которые выпучиваются, оставаясь полностью упругими || Those of great slenderness, which buckle while they are still wholly elastic
        why: Это область формулы Эйлера. || That is the range of Euler's formula.
      - say: Малой гибкости, у которых раньше наступает текучесть || Those of small slenderness, which yield first
        why: Короткие стержни считают на прочность; прямая Ясинского дала бы напряжение выше предела текучести. || Short bars are checked for strength; Yasinsky's line would give a stress above yield.
      - say: Любой гибкости, если сила приложена с эксцентриситетом || Those of any slenderness, if the force is eccentric
        why: Формула обобщает опыты на центральное сжатие и верна лишь в своём интервале гибкостей. || The formula sums up tests in central compression, and holds only in its own range of slenderness.
  - control: 11
    skills: [slenderness]
    ask: Какая характеристика сечения входит в гибкость стержня? || Which property of the section enters a bar's slenderness?
    right: Радиус инерции $\sqrt{I / A}$ || The radius of gyration $\sqrt{I / A}$
    wrong:
      - say: Момент сопротивления $I / y_{\max}$ || The section modulus $I / y_{\max}$
        why: Он определяет напряжения при изгибе, а устойчивость зависит от жёсткости. || It sets the stress in bending, while stability depends on stiffness.
      - say: Полярный момент инерции $I_x + I_y$ || The polar moment $I_x + I_y$
        why: Стержень изгибается вокруг одной оси, и жёсткость вокруг другой ему не помогает. || The bar bends about one axis, and its stiffness about the other is no help.
      - say: Статический момент $A y_C$ || The first moment $A y_C$
        why: Он нужен лишь для поиска центра тяжести. || It serves only to find the centroid.
  - control: 12
    skills: [buckling-factor, stability-design]
    ask: Как записать условие устойчивости центрально сжатой колонны? Здесь $R$ — расчётное сопротивление, $\varphi$ — коэффициент продольного изгиба. || What is the stability condition of a centrally compressed column? Here $R$ is the design strength and $\varphi$ the buckling factor.
    right: $F / A \le \varphi R$ || $F / A \le \varphi R$
    wrong:
      - say: $F / A \le R / \varphi$ || $F / A \le R / \varphi$
        why: Так как $\varphi < 1$, гибкой колонне разрешалось бы больше, чем короткой. || Since $\varphi < 1$, a slender column would be allowed more than a short one.
      - say: $F / A \le R$ || $F / A \le R$
        why: Это условие прочности; гибкость в нём не учтена. || That is the strength condition, which ignores slenderness.
      - say: $F / A \ge \varphi R$ || $F / A \ge \varphi R$
        why: Знак перевёрнут. Напряжение не должно превышать сниженного сопротивления. || The sign is reversed. The stress must not exceed the reduced strength.
