rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 2.3 and 2.4
document: 2024

provisions:
  - paragraph: 2.3
    title: Metacentric height
    title_ru: Метацентрическая высота
    treatment: heading
    applies: NOT timber_on_deck

  - paragraph: 2.3.1
    title: Metacentric height
    title_ru: Метацентрическая высота
    readings: [gm_as_given]
    criteria:
      - id: gm
        title: Corrected metacentric height
        title_ru: Исправленная метацентрическая высота
        actual: gm
        at_least: 0.15
        unit: m

  - paragraph: 2.3.2
    id: well_deck
    title: Water in a well
    title_ru: Вода в колодце
    summary: A ship with wells is also checked with the largest one flooded to the freeing ports.
    summary_ru: >-
      Судно с колодцами проверяется и при затоплении наибольшего из них до штормовых портиков.
    treatment: surveyor

  - paragraph: 2.4.1
    id: icing_waters
    title: Waters with icing
    title_ru: Районы обледенения
    summary: >-
      No icing_zone is declared. Icing counts in polar waters, and in winter in the Far Eastern seas
      and the winter zones.
    summary_ru: >-
      Значение icing_zone не заявлено. Обледенение учитывается в полярных водах, а зимой в
      дальневосточных морях и зимних сезонных зонах.
    treatment: surveyor
    applies: NOT given(icing_zone)

  - paragraph: 2.4.2
    title: Class marks for icing
    title_ru: Знаки обледенения в символе класса
    treatment: informative

  - paragraph: 2.4.3
    title: Single voyages outside the icing season
    title_ru: Разовые рейсы вне сезона обледенения
    treatment: informative

  - paragraph: 2.4.4
    title: A condition with icing
    title_ru: Случай загрузки с обледенением
    applies: given(icing_zone) AND icing_zone <> 'ice_free'
    quantities:
      - name: iced_condition
        title: With icing, and not the light ship
        title_ru: С обледенением, кроме судна порожнем
        formula: icing AND role <> 'lightship'
        unit: yes_no
    criteria:
      - id: icing_condition
        title: A condition with icing is submitted
        title_ru: Представлен случай загрузки с обледенением
        per: ship
        holds: somewhere(iced_condition)
        unmet: not_assessed
        remedy: Add the worst condition with ice, and give it icing = yes.
        remedy_ru: Добавьте худший случай загрузки со льдом и укажите для него icing = yes.

  - paragraph: 2.4.5
    id: icing_effects
    title: Effects of ice
    title_ru: Влияние льда
    summary: >-
      The iced condition is the worst one, and its ice adds to the displacement, KG and windage.
    summary_ru: >-
      С обледенением рассмотрен худший случай; лед увеличивает водоизмещение, аппликату ЦТ и
      парусность.
    treatment: surveyor
    applies: somewhere(icing)

  - paragraph: 2.4.6
    title: Full ice allowance
    title_ru: Полная норма льда
    applies: given(icing_zone) AND icing_zone = 'full'
    criteria:
      - id: deck_ice
        title: Mass of ice on exposed decks
        title_ru: Масса льда на открытых палубах
        paragraph: 2.4.6.1
        per: ship
        actual: ice_allowance
        at_least: 30
        unit: kg/m²
        decimals: 1
        declared: yes
      - id: side_ice
        title: Mass of ice on the windage area
        title_ru: Масса льда на площади парусности
        paragraph: 2.4.6.2
        per: ship
        actual: side_ice_allowance
        at_least: 15
        unit: kg/m²
        decimals: 1
        declared: yes

  - paragraph: 2.4.7
    title: Half ice allowance
    title_ru: Половинная норма льда
    applies: >-
      CASE WHEN given(icing_zone) THEN icing_zone = 'half'
      ELSE somewhere(icing) OR (given(ice_allowance) AND ice_allowance > 0) END
    criteria:
      - id: deck_ice
        title: Mass of ice on exposed decks
        title_ru: Масса льда на открытых палубах
        per: ship
        actual: ice_allowance
        at_least: 15
        unit: kg/m²
        decimals: 1
        declared: yes
        note: No icing_zone is declared, and her waters may call for twice as much.
        note_ru: Значение icing_zone не заявлено; в ее районе норма может быть вдвое больше.
        note_when: NOT given(icing_zone)
      - id: side_ice
        title: Mass of ice on the windage area
        title_ru: Масса льда на площади парусности
        per: ship
        actual: side_ice_allowance
        at_least: 7.5
        unit: kg/m²
        decimals: 1
        declared: yes
        note: No icing_zone is declared, and her waters may call for twice as much.
        note_ru: Значение icing_zone не заявлено; в ее районе норма может быть вдвое больше.
        note_when: NOT given(icing_zone)

  - paragraph: 2.4.8
    title: One mass of ice for all conditions
    title_ru: Одна масса льда для всех случаев загрузки
    treatment: informative

  - paragraph: 2.4.9
    title: The iced curve in a restricted area
    title_ru: Диаграмма с обледенением в ограниченном районе
    applies: iced_curve_applies
    quantities:
      - name: iced_curve_applies
        title: The limits for an iced curve apply
        title_ru: Действуют нормы для диаграммы с обледенением
        formula: >-
          icing AND navigation_area <> 'unrestricted' AND length >= 24
          AND type NOT IN ('fishing', 'special_purpose')
        unit: yes_no
    criteria:
      - id: lever_30
        title: Greatest lever from 25° on, with icing
        title_ru: Наибольшее плечо при крене от 25° с обледенением
        effect: overrides
        actual: max_lever(25)
        at_least: 0.2
        unit: m
        readings: [iced_curve]
      - id: max_lever_angle
        title: Angle of the maximum lever
        title_ru: Угол максимума диаграммы
        effect: overrides
        actual: max_lever_angle()
        at_least: 25
        unit: deg
        decimals: 1
        readings: [iced_curve]
