title: Масштабный коэффициент || Size factor
source: Открытая копия таблицы из курса деталей машин; с печатным изданием не сверена. || A public copy of a machine-design table; not compared with a printed edition.
