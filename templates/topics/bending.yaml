title: Изгиб и эпюры || Bending and diagrams
order: 14
