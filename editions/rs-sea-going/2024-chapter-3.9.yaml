rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.9
document: 2024

provisions:
  - paragraph: 3.9
    title: Ships under 24 m
    title_ru: Суда длиной менее 24 м
    treatment: heading
    applies: length < 24 AND role <> 'lightship'

  - paragraph: 3.9.1
    id: small_deckhouses
    title: Deckhouses in the cross curves
    title_ru: Рубки в плечах формы
    summary: Only a closed first tier counts, with an exit upwards or to both sides.
    summary_ru: Учтен только закрытый первый ярус с выходом наверх или на оба борта.
    treatment: surveyor

  - paragraph: 3.9.2
    title: Operating limits
    title_ru: Эксплуатационные ограничения
    readings: [small_ship_bands]
    criteria:
      - id: navigation_area
        title: Area of navigation
        title_ru: Район плавания
        paragraph: 3.9.2.1
        per: ship
        actual: navigation_area
        at_most: >-
          CASE WHEN length < 15 OR type = 'passenger' THEN 'R3'
          WHEN length <= 20 THEN 'R2' ELSE 'R1' END
        scale: [R3, R3-RSN, "R2-RSN(4,5)", R2-RSN, R2, R1, unrestricted]
        declared: yes
        remedy: Restrict the area, or obtain the Register's consent to a wider one.
        remedy_ru: Ограничьте район или получите согласие Регистра на более широкий.
      - id: sea_state
        title: Greatest sea state
        title_ru: Наибольшая балльность волнения
        paragraph: 3.9.2.2
        per: ship
        applies: type <> 'passenger'
        actual: sea_state
        at_most: CASE WHEN length < 15 THEN 4 WHEN length <= 20 THEN 5 ELSE 6 END
        decimals: 0
        declared: yes
      - id: sea_state
        title: Greatest sea state
        title_ru: Наибольшая балльность волнения
        paragraph: 3.9.2.3
        per: ship
        applies: type = 'passenger'
        actual: sea_state
        at_most: CASE WHEN length < 20 THEN 3 ELSE 4 END
        decimals: 0
        declared: yes
      - id: small_ship_limits
        title: Operating limits in the booklet
        title_ru: Ограничения в Информации
        per: ship
        unmet: manual
        note: >-
          The booklet states them. They may be tighter for a boat carried on a mother ship, or in
          surf and on bars.
        note_ru: >-
          Они указаны в Информации и могут быть строже для судна, перевозимого на плавбазе, а также
          в зонах прибоя и на барах.

  - paragraph: 3.9.3
    title: Flooding angle
    title_ru: Угол заливания
    criteria:
      - id: flooding_angle
        title: Flooding angle
        title_ru: Угол заливания
        actual: flooding_angle
        at_least: 40
        unit: deg
        decimals: 1

  - paragraph: 3.9.4
    title: Lever on the fishing grounds
    title_ru: Плечо на промысле
    applies: on_the_grounds
    criteria:
      - id: lever_30
        title: Maximum righting lever
        title_ru: Максимальное плечо диаграммы
        effect: overrides
        actual: max_lever()
        at_least: 0.2
        unit: m

  - paragraph: 3.9.5
    title: Metacentric height
    title_ru: Метацентрическая высота
    readings: [gm_as_given]
    criteria:
      - id: gm
        title: Corrected metacentric height
        title_ru: Исправленная метацентрическая высота
        actual: gm
        at_least: CASE WHEN on_the_grounds THEN 0.35 ELSE 0.5 END
        unit: m

  - paragraph: 3.9.6
    title: Heel when hauling
    title_ru: Крен при подъеме улова
    applies: type = 'fishing' AND role = 'hauling'
    readings: [constant_lever, least_of_limits]
    criteria:
      - id: hauling_heel
        title: Static heel when hauling
        title_ru: Статический крен при подъеме улова
        actual: heel_under(heeling_moment / displacement)
        at_most: 10
        unit: deg
        decimals: 1
      - id: hauling_heel
        title: Static heel when hauling
        title_ru: Статический крен при подъеме улова
        actual: heel_under(heeling_moment / displacement)
        at_most: deck_immersion_angle
        unit: deg
        decimals: 1

  - paragraph: 3.9.7
    id: small_ship_icing
    title: Icing
    title_ru: Обледенение
    summary: >-
      She keeps out of icing. Where that cannot be assured, an iced condition meets the usual
      limits.
    summary_ru: >-
      Плавание при обледенении не допускается. Если его нельзя исключить, случай с обледенением
      отвечает обычным нормам.
    treatment: surveyor

  - paragraph: 3.9.8
    id: turning_trials
    title: Turning trials
    title_ru: Испытания на циркуляции
    summary: >-
      Trials set the speed and helm in the booklet: the deck stays dry, and the heel within 12°, or
      15° with passengers crowding.
    summary_ru: >-
      Скорость и угол перекладки руля в Информации установлены испытаниями: палуба не входит в воду,
      крен до 12°, а со скоплением пассажиров до 15°.
    treatment: surveyor

  - paragraph: 3.9.9
    title: Heel from crowding
    title_ru: Крен от скопления пассажиров
    applies: type = 'passenger' AND crowding_applies
    readings: [constant_lever, least_of_limits, small_crowding]
    criteria:
      - id: crowding_heel
        title: Static heel from crowding
        title_ru: Статический крен от скопления пассажиров
        actual: heel_under(crowding_lever)
        at_most: 12
        unit: deg
        decimals: 1
      - id: crowding_heel
        title: Static heel from crowding
        title_ru: Статический крен от скопления пассажиров
        actual: heel_under(crowding_lever)
        at_most: margin_immersion_angle
        unit: deg
        decimals: 1

  - paragraph: 3.9.10
    title: Speed in following seas
    title_ru: Скорость на попутном волнении
    criteria:
      - id: following_seas
        title: Greatest speed in following seas
        title_ru: Наибольшая скорость на попутном волнении
        per: ship
        actual: 1.4 * sqrt(length)
        unit: kn
        decimals: 1
        unmet: manual
        note: The booklet states it for waves as long as the ship, or longer.
        note_ru: Она указана в Информации для волн длиной не менее длины судна.
