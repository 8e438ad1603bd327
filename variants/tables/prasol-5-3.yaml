title: Варианты задач о колоннах || Column problem variants
source: Прасол, 2019, таблица 5.3. || Prasol, 2019, table 5.3.
