rules: rs-equipment
source: Circular letter 314-15-1775c, Appendix 2, items 2 to 4
document: 314-15-1775c

provisions:
  - paragraph: 3.1.2.4
    id: passenger_exemption
    title: Exemption of a passenger ship
    title_ru: Освобождение пассажирского судна
    summary: >-
      Her size, her handling, the rescue services nearby and the weather make a rescue boat
      unnecessary.
    summary_ru: >-
      Размеры, маневренность, близость спасательных служб и погодные условия делают дежурную шлюпку
      необязательной.
    treatment: surveyor
    applies: type = 'passenger'

  - paragraph: 4.1.3.2
    id: cargo_exemption
    title: Exemption of a cargo ship or a tug
    title_ru: Освобождение грузового судна или буксира
    summary: Her size and her handling make a rescue boat unnecessary.
    summary_ru: Размеры и маневренность делают дежурную шлюпку необязательной.
    treatment: surveyor
    applies: type NOT IN ('passenger', 'fishing')

  - paragraph: 5.1.1.4.2
    id: fishing_exemption
    title: Exemption of a fishing vessel
    title_ru: Освобождение рыболовного судна
    summary: She carries another craft or appliance for taking a person from the water.
    summary_ru: На судне есть другое средство или устройство для подъема человека из воды.
    treatment: surveyor
    applies: type = 'fishing'
