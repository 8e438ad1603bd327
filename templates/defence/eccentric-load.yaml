tasks: [column-eccentric]
source: katkalo-2022/3
questions:
  - control: 1
    skills: [eccentric-compression]
    ask: Сила параллельна оси колонны и не лежит ни на одной из главных осей сечения. Какие внутренние усилия она вызывает? || A force is parallel to a column's axis and lies on neither principal axis of the section. Which internal forces does it cause?
    right: Продольную силу и два изгибающих момента || An axial force and two bending moments
    wrong:
      - say: Продольную силу и крутящий момент || An axial force and a torque
        why: Сила, параллельная оси, не имеет момента относительно этой оси. || A force parallel to the axis has no moment about that axis.
      - say: Две поперечные силы и два изгибающих момента || Two shear forces and two bending moments
        why: У силы нет проекций на плоскость сечения, зато есть проекция на ось. || The force has no component in the section's plane, but it has one along the axis.
      - say: Одну только продольную силу || An axial force alone
        why: Так бывает, лишь когда сила проходит через центр тяжести. || That is so only when the force passes through the centroid.
  - control: 2
    skills: [eccentric-compression]
    ask: Какие напряжения действуют в поперечном сечении внецентренно сжатой колонны? || Which stresses act in the cross-section of an eccentrically compressed column?
    right: Нормальные, меняющиеся по линейному закону || Normal stresses that vary linearly
    wrong:
      - say: Нормальные, одинаковые во всех точках сечения || Normal stresses that are the same at every point
        why: К равномерному сжатию добавляются напряжения изгиба. || Bending stresses are added to the uniform compression.
      - say: Нормальные и касательные || Normal and shear stresses
        why: Касательные напряжения дают поперечная сила и крутящий момент, а их здесь нет. || Shear stress comes from a shear force or a torque, and there is neither here.
      - say: Нормальные, меняющиеся по параболе || Normal stresses that vary as a parabola
        why: Сечения остаются плоскими, поэтому деформации и напряжения линейны по координатам. || Sections stay plane, so strain and stress are linear in the coordinates.
  - control: 3
    skills: [eccentric-compression]
    ask: Сжимающая сила $F$ приложена в точке $(x_F, y_F)$. Чему равно напряжение в точке $(x, y)$, если растяжение положительно? || A compressive force $F$ acts at the point $(x_F, y_F)$. What is the stress at the point $(x, y)$, with tension positive?
    right: $-\frac{F}{A}\left(1 + \frac{x_F x}{i_y^2} + \frac{y_F y}{i_x^2}\right)$ || $-\frac{F}{A}\left(1 + \frac{x_F x}{i_y^2} + \frac{y_F y}{i_x^2}\right)$
    wrong:
      - say: $-\frac{F}{A}\left(1 + \frac{x_F x}{i_x^2} + \frac{y_F y}{i_y^2}\right)$ || $-\frac{F}{A}\left(1 + \frac{x_F x}{i_x^2} + \frac{y_F y}{i_y^2}\right)$
        why: Смещение силы вдоль $x$ изгибает колонну вокруг оси $y$, поэтому с $x$ в паре идёт $i_y$. || An offset along $x$ bends the column about the $y$ axis, so $x$ pairs with $i_y$.
      - say: $-\frac{F}{A}\left(1 - \frac{x_F x}{i_y^2} - \frac{y_F y}{i_x^2}\right)$ || $-\frac{F}{A}\left(1 - \frac{x_F x}{i_y^2} - \frac{y_F y}{i_x^2}\right)$
        why: По этой формуле сжатие рядом с силой убывало бы, а оно там растёт. || By this formula compression would fall near the force, where in fact it rises.
      - say: $-\frac{F}{A}\left(\frac{x_F x}{i_y^2} + \frac{y_F y}{i_x^2}\right)$ || $-\frac{F}{A}\left(\frac{x_F x}{i_y^2} + \frac{y_F y}{i_x^2}\right)$
        why: Здесь только изгиб; потеряно равномерное сжатие от продольной силы. || This is bending alone; the uniform compression from the axial force is lost.
  - control: 4
    skills: [eccentric-compression]
    ask: Что нужно знать о сечении, чтобы найти напряжения при внецентренном сжатии? || What must be known of a section to find the stresses in eccentric compression?
    right: Центр тяжести, площадь и главные центральные моменты инерции || Its centroid, area and principal central moments of inertia
    wrong:
      - say: Центр тяжести, площадь и полярный момент инерции || Its centroid, area and polar moment of inertia
        why: Полярный момент нужен при кручении. Изгиб вокруг каждой оси требует своего осевого момента. || The polar moment serves in torsion. Bending about each axis needs that axis's own moment.
      - say: Площадь и моменты инерции относительно наружных граней сечения || Its area and its moments of inertia about the section's outer faces
        why: Формула напряжений верна только в главных центральных осях. || The stress formula holds only in the principal central axes.
      - say: Площадь и статические моменты относительно центральных осей || Its area and its first moments about the central axes
        why: Относительно центральных осей статические моменты всегда равны нулю. || About central axes the first moments are always zero.
  - control: 5
    skills: [eccentric-compression]
    ask: Колонна из хрупкого материала сжата внецентренно, и часть сечения растянута. Как проверить её прочность? || A column of brittle material is compressed eccentrically, and part of its section is in tension. How is its strength checked?
    right: Наибольшие растяжение и сжатие сравнить каждое со своим пределом || Compare the largest tension and compression each with its own limit
    wrong:
      - say: Наибольшее по модулю напряжение сравнить с пределом для сжатия || Compare the stress of largest magnitude with the limit in compression
        why: Хрупкий материал гораздо слабее при растяжении, и небольшое растяжение может оказаться опаснее. || A brittle material is much weaker in tension, so a small tension may be the worse.
      - say: Среднее напряжение $F/A$ сравнить с пределом для сжатия || Compare the mean stress $F/A$ with the limit in compression
        why: Так не учтён изгиб, от которого напряжения у краёв намного больше среднего. || That leaves out bending, which takes the stress at the edges far above the mean.
      - say: Полусумму крайних напряжений сравнить с пределом для растяжения || Compare the mean of the extreme stresses with the limit in tension
        why: Разрушение начинается в самой напряжённой точке; осреднять напряжения нельзя. || Failure starts at the most stressed point; stresses cannot be averaged.
  - control: 6
    skills: [eccentric-compression]
    ask: В каких точках внецентренно сжатого сечения проверяют прочность? || At which points of an eccentrically compressed section is strength checked?
    right: В самых удалённых от нейтральной оси || At those furthest from the neutral axis
    wrong:
      - say: В самых удалённых от центра тяжести || At those furthest from the centroid
        why: Далёкая от центра точка может лежать у нейтральной оси и почти не быть напряжена. || A point far from the centroid may lie near the neutral axis and carry almost no stress.
      - say: В точке приложения силы и в центре тяжести || At the point of the force and at the centroid
        why: Напряжения линейны и продолжают расти до самого контура. || Stress is linear and goes on growing right up to the outline.
      - say: В точках пересечения нейтральной оси с контуром || Where the neutral axis crosses the outline
        why: На нейтральной оси напряжения равны нулю. || On the neutral axis the stress is zero.
  - control: 7
    skills: [eccentric-compression]
    ask: Какую линию называют нейтральной осью сечения? || Which line is a section's neutral axis?
    right: Ту, на которой нормальные напряжения равны нулю || The one on which the normal stress is zero
    wrong:
      - say: Ту, которая делит площадь сечения на две равные части || The one that divides the section's area into two equal parts
        why: Так расположена ось в пластическом шарнире при изгибе, но не в упругой колонне. || That is where it lies in a plastic hinge in bending, not in an elastic column.
      - say: Ту, которая соединяет центр тяжести с точкой приложения силы || The one that joins the centroid to the point of the force
        why: Это силовая линия; вдоль неё напряжения меняются. || That is the load line; stress varies along it.
      - say: Ту, относительно которой момент инерции наименьший || The one about which the moment of inertia is least
        why: Это главная ось. Она зависит только от формы, а нейтральная — ещё и от положения силы. || That is a principal axis. It depends on the shape alone, and the neutral axis on the force's place too.
  - control: 8
    skills: [eccentric-compression]
    ask: Чтобы найти опасные точки, строят нейтральную ось. Какой отрезок она отсекает на оси $x$, если $x_F = 4$ см, $i_x^2 = 20$ см², $i_y^2 = 48$ см²? || The neutral axis is drawn in order to find the critical points. What is its intercept on the $x$ axis if $x_F = 4$ cm, $i_x^2 = 20$ cm² and $i_y^2 = 48$ cm²?
    right: −12 см || −12 cm
    wrong:
      - say: +12 см || +12 cm
        why: Нейтральная ось и сила лежат по разные стороны от центра тяжести. || The neutral axis and the force lie on opposite sides of the centroid.
      - say: −5 см || −5 cm
        why: Взят не тот радиус инерции; с координатой $x$ в паре идёт $i_y$. || That uses the other radius of gyration; the coordinate $x$ pairs with $i_y$.
      - say: +5 см || +5 cm
        why: Нужен радиус $i_y$, а знак отрезка противоположен знаку $x_F$. || The radius $i_y$ is needed, and the intercept's sign is opposite to that of $x_F$.
  - control: 9
    skills: [eccentric-compression]
    ask: Когда сжимающая сила вызывает растяжение в части сечения? || When does a compressive force put part of the section in tension?
    right: Когда она приложена вне ядра сечения || When it acts outside the kern
    wrong:
      - say: Всегда, когда она приложена не в центре тяжести || Whenever it acts off the centroid
        why: При малом смещении изгиб слабее равномерного сжатия, и всё сечение сжато. || With a small offset, bending is weaker than the uniform compression, and the whole section is compressed.
      - say: Когда она больше допускаемой || When it exceeds the allowable force
        why: Величина силы меняет все напряжения пропорционально и на их знаки не влияет. || The force's size scales all the stresses alike and leaves their signs alone.
      - say: Только когда она приложена вне контура сечения || Only when it acts outside the section's outline
        why: Растяжение появляется намного раньше; у прямоугольника — уже при смещении больше шестой части стороны. || Tension appears much sooner; in a rectangle, once the offset exceeds a sixth of the side.
  - control: 10
    skills: [kern]
    ask: Что такое ядро сечения? || What is the kern of a section?
    right: Область, сила внутри которой даёт во всём сечении напряжения одного знака || The region within which a force gives stress of one sign all over the section
    wrong:
      - say: Часть сечения, которая при данном положении силы остаётся сжатой || The part of the section that stays compressed for the given place of the force
        why: Это сжатая зона. Ядро от нагрузки не зависит. || That is the compressed zone. The kern does not depend on the load.
      - say: Область вокруг центра тяжести, в которой напряжения равны нулю || The region around the centroid in which the stress is zero
        why: В центре тяжести напряжение всегда равно $F/A$ по модулю. || At the centroid the stress always has the magnitude $F/A$.
      - say: Область, сила внутри которой не вызывает в колонне изгибающих моментов || The region within which a force causes no bending moment in the column
        why: Изгиб возникает при любом смещении силы из центра тяжести. || Any offset of the force from the centroid causes bending.
  - control: 11
    skills: [kern]
    ask: Как находят вершину ядра сечения? || How is a vertex of the kern found?
    right: Принимают касательную к контуру за нейтральную ось и находят точку силы || Take a tangent to the outline as the neutral axis, and find the point of the force
    wrong:
      - say: Проводят нейтральную ось через центр тяжести и находят точку силы || Draw the neutral axis through the centroid, and find the point of the force
        why: Такой оси отвечает бесконечно удалённая сила, то есть чистый изгиб. || Such an axis belongs to a force infinitely far away, that is, to pure bending.
      - say: Откладывают от центра тяжести треть расстояния до каждой вершины контура || Lay off from the centroid a third of the distance to each corner of the outline
        why: Ядро не подобно контуру; у прямоугольника, например, это ромб. || The kern is not similar to the outline; a rectangle's is a rhombus.
      - say: Откладывают от центра тяжести радиусы инерции вдоль главных осей || Lay off the radii of gyration from the centroid along the principal axes
        why: Так строят эллипс инерции. Для ядра квадрат радиуса делят на отрезок, отсекаемый касательной. || That gives the ellipse of inertia. For the kern, the radius squared is divided by the tangent's intercept.
  - control: 12
    skills: [kern]
    ask: Для какой колонны особенно важно, чтобы сжимающая сила не выходила из ядра, и почему? || For which column does it matter most that the compressive force stays within the kern, and why?
    right: Для кирпичной — кладка плохо работает на растяжение || A brick one, since masonry is weak in tension
    wrong:
      - say: Для стальной — сталь плохо работает на растяжение || A steel one, since steel is weak in tension
        why: Сталь одинаково хорошо сопротивляется растяжению и сжатию. || Steel resists tension and compression equally well.
      - say: Для бетонной — бетон плохо работает на сжатие || A concrete one, since concrete is weak in compression
        why: Бетону ядро важно, но по обратной причине; сжатие он выдерживает хорошо. || The kern matters for concrete, but for the opposite reason; it bears compression well.
      - say: Для гибкой — сила в ядре исключает потерю устойчивости || A slender one, since a force in the kern rules out buckling
        why: Гибкая колонна теряет устойчивость даже под центральной силой. || A slender column buckles even under a central force.
