title: Ширины листовой и широкополосной стали || Widths of plates and wide flats
source: ГОСТ 82-70, по неофициальной копии. Ширины от 1100 мм (ГОСТ 19903) не подтверждены, и оценки от них не зависят. || GOST 82-70, from an unofficial copy. Widths from 1100 mm (GOST 19903) are unconfirmed, and no mark depends on them.
