title: Двутавры || I-beams
source: ГОСТ 8239 || GOST 8239
printed_in: [handbook/1.2.a, katkalo-2022/A.3]
subscript: дв || I
