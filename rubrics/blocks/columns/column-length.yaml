params: {l: m, ends: any}
steps:
  - use: effective-length
  - use: column-effective-length
