rules: rs-equipment
source: The cover and the clause of circular letter 314-15-1775c

publication:
  title: Rules for the Equipment of Sea-Going Ships
  title_ru: Правила по оборудованию морских судов
  part: Part II, Life-Saving Appliances
  part_ru: Часть II «Спасательные средства»
  scope: rescue_boat_exemption
  dates: [contract_date, review_date]
  option_months: 12
  known_to: 2022-06-01
