# Shafts in torsion, springs and fatigue.
questions:
  - skills: [torsion]
    ask: Где в круглом вале при кручении касательные напряжения наибольшие? || Where is the shear stress largest in a round shaft in torsion?
    right: На поверхности || At the surface
    wrong:
      - На оси || On the axis
      - На половине радиуса || At half the radius
      - Они везде одинаковы || It is the same everywhere
    why: Сдвиг, а с ним и напряжение, пропорционален расстоянию от оси. || The shear strain, and with it the stress, is in proportion to the distance from the axis.
  - skills: [torsion]
    ask: Диаметр сплошного вала удвоили при том же крутящем моменте. Во сколько раз уменьшился угол закручивания? || A solid shaft's diameter doubles under the same torque. By what factor does its twist fall?
    right: 16 || 16
    wrong:
      - 2 || 2
      - 4 || 4
      - 8 || 8
    why: Угол обратно пропорционален $I_p = \pi d^4/32$. || The twist goes inversely as $I_p = \pi d^4/32$.
  - skills: [torsion]
    ask: Где при кручении прямоугольного сечения напряжение наибольшее? || Where is the stress largest in a rectangle in torsion?
    right: В середине длинной стороны || At the middle of a long side
    wrong:
      - В середине короткой стороны || At the middle of a short side
      - В углах, дальше всего от центра || At the corners, farthest from the centre
      - В центре тяжести сечения || At the section's centroid
    why: Поток напряжений гуще всего там, где сечение узко; в углах и в центре напряжение равно нулю. || The flow of stress is densest where the section is narrow; at the corners and the centre the stress is zero.
  - skills: [torsion]
    ask: Почему формула $\tau = T\rho/I_p$ не годится для некруглого сечения? || Why does $\tau = T\rho/I_p$ fail for a section that is not round?
    right: Сечение не остаётся плоским || The section does not stay plane
    wrong:
      - В нём не выполняется закон Гука || Hooke's law does not hold in it
      - У него нет полярного момента инерции || It has no polar moment of inertia
      - В нём возникает изгибающий момент || A bending moment arises in it
    why: Формула выведена из гипотезы плоских сечений, а некруглое сечение депланирует. || The formula assumes that sections stay plane, and a non-round one warps.
  - skills: [torsion]
    ask: Как разрушается при кручении круглый чугунный образец? || How does a round cast-iron specimen break in torsion?
    right: По винтовой линии под 45° || Along a helix at 45°
    wrong:
      - По поперечному сечению || Across its section
      - Трещинами вдоль оси || By cracks along the axis
      - С образованием шейки || By necking
    why: При чистом сдвиге наибольшее растяжение действует под 45° к оси, а чугун слабее всего на отрыв. || In pure shear the largest tension acts at 45° to the axis, and cast iron is weakest in tension.
  - skills: [torsion, shaft-design]
    ask: Почему полый вал легче равнопрочного сплошного? || Why is a hollow shaft lighter than a solid one of equal strength?
    right: Материал у оси почти не работает || The material near the axis does little work
    wrong:
      - Его наружный диаметр меньше || Its outer diameter is smaller
      - На него приходится меньший крутящий момент || It takes a smaller torque
      - Для него выше допускаемое напряжение || Its allowable stress is higher
    why: У оси малы и напряжение, и его плечо, поэтому сердцевина передаёт малую долю момента. || Near the axis both the stress and its arm are small, so the core carries little of the torque.
  - skills: [shaft-design]
    ask: Диаметр стального вала определила жёсткость. Что даст более прочная сталь? || Stiffness governs a steel shaft's diameter. What will a stronger steel give?
    right: Диаметр останется прежним || The same diameter
    wrong:
      - Диаметр можно будет уменьшить || A smaller diameter
      - Уменьшится угол закручивания || A smaller twist
      - Уменьшатся напряжения в вале || Smaller stresses in the shaft
    why: В условие жёсткости входит модуль сдвига, а он от прочности стали почти не зависит. || The stiffness condition holds the shear modulus, which hardly depends on the steel's strength.
  - skills: [shaft-design, torque]
    ask: Где выгоднее поставить ведущий шкив на валу с несколькими ведомыми? || Where is the driving pulley best placed on a shaft with several driven ones?
    right: Между ведомыми || Between the driven ones
    wrong:
      - На одном из концов вала || At one end of the shaft
      - С краю, рядом с самым мощным || At the end next to the most powerful
      - Его место не влияет на диаметр || Its place does not affect the diameter
    why: Тогда момент расходится в две стороны, и ни один участок не передаёт его целиком. || Its couple then goes two ways, and no segment carries all of it.
  - skills: [springs]
    ask: Какое усилие — главное в проволоке пружины сжатия с малым шагом? || Which internal force matters most in the wire of a close-coiled compression spring?
    right: Крутящий момент || The torque
    wrong:
      - Изгибающий момент || The bending moment
      - Продольная сила || The axial force
      - Поперечная сила || The shear force
    why: Осевая сила лежит почти в плоскости сечения проволоки и действует с плечом $D/2$. || The spring's force lies almost in the plane of the wire's section, and has the arm $D/2$.
  - skills: [springs]
    ask: От пружины отрезали половину витков. Что стало с её жёсткостью? || Half of a spring's coils are cut off. What happens to its stiffness?
    right: Выросла вдвое || It doubles
    wrong:
      - Уменьшилась вдвое || It halves
      - Не изменилась || It stays the same
      - Выросла вчетверо || It grows four times
    why: Каждый виток даёт ту же осадку, а витков стало вдвое меньше. || Each coil gives the same travel, and there are half as many.
  - skills: [springs]
    ask: Как число витков влияет на напряжение в пружине при заданной силе? || How does the number of coils affect a spring's stress under a given force?
    right: Не влияет || Not at all
    wrong:
      - Напряжение ему пропорционально || The stress is in proportion to it
      - Напряжение ему обратно пропорционально || The stress goes inversely as it
      - Напряжение падает как корень из него || The stress falls as its square root
    why: Каждый виток передаёт всю силу; число витков входит только в осадку. || Each coil passes on the whole force; their number enters only the travel.
  - skills: [springs]
    ask: В какой точке сечения витка напряжение наибольшее? || At which point of a coil's section is the stress largest?
    right: В ближайшей к оси пружины || That nearest to the spring's axis
    wrong:
      - В самой далёкой от оси пружины || That farthest from the spring's axis
      - В верхней точке сечения проволоки || The top of the wire's section
      - В центре сечения проволоки || The centre of the wire's section
    why: Там напряжения от кручения и от поперечной силы складываются, а волокна самые короткие. || There the stresses from torsion and from the shear force add, and the fibres are shortest.
  - skills: [springs]
    ask: Две пружины жёсткостью $c$ каждая стоят одна за другой. Какова общая жёсткость? || Two springs, each of stiffness $c$, stand end to end. What is their joint stiffness?
    right: $c/2$ || $c/2$
    wrong:
      - $c$ || $c$
      - $2c$ || $2c$
      - $c/4$ || $c/4$
    why: Сила у них общая, а осадки складываются. || They carry one force, and their travels add.
  - skills: [springs]
    ask: Диаметр витка удвоили при той же проволоке, силе и числе витков. Во сколько раз выросла осадка? || The coil diameter doubles, with the same wire, force and number of coils. By what factor does the travel grow?
    right: 8 || 8
    wrong:
      - 2 || 2
      - 4 || 4
      - 16 || 16
    why: Вдвое растут крутящий момент, длина проволоки и плечо, на котором угол переходит в осадку. || The torque doubles, and so do the wire's length and the arm that turns twist into travel.
  - skills: [stress-cycles]
    ask: Напряжение меняется от −40 до 120 МПа. Чему равна амплитуда цикла, в МПа? || A stress varies from −40 to 120 MPa. What is the cycle's amplitude, in MPa?
    right: 80 || 80
    wrong:
      - 40 || 40
      - 120 || 120
      - 160 || 160
    why: Амплитуда — полуразность крайних напряжений с учётом их знаков. || The amplitude is half the difference of the extreme stresses, with their signs.
  - skills: [stress-cycles]
    ask: Вал вращается под неподвижной постоянной поперечной силой. По какому циклу меняются напряжения изгиба? || A shaft turns under a steady transverse force that stays in place. What is the cycle of its bending stress?
    right: По симметричному || Fully reversed
    wrong:
      - По отнулевому || From zero to a peak
      - Они не меняются || The stress does not vary
      - По знакопостоянному с малой амплитудой || Of one sign, with a small amplitude
    why: За оборот каждое волокно проходит и растянутую, и сжатую зоны. || In one turn each fibre passes through both the stretched and the compressed zone.
  - skills: [stress-cycles]
    ask: При одинаковом наибольшем напряжении какой коэффициент асимметрии цикла опаснее? || For the same peak stress, which stress ratio is the most dangerous?
    right: −1 || −1
    wrong:
      - 0 || 0
      - 0,5 || 0.5
      - 1 || 1
    why: Усталость определяет прежде всего амплитуда, а она наибольшая в симметричном цикле. || Fatigue goes mainly by the amplitude, which is largest in a fully reversed cycle.
  - skills: [fatigue-safety]
    ask: Что повысит выносливость ступенчатого вала? || What raises the fatigue strength of a stepped shaft?
    right: Больший радиус галтели || A larger fillet radius
    wrong:
      - Больший перепад диаметров || A larger step in diameter
      - Более грубая обточка поверхности || A rougher turned surface
      - Кольцевая канавка малого радиуса || A sharp groove round it
    why: Плавный переход снижает концентрацию напряжений, с которой начинается трещина. || A smooth transition lowers the stress concentration from which a crack starts.
  - skills: [fatigue-safety]
    ask: Как предел выносливости крупной детали соотносится с пределом малого образца из той же стали? || How does a large part's endurance limit compare with a small specimen's of the same steel?
    right: Он ниже || It is lower
    wrong:
      - Он выше || It is higher
      - Он такой же || It is the same
      - Он равен пределу текучести || It equals the yield stress
    why: В большом объёме напряжённого металла вероятнее дефект; это учитывает масштабный коэффициент. || A larger volume of stressed metal is likelier to hold a flaw; the size factor allows for that.
  - skills: [fatigue-safety]
    ask: Запасы по изгибу и по кручению равны 3 и 4. Чему равен общий запас? || The safety factors in bending and in torsion are 3 and 4. What is the joint one?
    right: 2,4 || 2.4
    wrong:
      - 3 || 3
      - 3,5 || 3.5
      - 5 || 5
    why: Он равен $3 \cdot 4/\sqrt{3^2 + 4^2}$ и всегда меньше каждого из двух. || It is $3 \cdot 4/\sqrt{3^2 + 4^2}$, and is always less than either.
