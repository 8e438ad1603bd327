like: unsymmetric-girder-weld
numbered: 70
