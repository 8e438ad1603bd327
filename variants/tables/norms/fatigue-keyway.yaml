title: Концентрация напряжений у шпоночного паза || Stress concentration at a keyway
source:
  ru: Столбцы recalled по источнику не подтверждены, поэтому задачи приводят эти значения в условии. Столбцы din743 вычислены по DIN 743 и включают посадку ступицы и шероховатость.
  en: The recalled columns are unconfirmed, so tasks print those values as given data. The din743 columns are computed by DIN 743 and include the hub's fit and the finish.
