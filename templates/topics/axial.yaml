title: Растяжение и сжатие || Tension and compression
order: 12
