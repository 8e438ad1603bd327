title: Швеллеры гнутые равнополочные || Cold-formed channels
source: ГОСТ 8278-83, по неофициальной копии; сверены с расчётом по контуру. || GOST 8278-83, from an unofficial copy; checked against the outlines.
subscript: шв || C
