title: Трубы электросварные || Welded tubes
source: Размеры — ГОСТ 10704-91, по двум неофициальным копиям; характеристики вычислены. || Sizes to GOST 10704-91, from two unofficial copies; the properties are computed.
subscript: труб || tube
