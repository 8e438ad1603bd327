title: Трубы бесшовные || Seamless tubes
source: Размеры — ГОСТ 8732-78, по двум неофициальным копиям; характеристики вычислены. || Sizes to GOST 8732-78, from two unofficial copies; the properties are computed.
subscript: труб || tube
