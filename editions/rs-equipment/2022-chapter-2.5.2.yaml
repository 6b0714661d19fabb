rules: rs-equipment
source: Circular letter 314-15-1775c, Appendix 2, 2.5.2
document: 314-15-1775c

provisions:
  - paragraph: 2.5.2.1
    title: Ships that may be exempted
    title_ru: Суда, которые могут быть освобождены
    applies: NOT lifeboat_as_rescue_boat
    readings: [eligible_ships]
    criteria:
      - id: exemption_size
        title: Gross tonnage
        title_ru: Валовая вместимость
        paragraph: 2.5.2.1.1
        per: ship
        applies: type NOT IN ('passenger', 'fishing')
        actual: gross_tonnage
        less_than: 500
        decimals: 0
        relies_on: [4.1.3.2]
      - id: exemption_size
        title: Length
        title_ru: Длина
        paragraph: 2.5.2.1.2
        per: ship
        applies: type = 'passenger'
        actual: length
        less_than: 30
        unit: m
        decimals: 2
        relies_on: [3.1.2.4]
      - id: exemption_size
        title: Length
        title_ru: Длина
        paragraph: 2.5.2.1.3
        per: ship
        applies: type = 'fishing'
        actual: length
        less_than: 75
        unit: m
        decimals: 2
        relies_on: [5.1.1.4.2]
      - id: exemption_service
        title: In area R3, or a tug under 30 m
        title_ru: Район R3 либо буксир длиной менее 30 м
        paragraph: 2.5.2.1.1
        per: ship
        applies: type NOT IN ('passenger', 'fishing')
        holds: (type = 'tug' AND length < 30) OR navigation_area = 'R3'
        relies_on: [4.1.3.2]
      - id: exemption_service
        title: No international voyages
        title_ru: Без международных рейсов
        paragraph: 2.5.2.1.2
        per: ship
        applies: type = 'passenger'
        holds: NOT international_voyages
        relies_on: [3.1.2.4]

  - paragraph: 2.5.2.2
    title: Conditions of the exemption
    title_ru: Условия освобождения
    applies: NOT lifeboat_as_rescue_boat
    criteria:
      - id: equal_safety
        title: Equal safety
        title_ru: Равный уровень безопасности
        per: ship
        unmet: manual
        note: >-
          She is as safe as with a rescue boat, and can come alongside a person. Her recovery gear
          is ready and to the rules, and she has fixed towing gear and a sea anchor.
        note_ru: >-
          Безопасность не ниже, чем с дежурной шлюпкой; судно может подойти к человеку. Средство
          подъема готово и отвечает правилам; есть стационарное буксирное устройство и плавучий
          якорь.
      - id: recovery_load
        title: Static load of the lifting gear
        title_ru: Статическая нагрузка грузоподъемного устройства
        paragraph: 2.5.2.2.3
        per: ship
        applies: recovery_means = 'lifting_gear'
        actual: recovery_load
        at_least: 200
        unit: kg
        decimals: 0
        remedy: Fit stronger gear, or a means of rescue or a rescue net, and declare recovery_means.
        remedy_ru: >-
          Установите более мощное устройство либо средство спасания или спасательную сеть и заявите
          recovery_means.
      - id: tow_rope
        title: Buoyant rope for towing rafts
        title_ru: Плавучий трос для буксировки плотов
        paragraph: 2.5.2.2.4
        per: ship
        actual: tow_rope_length
        at_least: 50
        unit: m
        decimals: 1

  - paragraph: 2.5.2.3
    title: Time in the water is the main measure
    title_ru: Главный критерий — время пребывания в воде
    treatment: informative

  - paragraph: 2.5.2.4
    id: rescue_functions
    title: The work of a rescue boat
    title_ru: Функции дежурной шлюпки
    summary: The ship herself can find a person, recover them and bring them aboard.
    summary_ru: Судно само может обнаружить человека, поднять его из воды и доставить на борт.
    treatment: surveyor
    applies: NOT lifeboat_as_rescue_boat

  - paragraph: 2.5.2.5
    title: A lifeboat in place of a rescue boat
    title_ru: Спасательная шлюпка вместо дежурной
    applies: lifeboat_as_rescue_boat
    criteria:
      - id: lifeboat
        title: A lifeboat stands in for the rescue boat
        title_ru: Спасательная шлюпка заменяет дежурную
        per: ship
        holds: lifeboat_as_rescue_boat
        note: With such a lifeboat no rescue boat is needed, and no exemption.
        note_ru: При такой шлюпке не нужны ни дежурная шлюпка, ни освобождение.
      - id: lifeboat_fitness
        title: The lifeboat and its davit
        title_ru: Шлюпка и ее спусковое устройство
        per: ship
        unmet: manual
        note: Both meet what 6.19 asks of a rescue boat and its launching gear.
        note_ru: Они отвечают требованиям 6.19 к дежурной шлюпке и ее устройству.

  - paragraph: 2.5.2.6
    title: Time to return to a person overboard
    title_ru: Время возвращения к человеку за бортом
    applies: NOT lifeboat_as_rescue_boat
    readings: [return_time]
    quantities:
      - name: turn_speed
        title: Mean speed in the turn
        title_ru: Средняя скорость на маневре
        formula: speed * (1 - 0.0117 * 35)
        unit: kn
      - name: loaded_diameter
        title: Tactical diameter, loaded
        title_ru: Тактический диаметр циркуляции в грузу
        formula: 0.263 * length * pow(block_coefficient * breadth / length, -1.14)
        unit: m
      - name: ballast_diameter
        title: Tactical diameter, in ballast
        title_ru: Тактический диаметр циркуляции в балласте
        formula: 0.353 * length * pow(block_coefficient * breadth / length, -1.08)
        unit: m
      - name: loaded_return
        title: Time to return, loaded
        title_ru: Время возвращения в грузу
        formula: 4.5 * loaded_diameter / (turn_speed * 0.514 * 60)
        unit: min
      - name: ballast_return
        title: Time to return, in ballast
        title_ru: Время возвращения в балласте
        formula: 4.5 * ballast_diameter / (turn_speed * 0.514 * 60)
        unit: min
      - name: longer_return
        title: The longer time
        title_ru: Большее время
        formula: max(loaded_return, ballast_return)
        unit: min
    criteria:
      - id: return_time
        title: Time to return to a person overboard
        title_ru: Время возвращения к человеку за бортом
        paragraph: 2.5.2.6.1
        per: ship
        actual: longer_return
        at_most: 5
        unit: min
        decimals: 2
      - id: return_time
        title: Time to return to a person overboard
        title_ru: Время возвращения к человеку за бортом
        paragraph: 2.5.2.6.1
        per: ship
        effect: relaxes
        applies: (given(water_temperature) OR longer_return <= 10) AND water_temperature > 10
        actual: longer_return
        at_most: 10
        unit: min
        decimals: 2
        note: The water must be documented to stay above 10 °C.
        note_ru: Должно быть документально подтверждено, что вода теплее 10 °C.

  - paragraph: 2.5.2.7
    id: exemption_documents
    title: Documents for the exemption
    title_ru: Документы для освобождения
    summary: >-
      The Register grants it on an engineering analysis, and on drawings of any added equipment.
    summary_ru: >-
      Регистр предоставляет его по инженерному анализу и проектам установки дополнительного
      оборудования.
    treatment: surveyor
    applies: NOT lifeboat_as_rescue_boat
