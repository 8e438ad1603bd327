title: Статически неопределимые балки и рамы || Indeterminate beams and frames
order: 18
