title: Толщины листовой и широкополосной стали || Thicknesses of plates and wide flats
source: ГОСТ 19903 и ГОСТ 82-70, по неофициальным копиям; 1 — толщина есть в стандарте. || GOST 19903 and GOST 82-70, from unofficial copies; 1 marks a thickness that the standard lists.
