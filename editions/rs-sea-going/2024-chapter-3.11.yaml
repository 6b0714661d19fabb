rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.11
document: 2024

provisions:
  - paragraph: 3.11
    title: Supply vessels
    title_ru: Суда обеспечения
    treatment: heading
    applies: (type = 'supply' OR deck_pipes) AND role <> 'lightship'

  - paragraph: 3.11.1
    id: supply_anchors
    title: Duties of a supply vessel
    title_ru: Назначение судна обеспечения
    summary: >-
      If she may lift the anchors of drilling units, anchor_handling is declared, and the chapter on
      lifting applies.
    summary_ru: >-
      Если судно может поднимать якоря буровых установок, заявлено anchor_handling, и применяется
      глава о грузоподъемных операциях.
    treatment: surveyor

  - paragraph: 3.11.2
    title: Loading conditions of a supply vessel
    title_ru: Случаи загрузки судна обеспечения
    criteria:
      - id: loading_conditions
        paragraph: 3.11.2.1
        role: deck_departure
        title: full deck cargo at its worst, full stores
        title_ru: полный палубный груз в худшем варианте, полные запасы
      - id: loading_conditions
        paragraph: 3.11.2.2
        role: deck_arrival
        title: the same cargo, 10 % of stores
        title_ru: тот же груз, 10 % запасов

  - paragraph: 3.11.3
    id: water_in_pipes
    title: Water in pipes
    title_ru: Вода в трубах
    summary: >-
      Pipes on deck hold water: from 30 % of the pile at a freeboard of 0.015 L down to 10 % at 0.03
      L.
    summary_ru: >-
      В трубах на палубе учтена вода: от 30 % объема штабеля при надводном борте 0,015 L до 10 % при
      0,03 L.
    treatment: surveyor

  - paragraph: 3.11.4
    title: Another set of limits for the curve
    title_ru: Другие нормы для диаграммы
    applies: NOT timber_on_deck
    summary: It may replace 2.2.1 as a whole. The area from 30° to 40° is the same in both.
    summary_ru: Пункт может целиком заменить 2.2.1. Площадь от 30° до 40° в них одинакова.
    readings: [supply_curve]
    criteria:
      - id: area_to_max
        title: Area under the curve up to the maximum
        title_ru: Площадь диаграммы до максимума
        paragraph: 3.11.4.1
        with: max_lever_angle
        actual: area_to_maximum
        at_least: required_area
        unit: m·rad
      - id: lever_30
        title: Greatest lever from 30° on
        title_ru: Наибольшее плечо при крене от 30°
        paragraph: 3.11.4.3
        effect: relaxes
        actual: max_lever(30)
        at_least: 0.2
        unit: m
        readings: [lever_30]
      - id: max_lever_angle
        title: Angle of the maximum lever
        title_ru: Угол максимума диаграммы
        paragraph: 3.11.4.4
        effect: relaxes
        applies: NOT iced_curve_applies
        actual: max_lever_angle()
        at_least: 15
        unit: deg
        decimals: 1
      # What this set does not ask for.
      - id: area_40
        title: Area under the curve up to 40°
        title_ru: Площадь диаграммы до 40°
        effect: relaxes
        actual: area(0, 40)
        holds: 1
        unit: m·rad
        note: This set of limits has none for it.
        note_ru: В этих нормах величина не ограничена.
      - id: first_maximum
        title: Angle of the first of two maxima
        title_ru: Угол первого из двух максимумов
        effect: relaxes
        holds: 1
        note: This set of limits has none for it.
        note_ru: В этих нормах величина не ограничена.

  - paragraph: 3.11.5
    id: iced_deck_cargo
    title: Ice on deck cargo
    title_ru: Обледенение палубного груза
    summary: With icing, the cargo's top counts as deck, and its side as windage.
    summary_ru: При обледенении верх груза считается палубой, а его боковая проекция парусностью.
    treatment: surveyor

  - paragraph: 3.11.6
    id: iced_pipes
    title: Ice in pipes
    title_ru: Лед в трубах
    summary: With icing, pipes on deck hold both ice and water.
    summary_ru: При обледенении в трубах на палубе учтены и лед, и вода.
    treatment: surveyor

  - paragraph: 3.11.7
    title: Freeboard at the stern
    title_ru: Надводный борт в корме
    criteria:
      - id: stern_freeboard
        title: Freeboard at the stern
        title_ru: Надводный борт в корме
        actual: stern_freeboard
        at_least: 0.005 * length
        unit: m

  - paragraph: 3.11.8
    id: supply_towing
    title: Towing
    title_ru: Буксировка
    summary: If she may tow, towing is declared, and the chapter on tugs applies.
    summary_ru: Если судно может буксировать, заявлено towing, и применяется глава о буксирах.
    treatment: surveyor

  - paragraph: 3.11.9
    title: Anchor handling brings in the chapter on lifting
    title_ru: При подъеме якорей применяется глава о грузоподъемных операциях
    treatment: informative

  - paragraph: 3.11.10
    title: Application to other ships with pipes on deck
    title_ru: Применение к другим судам с трубами на палубе
    treatment: informative
