like: girder-splice
given:
  M: {from: 14400 * t^3 * 210 MPa, to: 14400 * t^3 * 310 MPa}
well_posed:
  # With physical inspection the splice is strong enough.
  - sigma_f <= R_y_f
  - sigma_weld_w <= 1.15 * R_y_w
