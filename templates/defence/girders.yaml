# Steel girders and their webs.
questions:
  - skills: [steel-strengths]
    ask: Как расчётное сопротивление стали одной марки зависит от толщины проката? || How does the design strength of one grade of steel depend on the product's thickness?
    right: С толщиной снижается || It falls with the thickness
    wrong:
      - С толщиной растёт || It grows with the thickness
      - От толщины не зависит || It does not depend on it
      - Зависит только при сжатии || Only in compression
    why: Толстый прокат меньше обжат и медленнее остывает, поэтому его предел текучести ниже. || A thick product is rolled less and cools more slowly, so its yield strength is lower.
  - skills: [steel-strengths]
    ask: Откуда в $R_s = 0,58R_y$ множитель 0,58? || Where does the 0.58 in $R_s = 0.58R_y$ come from?
    right: Из энергетической теории прочности || From the theory of distortion energy
    wrong:
      - Из коэффициента надёжности по нагрузке || From the partial factor for the load
      - Из неравномерности касательных напряжений || From the uneven spread of the shear stress
      - Из ослабления сечения сваркой || From the weakening of the section by welding
    why: При чистом сдвиге текучесть наступает, когда $\sqrt{3}\tau = \sigma_y$. || In pure shear, yield comes when $\sqrt{3}\tau = \sigma_y$.
  - skills: [girder-forces]
    ask: Пролёт удвоили при той же равномерной нагрузке на метр. Во сколько раз выросли наибольшие момент и поперечная сила? || A span doubles under the same uniform load per metre. By what factors do the largest moment and shear force grow?
    right: В 4 и в 2 || 4 and 2
    wrong:
      - В 2 и в 2 || 2 and 2
      - В 4 и в 4 || 4 and 4
      - В 8 и в 4 || 8 and 4
    why: Момент равен $ql^2/8$, а поперечная сила — $ql/2$. || The moment is $ql^2/8$, and the shear force $ql/2$.
  - skills: [girder-forces]
    ask: Где в равномерно нагруженной балке на двух опорах поперечная сила наибольшая? || Where is the shear force largest in a simple span under a uniform load?
    right: У опор || At the supports
    wrong:
      - В середине пролёта || At midspan
      - В четвертях пролёта || At the quarter points
      - Она везде одинакова || It is the same everywhere
    why: У опоры она равна реакции и линейно убывает до нуля к середине. || At a support it equals the reaction, and it falls linearly to zero at midspan.
  - skills: [girder-sizing]
    ask: Почему у сварной балки есть оптимальная высота? || Why has a welded girder an optimal depth?
    right: С высотой пояса легчают, а стенка тяжелеет || With depth the flanges get lighter and the web heavier
    wrong:
      - С высотой стенка легчает, а пояса тяжелеют || With depth the web gets lighter and the flanges heavier
      - С высотой растёт изгибающий момент от нагрузки || With depth the bending moment from the load grows
      - С высотой падает расчётное сопротивление стали || With depth the design strength of the steel falls
    why: Сумма убывающей и растущей масс имеет минимум. || The sum of a falling mass and a rising one has a minimum.
  - skills: [girder-sizing]
    ask: Что определяет наименьшую толщину стенки балки? || What sets the least thickness of a girder's web?
    right: Срез и местная устойчивость || Shear and local stability
    wrong:
      - Прогиб и общая устойчивость || Deflection and overall stability
      - Нормальные напряжения в поясах || The normal stress in the flanges
      - Ширина и толщина сжатого пояса || The width and thickness of the top flange
    why: Стенка несёт почти всю поперечную силу и, будучи тонкой, может выпучиться. || The web carries nearly all the shear and, being thin, can buckle.
  - skills: [girder-sizing]
    ask: Почему пояса балки на двух опорах можно сузить у опор? || Why may the flanges of a simple span be narrower near the supports?
    right: Там меньше изгибающий момент || The bending moment is smaller there
    wrong:
      - Там меньше поперечная сила || The shear force is smaller there
      - Там выше сопротивление стали || The steel is stronger there
      - Там стенка не работает на срез || The web carries no shear there
    why: Пояса подбирают по моменту, а он к опорам убывает до нуля. || Flanges are sized for the moment, which falls to zero at the supports.
  - skills: [girder-strength]
    ask: Какая часть двутавра воспринимает большую часть поперечной силы? || Which part of an I carries most of the shear force?
    right: Стенка || The web
    wrong:
      - Сжатый пояс || The compressed flange
      - Растянутый пояс || The stretched flange
      - Оба пояса поровну || Both flanges equally
    why: По формуле $QS/(It)$ напряжения велики там, где сечение узко. || By $QS/(It)$ the stress is large where the section is narrow.
  - skills: [girder-strength]
    ask: Коэффициент использования сечения по прочности равен 0,6. Что это значит? || A section's utilisation in strength is 0.6. What does that mean?
    right: Прочность обеспечена с большим запасом || It is strong enough, with a large reserve
    wrong:
      - Прочности не хватает на 40 % || It is 40 % too weak
      - В 60 % сечения достигнута текучесть стали || The steel has yielded in 60 % of the section
      - Прогиб составляет 60 % предельного || Its deflection is 60 % of the limit
    why: Это отношение напряжения к расчётному сопротивлению; предел — единица. || It is the stress over the design strength, and its limit is one.
  - skills: [girder-strength]
    ask: В каком волокне несимметричного двутавра из одной стали раньше начнётся текучесть при изгибе? || Which fibre of an unsymmetric I of one steel yields first in bending?
    right: В крайнем у меньшего пояса || The outer one of the smaller flange
    wrong:
      - В крайнем у большего пояса || The outer one of the larger flange
      - На нейтральной оси || That on the neutral axis
      - В обоих крайних одновременно || Both outer ones at once
    why: Центр тяжести смещён к большему поясу, и меньший оказывается дальше от оси. || The centroid lies nearer to the larger flange, which leaves the smaller farther from the axis.
  - skills: [girder-stiffness]
    ask: По какой нагрузке проверяют прогиб балки? || Under which load is a girder's deflection checked?
    right: По нормативной || The service load
    wrong:
      - По расчётной || The design load
      - По разрушающей || The failure load
      - Только по собственному весу || Its own weight alone
    why: Прогиб относится к нормальной эксплуатации, поэтому коэффициент надёжности по нагрузке не вводят. || Deflection concerns normal use, so the load's partial factor is not applied.
  - skills: [girder-stiffness]
    ask: Балка не проходит по прогибу. Что поможет? || A girder deflects too much. What will help?
    right: Увеличить высоту сечения || A deeper section
    wrong:
      - Взять более прочную сталь || A stronger steel
      - Увеличить катет поясных швов || Larger flange welds
      - Чаще поставить рёбра жёсткости || Closer stiffeners
    why: Прогиб зависит от $EI$; модуль у всех сталей один, а момент инерции быстро растёт с высотой. || Deflection goes by $EI$. All steels have one modulus, and the inertia grows fast with the depth.
  - skills: [local-stability, column-plates]
    ask: От чего прежде всего зависит местная устойчивость сжатого свеса пояса? || What matters most for the local stability of a compressed flange's overhang?
    right: От отношения ширины к толщине || Its width over its thickness
    wrong:
      - От площади его сечения || The area of its section
      - От катета поясного шва || The leg of the flange weld
      - От временного сопротивления стали || The steel's tensile strength
    why: Критическое напряжение пластинки пропорционально квадрату отношения толщины к ширине. || A plate's critical stress goes as the square of its thickness over its width.
  - skills: [local-stability, column-plates]
    ask: Сталь заменили более прочной и используют полностью. Что стало с предельным отношением свеса к толщине? || A stronger steel is taken, and used in full. What happens to the limit of an overhang's width over its thickness?
    right: Оно уменьшилось || It falls
    wrong:
      - Оно увеличилось || It grows
      - Оно не изменилось || It stays the same
      - Ограничение отпало || The limit no longer applies
    why: Напряжения стали выше, а модуль упругости прежний; предел содержит $\sqrt{E/R_y}$. || The stress is higher and the modulus the same; the limit holds $\sqrt{E/R_y}$.
  - skills: [local-stability, column-plates]
    ask: Почему стенке разрешают большее отношение ширины к толщине, чем свесу пояса? || Why may a web have a larger ratio of width to thickness than a flange's overhang?
    right: Она закреплена по двум продольным краям || It is held along both its long edges
    wrong:
      - Её всегда делают из более прочной стали || It is always made of a stronger steel
      - В ней нет сжимающих напряжений || It has no compressive stress
      - Её выпучивание не зависит от толщины || Its buckling does not depend on its thickness
    why: У свеса один край свободен, и он выпучивается при гораздо меньшем напряжении. || An overhang has one free edge, and buckles at a much lower stress.
  - skills: [local-stability]
    ask: Какой пояс балки проверяют на местную устойчивость? || Which flange of a girder is checked for local stability?
    right: Сжатый || The compressed one
    wrong:
      - Растянутый || The stretched one
      - Более толстый || The thicker one
      - Более узкий || The narrower one
    why: Выпучивание вызывает сжатие; растяжение пластинку выпрямляет. || It is compression that buckles a plate; tension straightens it.
  - skills: [local-stability]
    ask: Что прежде всего повышают более частые поперечные рёбра? || What do closer transverse stiffeners chiefly raise?
    right: Критическое касательное напряжение стенки || The web's critical shear stress
    wrong:
      - Момент сопротивления сечения балки || The section modulus of the girder
      - Расчётное сопротивление стали стенки срезу || The design shear strength of the web's steel
      - Изгибную жёсткость всей балки || The bending stiffness of the whole girder
    why: Рёбра пересекают наклонные волны выпучивания от сдвига и уменьшают отсек. || Stiffeners cut across the slanting waves of shear buckling, and make the panel smaller.
  - skills: [local-stability]
    ask: Толщину пластинки удвоили при той же ширине. Во сколько раз выросло её упругое критическое напряжение? || A plate's thickness doubles at the same width. By what factor does its elastic critical stress grow?
    right: 4 || 4
    wrong:
      - 1,41 || 1.41
      - 2 || 2
      - 8 || 8
    why: Оно обратно пропорционально квадрату гибкости пластинки. || It goes inversely as the square of the plate's slenderness.
  - skills: [plastic-bending]
    ask: Как в пластическом шарнире проходит нейтральная ось сечения из одной стали? || Where is the neutral axis in a plastic hinge of one steel?
    right: Делит площадь пополам || It halves the area
    wrong:
      - Всегда через центр тяжести || Always through the centroid
      - Всегда делит высоту пополам || It always halves the depth
      - По краю большего пояса || Along the edge of the larger flange
    why: Напряжения везде равны $R_y$, а силы растяжения и сжатия должны быть одинаковы. || The stress is $R_y$ everywhere, and the tension must equal the compression.
  - skills: [plastic-bending]
    ask: У какого сечения отношение пластического момента к упругому ближе всего к единице? || Which section has its plastic moment nearest to its elastic one?
    right: У двутавра с тонкой стенкой || An I with a thin web
    wrong:
      - У сплошного прямоугольника || A solid rectangle
      - У сплошного круга || A solid circle
      - У квадрата, поставленного на угол || A square set on its corner
    why: Почти весь его материал достигает текучести сразу, и резерва остаётся мало. || Nearly all its material yields at once, which leaves little in reserve.
  - skills: [plastic-bending]
    ask: Что происходит с напряжением в потёкшем волокне при росте момента, если принята диаграмма Прандтля? || In an ideally plastic steel, what happens to the stress in a yielded fibre as the moment grows?
    right: Оно остаётся равным $R_y$ || It stays at $R_y$
    wrong:
      - Оно растёт пропорционально моменту || It grows in proportion to the moment
      - Оно падает до нуля || It falls to zero
      - Оно растёт до временного сопротивления || It rises to the tensile strength
    why: Добавочный момент воспринимает упругое ядро, которое при этом сужается. || The extra moment goes to the elastic core, which shrinks.
  - skills: [castellated-beams]
    ask: За счёт чего перфорированная балка несёт больше исходного двутавра? || Why does a castellated beam carry more than its parent I-beam?
    right: Она выше при той же массе || It is deeper for the same mass
    wrong:
      - У неё толще стенка || Its web is thicker
      - Резка упрочняет сталь поясов || Cutting strengthens the flanges' steel
      - Отверстия снижают касательные напряжения || The openings lower the shear stress
    why: Те же пояса разнесены дальше, и момент сопротивления растёт. || The same flanges stand farther apart, so the modulus grows.
  - skills: [castellated-beams]
    ask: Откуда в таврах над отверстием добавочные нормальные напряжения? || What causes the extra normal stress in the tees at an opening?
    right: От местного изгиба поперечной силой || Local bending by the shear force
    wrong:
      - От кручения балки вокруг её оси || Torsion of the beam about its axis
      - От смятия стенки над опорой || Bearing of the web at the support
      - От продольной силы во всей балке || An axial force in the whole beam
    why: Каждый тавр передаёт свою часть $Q$ через отверстие, как стержень безраскосной фермы. || Each tee carries its share of $Q$ across the opening, like the chord of a truss with no diagonals.
  - skills: [slender-webs]
    ask: Как работает гибкая стенка после выпучивания от сдвига? || How does a slender web work once it has buckled in shear?
    right: Как растянутый раскос фермы || As a truss diagonal in tension
    wrong:
      - Как сжатый раскос фермы || As a truss diagonal in compression
      - Как второй сжатый пояс || As a second compressed flange
      - Она полностью выключается || It stops working altogether
    why: Вдоль складок стенка по-прежнему может нести растяжение. || Along its folds the web can still carry tension.
  - skills: [slender-webs]
    ask: Какое усилие возникает в поперечных рёбрах балки с гибкой стенкой? || Which force arises in the transverse stiffeners of a slender-web girder?
    right: Сжатие || Compression
    wrong:
      - Растяжение || Tension
      - Кручение || Torsion
      - Никакого || None
    why: Растянутая полоса стенки стягивает пояса, а рёбра служат распорками. || The web's band of tension pulls the flanges together, and the stiffeners prop them apart.
  - skills: [web-insert]
    ask: За счёт чего прежде всего растёт момент инерции двутавра со вставкой в стенку? || What chiefly raises the moment of inertia of an I with an insert in its web?
    right: Половины удаляются от оси || The halves move away from the axis
    wrong:
      - Растут собственные моменты половин || The halves' own moments grow
      - Добавляется момент самой вставки || The insert's own moment is added
      - Добавляется металл сварных швов || The metal of the welds is added
    why: Слагаемые $Aa^2$ половин растут как квадрат расстояния, а вставка лежит у самой оси. || The halves' terms $Aa^2$ grow as the square of the distance, while the insert lies close to the axis.
  - skills: [web-insert]
    ask: Что растёт быстрее с высотой вставки? || Which grows fastest with the depth of the insert?
    right: Момент инерции $I_x$ || The moment of inertia $I_x$
    wrong:
      - Момент сопротивления $W_x$ || The modulus $W_x$
      - Площадь сечения || The area
      - Момент инерции $I_y$ || The moment of inertia $I_y$
    why: Момент сопротивления — это $I_x$, делённый на растущую полувысоту; площадь и $I_y$ меняются мало. || The modulus is $I_x$ over the growing half-depth; the area and $I_y$ change little.
  - skills: [web-insert]
    ask: Как вставка в стенку меняет момент инерции относительно слабой оси? || How does an insert in the web change the moment of inertia about the weak axis?
    right: Почти не меняет || Hardly at all
    wrong:
      - Увеличивает как квадрат высоты || It grows as the square of the depth
      - Увеличивает как первую степень высоты || It grows as the depth
      - Заметно уменьшает || It falls markedly
    why: Его дают полки, а тонкая вставка лежит на самой этой оси. || It comes from the flanges, and the thin insert lies on that very axis.
  - skills: [web-insert]
    ask: Какая характеристика должна удвоиться, чтобы прогиб при той же нагрузке уменьшился вдвое? || Which property must double for the deflection under the same load to halve?
    right: Момент инерции || The moment of inertia
    wrong:
      - Момент сопротивления || The section modulus
      - Площадь сечения || The area
      - Высота сечения || The depth
    why: Прогиб обратно пропорционален $EI$. || Deflection goes inversely as $EI$.
  - skills: [web-insert]
    ask: Какая проверка становится опаснее с ростом высоты вставки при той же толщине? || Which check gets more critical as an insert of the same thickness gets deeper?
    right: Местной устойчивости стенки || The web's local stability
    wrong:
      - Прочности по нормальным напряжениям || Strength in normal stress
      - Прочности стенки на срез || The web's strength in shear
      - Прогиба балки || The deflection
    why: Растёт отношение высоты стенки к толщине; остальные запасы увеличиваются. || The web's ratio of depth to thickness grows, while the other reserves increase.
  - skills: [web-insert]
    ask: Где лежит центр тяжести половины двутавра, разрезанного вдоль стенки? || An I is cut along its web. Where is the centroid of one half?
    right: На расстоянии $2S_x/A$ от разреза || At $2S_x/A$ from the cut
    wrong:
      - На расстоянии $h/4$ от разреза || At $h/4$ from the cut
      - На расстоянии $S_x/A$ от разреза || At $S_x/A$ from the cut
      - На расстоянии $h/2$ от разреза || At $h/2$ from the cut
    why: Табличный статический момент полусечения делят на его площадь $A/2$. || The table's first moment of the half-section is divided by its area, $A/2$.
  - skills: [plastic-bending]
    ask: Чему равно отношение пластического момента к упругому для прямоугольника? || What is a rectangle's plastic moment over its elastic one?
    right: 1,5 || 1.5
    wrong:
      - 1 || 1
      - 1,12 || 1.12
      - 2 || 2
    why: Пластический момент сопротивления равен $bh^2/4$, упругий — $bh^2/6$. || The plastic modulus is $bh^2/4$, and the elastic one $bh^2/6$.
  - skills: [plastic-bending]
    ask: Как распределены деформации по высоте сечения, часть которого потекла? || How is the strain spread over the depth of a section that has partly yielded?
    right: По прямой || Linearly
    wrong:
      - Так же, как напряжения || Just as the stress is
      - Равномерно || Evenly
      - По параболе || As a parabola
    why: Сечения остаются плоскими и за пределом упругости; меняется только связь напряжений с деформациями. || Sections stay plane beyond yield too; only the law that gives the stress changes.
  - skills: [plastic-bending]
    ask: Деформация крайних волокон симметричного сечения вчетверо больше деформации текучести. Какую долю высоты занимает упругое ядро? || The outer fibres of a symmetric section have four times the yield strain. What share of the depth is still elastic?
    right: 1/4 || 1/4
    wrong:
      - 1/2 || 1/2
      - 3/4 || 3/4
      - 1/16 || 1/16
    why: Деформация пропорциональна расстоянию от нейтральной оси. || The strain is in proportion to the distance from the neutral axis.
  - skills: [web-insert]
    ask: Как меняется масса балки с высотой вставки постоянной толщины? || How does a beam's mass change with the depth of an insert of constant thickness?
    right: Растёт линейно || It grows linearly
    wrong:
      - Растёт как квадрат || It grows as the square
      - Растёт как куб || It grows as the cube
      - Не меняется || It stays the same
    why: К прежней площади добавляется $tx$. || The area $tx$ is added to the old one.
  - skills: [web-insert]
    ask: Почему высоту вставки удобно искать подбором? || Why is the insert's depth best found by trial?
    right: Уравнение для неё кубическое || Its equation is a cubic
    wrong:
      - Неизвестных больше, чем уравнений || There are more unknowns than equations
      - Момент инерции с ней то растёт, то падает || The inertia now grows with it and now falls
      - От неё зависит модуль упругости || Young's modulus depends on it
    why: В $I_1$ входят квадрат и куб высоты, а растёт он монотонно, так что хватает нескольких проб. || The depth enters $I_1$ squared and cubed, and $I_1$ grows steadily, so a few trials are enough.
  - skills: [web-insert]
    ask: Какое усилие воспринимают продольные швы, которыми приварена вставка? || Which force do the lengthwise welds of the insert carry?
    right: Сдвигающее, от поперечной силы || The shear flow from the shear force
    wrong:
      - Весь изгибающий момент сечения || The section's whole bending moment
      - Крутящий момент в балке || A torque in the beam
      - Никакого, они только связующие || None; they merely hold the parts in place
    why: Без них половины сдвигались бы друг по другу и работали как две отдельные балки. || Without them the halves would slide on each other, and work as two separate beams.
  - skills: [web-insert]
    ask: Почему момент инерции исходного двутавра нельзя просто перенести на половину высоты вставки? || Why can the parent I's moment of inertia not simply be transferred by half the insert's depth?
    right: Перенос ведут от центральной оси каждой половины || A transfer starts from each half's own centroidal axis
    wrong:
      - Формула переноса не годится для прокатных профилей || The parallel-axis formula does not hold for rolled shapes
      - Половины отодвигаются на полную высоту вставки || The halves move by the whole depth of the insert
      - После разрезки у половин меняется площадь сечения || The halves change their area when they are cut apart
    why: Линия разреза не проходит через центр тяжести половины, и её статический момент относительно этой линии не равен нулю. || The cut does not pass through a half's centroid, so the half's first moment about it is not zero.
