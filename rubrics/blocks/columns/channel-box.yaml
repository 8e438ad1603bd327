# Two channels welded toe to toe.
params: {profile: any}
skill: steel-section
steps:
  - use: two-branches
  - quantity: b
    label: Расстояние между центрами тяжести швеллеров || Distance between the channels' centroids
    unit: cm
    formula: 2 * (profile.b - profile.z0)
    hint: В сортаменте $z_0$ отсчитано от наружной грани стенки. || The catalogue measures $z_0$ from the back of the web.
    mistakes:
      - id: back-to-back
        formula: 2 * profile.z0
        message: Так было бы у швеллеров, составленных стенками. || That would hold for channels set back to back.
      - id: outer-width
        formula: 2 * profile.b
        message: Это габарит коробки, а не расстояние между центрами тяжести. || That is the width of the box, not the distance between centroids.
      - id: flange-width
        since: 2
        formula: profile.b
        message: Центр тяжести швеллера лежит не посередине полки. || A channel's centroid is not at the middle of its flange.
      - id: centroid-taken-once
        since: 2
        formula: 2 * profile.b - profile.z0
        message: Расстояние $z_0$ вычитают с обеих сторон. || The distance $z_0$ is taken off on both sides.
  - use: branch-inertia
