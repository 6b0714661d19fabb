rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.4
document: 2024

provisions:
  - paragraph: 3.4
    title: Tankers
    title_ru: Наливные суда
    treatment: heading
    applies: type = 'tanker' OR bunkering_or_recovery

  - paragraph: 3.4.1.1
    title: Loaded departure of a tanker
    title_ru: Отход наливного судна с грузом
    applies: type = 'tanker'
    criteria:
      - id: loading_conditions
        role: loaded_departure
        title: full cargo to the summer or tropical load line, full stores, no ballast
        title_ru: полный груз по летнюю или тропическую марку, полные запасы, без балласта

  - paragraph: 3.4.1.2
    title: Loaded arrival of a tanker
    title_ru: Приход наливного судна с грузом
    applies: type = 'tanker'
    criteria:
      - id: loading_conditions
        role: loaded_arrival
        title: full cargo, 10 % of stores
        title_ru: полный груз, 10 % запасов

  - paragraph: 3.4.1.3
    title: Departure of a tanker in ballast
    title_ru: Отход наливного судна без груза
    applies: type = 'tanker'
    criteria:
      - id: loading_conditions
        role: ballast_departure
        title: no cargo, full stores
        title_ru: без груза, полные запасы

  - paragraph: 3.4.1.4
    title: Arrival of a tanker in ballast
    title_ru: Приход наливного судна без груза
    applies: type = 'tanker'
    criteria:
      - id: loading_conditions
        role: ballast_arrival
        title: no cargo, 10 % of stores
        title_ru: без груза, 10 % запасов
      - id: spill_well
        title: Water inside spill coamings
        title_ru: Вода внутри комингсов от разлива
        per: ship
        unmet: manual
        note: In every condition, GM allows for sea water in any well that the coamings form.
        note_ru: >-
          Во всех случаях загрузки метацентрическая высота учитывает воду в колодце, образованном
          комингсами.

  - paragraph: 3.4.2
    title: Bunkering and recovery ships
    title_ru: Заправщики и сборщики
    applies: bunkering_or_recovery
    criteria:
      - id: loading_conditions
        role: part_cargo
        title: 75 % of cargo in slack tanks, 50 % of stores, no ballast
        title_ru: 75 % груза со свободными поверхностями, 50 % запасов, без балласта

  - paragraph: 3.4.3
    id: spill_coamings
    title: Liquid inside spill coamings
    title_ru: Жидкость внутри комингсов от разлива
    treatment: not_encoded
    applies: type = 'tanker' AND (spill_coamings OR wide_cargo_tanks)

  - paragraph: 3.4.4
    id: tanker_software
    title: Onboard software of an oil tanker
    title_ru: Бортовая программа нефтеналивного судна
    summary: She has approved software for both intact and damage stability.
    summary_ru: >-
      На судне есть одобренная программа для проверки неповрежденной и аварийной остойчивости.
    treatment: surveyor
    applies: type = 'tanker' AND oil_tanker

  - paragraph: 3.4.5
    id: liquid_transfer
    title: Stability at every stage of liquid transfer
    title_ru: Остойчивость на всех стадиях операций с жидкостями
    treatment: not_encoded
    applies: type = 'tanker' AND (wide_cargo_tanks OR (oil_tanker AND deadweight >= 5000))

  - paragraph: 3.4.6
    id: transfer_conditions
    title: Loading conditions for liquid transfer
    title_ru: Случаи загрузки при операциях с жидкостями
    treatment: not_encoded
    applies: type = 'tanker' AND (wide_cargo_tanks OR (oil_tanker AND deadweight >= 5000))

  - paragraph: 3.4.7
    id: transfer_instructions
    title: Instructions for liquid transfer
    title_ru: Инструкции по операциям с жидкостями
    treatment: not_encoded
    applies: type = 'tanker' AND oil_tanker AND (wide_cargo_tanks OR deadweight >= 5000)
