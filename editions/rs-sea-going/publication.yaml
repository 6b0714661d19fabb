rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 1.1.1 and 3.5.11; the clause of circular letter 314-26-1611c

publication:
  title: Rules for the Classification and Construction of Sea-Going Ships
  title_ru: Правила классификации и постройки морских судов
  part: Part IV, Stability
  part_ru: Часть IV «Остойчивость»
  scope: NOT (type = 'fishing' AND length < 24)
  dates: [contract_date, keel_date, review_date]
  option_months: 12
  known_to: 2024-04-15
