# From the consumable to the governing section of a fillet weld.
params: {process: any, R_y: MPa, R_un: MPa}
steps:
  - use: weld-consumable
    with: {low_alloy: R_y > 280 MPa}
  - use: weld-factors
  - use: weld-plane
