params: {profile: any}
steps:
  - use: linked-beams
    with: {A_link: profile.A, I_x_link: profile.Iy, I_y_link: profile.Ix}
