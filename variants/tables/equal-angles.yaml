title: Уголки равнополочные || Equal angles
source: ГОСТ 8509 || GOST 8509
printed_in: [handbook/1.2.g, katkalo-2022/A.1]
subscript: уг || L
