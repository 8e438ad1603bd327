title: Коэффициент качества поверхности || Surface factor
source: Величины, обратные приведённым в открытой копии таблицы из курса деталей машин; с печатным изданием не сверены. || Reciprocals of the values in a public copy of a machine-design table; not compared with a printed edition.
