# The corner where the normal stress is greatest (way = 1) or least (way = -1). A positive moment stretches the positive side.
params: {way: 1, M_x: kN*m, M_y: kN*m, I_x: cm^4, I_y: cm^4, x_left: cm, x_right: cm, y_top: cm, sigma_N: {unit: MPa, default: 0 MPa}, axial: {default: no}}
steps:
  - choice: corner
    label: Опасная точка || Critical point
    options:
      top-right: правый верхний угол || top right corner
      top-left: левый верхний угол || top left corner
      bottom-left: левый нижний угол || bottom left corner
      bottom-right: правый нижний угол || bottom right corner
    hint: Найдите угол, в котором напряжения от обоих моментов имеют нужный знак. || Find the corner where both moments give stresses of the sign that you want.
    formula: if(way * M_x > 0, if(way * M_y > 0, 'top-right', 'top-left'), way * M_y > 0, 'bottom-right', 'bottom-left')
  - quantity: x
    label: Абсцисса || Abscissa
    unit: cm
    key: false
    formula: if(corner == 'top-right' or corner == 'bottom-right', x_right, x_left)
    mistakes:
      - id: channel-half-width
        since: 2
        formula: sign(if(corner == 'top-right' or corner == 'bottom-right', 1, -1)) * (x_right - x_left) / 2
        message: Центр тяжести швеллера лежит не посередине ширины полки. || A channel's centroid is not at the middle of its flange's width.
  - quantity: y
    label: Ордината || Ordinate
    unit: cm
    key: false
    formula: if(corner == 'top-right' or corner == 'top-left', y_top, -y_top)
  - let: with_axial(bending)
    formula: if(axial, sigma_N + bending, bending)
  - quantity: sigma
    label: Нормальное напряжение || Normal stress
    unit: MPa
    formula: with_axial(M_x * y / I_x + M_y * x / I_y)
    mistakes:
      - id: inertias-swapped
        formula: with_axial(M_x * y / I_y + M_y * x / I_x)
        message: Каждый момент делят на момент инерции относительно той же оси. || Each moment is divided by the moment of inertia about the same axis.
      - id: stresses-as-vectors
        when: not axial
        formula: way * sqrt((M_x * y / I_x)^2 + (M_y * x / I_y)^2)
        message: Оба напряжения направлены вдоль стержня, поэтому складываются алгебраически. || Both stresses act along the bar, so they add algebraically.
      - id: axial-stress-left-out
        when: axial
        formula: M_x * y / I_x + M_y * x / I_y
        message: Не учтено напряжение от продольной силы. || The stress from the axial force is left out.
      - id: channel-half-width
        when: x_right + x_left > 0
        formula: with_axial(M_x * y / I_x + M_y * sign(x) * (x_right - x_left) / 2 / I_y)
        message: Ось $y$ швеллера не делит полку пополам; она проходит на расстоянии $z_0$ от наружной грани стенки. || A channel's axis $y$ does not halve the flange; it lies $z_0$ from the back of the web.
      - id: coordinates-swapped
        since: 2
        formula: with_axial(M_x * x / I_x + M_y * y / I_y)
        message: Момент $M_x$ умножают на ординату точки, а $M_y$ — на абсциссу. || $M_x$ is multiplied by the point's ordinate, and $M_y$ by its abscissa.
      - id: stresses-as-vectors
        since: 2
        formula: with_axial(way * sqrt((M_x * y / I_x)^2 + (M_y * x / I_y)^2))
        when: axial
        message: Оба изгибных напряжения направлены вдоль оси стержня и складываются алгебраически. || Both bending stresses act along the bar, so they add algebraically.
