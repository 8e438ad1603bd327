title: Швеллеры || Channels
source: ГОСТ 8240 || GOST 8240
printed_in: [handbook/1.2.b, katkalo-2022/A.4]
subscript: шв || C
