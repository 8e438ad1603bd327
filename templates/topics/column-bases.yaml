title: Базы колонн || Column bases
order: 170
