rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.3
document: 2024

provisions:
  - paragraph: 3.3
    title: Timber carriers
    title_ru: Лесовозы
    treatment: heading
    applies: (type = 'timber' OR deck_timber) AND role <> 'lightship'

  - paragraph: 3.3.1
    title: Loading conditions of a timber carrier
    title_ru: Случаи загрузки лесовоза
    criteria:
      - id: loading_conditions
        paragraph: 3.3.1.1
        role: timber_departure
        title: timber to the timber load line, full stores, no ballast
        title_ru: лес по лесную марку, полные запасы, без балласта
      - id: loading_conditions
        paragraph: 3.3.1.2
        role: timber_arrival
        title: the same cargo, 10 % of stores
        title_ru: тот же груз, 10 % запасов
      - id: loading_conditions
        paragraph: 3.3.1.3
        role: light_timber_departure
        title: the bulkiest timber, full stores, no ballast
        title_ru: лес с наибольшим погрузочным объемом, полные запасы, без балласта
      - id: loading_conditions
        paragraph: 3.3.1.4
        role: light_timber_arrival
        title: the bulkiest timber, 10 % of stores
        title_ru: лес с наибольшим погрузочным объемом, 10 % запасов
      - id: loading_conditions
        paragraph: 3.3.1.5
        role: ballast_departure
        title: no cargo, full stores
        title_ru: без груза, полные запасы
      - id: loading_conditions
        paragraph: 3.3.1.6
        role: ballast_arrival
        title: no cargo, 10 % of stores
        title_ru: без груза, 10 % запасов

  - paragraph: 3.3.2
    id: timber_stowage
    title: Stowage of deck timber
    title_ru: Укладка палубного леса
    summary: >-
      It follows the Load Line Rules. If not, timber_stowed_to_rules is no, the timber adds no
      buoyancy, and 2.1 to 2.3 hold.
    summary_ru: >-
      Укладка отвечает Правилам о грузовой марке. Иначе указано timber_stowed_to_rules = no, лес не
      дает плавучести и действуют 2.1–2.3.
    treatment: surveyor

  - paragraph: 3.3.3
    id: timber_buoyancy
    title: Buoyancy of deck timber
    title_ru: Плавучесть палубного леса
    summary: Where the cross curves count it, its permeability is 0.25.
    summary_ru: Если лес учтен в плечах формы, его проницаемость принята 0,25.
    treatment: surveyor

  - paragraph: 3.3.4
    id: timber_permeability
    title: Other permeabilities
    title_ru: Другие значения проницаемости
    summary: "The booklet covers other permeabilities: if they are not known, 0.25, 0.4 and 0.6."
    summary_ru: >-
      Информация охватывает и другие значения проницаемости; если они неизвестны, то 0,25, 0,4 и
      0,6.
    treatment: surveyor

  - paragraph: 3.3.5
    title: Stability with deck timber
    title_ru: Остойчивость с палубным лесом
    quantities:
      - name: timber_condition
        title: A prescribed condition with deck timber
        title_ru: Предписанный случай с палубным лесом
        formula: >-
          role IN ('timber_departure', 'timber_arrival', 'light_timber_departure',
          'light_timber_arrival')
          AND (type = 'timber' OR deck_timber)
        unit: yes_no
      - name: timber_on_deck
        title: Deck timber, stowed to the rules
        title_ru: Палубный лес уложен по правилам
        formula: timber_condition AND timber_stowed_to_rules
        unit: yes_no
      - name: timber_heel_applies
        title: The wind heel of a timber carrier applies
        title_ru: Действует норма крена от ветра для лесовозов
        formula: >-
          timber_on_deck OR (type = 'timber' AND role IN ('ballast_departure', 'ballast_arrival'))
        unit: yes_no
    criteria:
      - id: gm
        title: Corrected metacentric height
        title_ru: Исправленная метацентрическая высота
        applies: timber_on_deck
        actual: gm
        at_least: 0.1
        unit: m
        relies_on: [3.3.2]
        readings: [gm_as_given, timber]
      - id: area_40
        title: Area under the curve up to 40°
        title_ru: Площадь диаграммы до 40°
        applies: timber_on_deck
        actual: area(0, 40)
        at_least: 0.08
        unit: m·rad
        relies_on: [3.3.2]
        readings: [timber]
      - id: max_lever
        title: Maximum righting lever
        title_ru: Максимальное плечо диаграммы
        applies: timber_on_deck
        actual: max_lever()
        at_least: 0.25
        unit: m
        relies_on: [3.3.2]
        readings: [timber]
      - id: wind_heel
        title: Static heel under steady wind
        title_ru: Статический крен от постоянного ветра
        applies: timber_heel_applies AND weather_applies
        actual: steady_heel
        at_most: 16
        unit: deg
        decimals: 1
        relies_on: [1.4.6.3]
        readings: [windage_as_given]

  - paragraph: 3.3.6
    id: wet_timber
    title: Wet timber
    title_ru: Намокание леса
    summary: >-
      The worst timber condition allows for absorbed water: 10 % of the deck cargo, failing better
      data.
    summary_ru: >-
      В худшем случае с лесом учтено намокание: при отсутствии данных 10 % массы палубного груза.
    treatment: surveyor

  - paragraph: 3.3.7
    title: Ice on deck timber
    title_ru: Обледенение палубного леса
    quantities:
      - name: iced_timber
        title: With deck timber and icing
        title_ru: С палубным лесом и обледенением
        formula: icing AND timber_condition
        unit: yes_no
      - name: timber_ice
        title: Ice on top of the timber
        title_ru: Норма льда на верхней поверхности леса
        formula: >-
          30 * 2.3 * (15.2 * length - 351.8) / (1000 * freeboard)
          * 1.2 * bow_flare_length / (0.16 * length)
        unit: kg/m²
    criteria:
      - id: iced_timber
        title: A condition with iced timber is submitted
        title_ru: Представлен случай с обледенением палубного леса
        paragraph: 3.3.7.1
        per: ship
        applies: given(icing_zone) AND icing_zone <> 'ice_free'
        holds: somewhere(iced_timber)
        unmet: not_assessed
        remedy: Add the worst timber condition again, with its role and with icing = yes.
        remedy_ru: Добавьте худший случай с лесом еще раз, с тем же role и с icing = yes.
      - id: timber_ice
        title: Mass of ice on top of the timber
        title_ru: Масса льда на верхней поверхности леса
        paragraph: 3.3.7.3
        applies: iced_timber
        actual: timber_ice_allowance
        at_least: timber_ice
        unit: kg/m²
        decimals: 1
        declared: yes
      - id: timber_icing
        title: Icing with deck timber
        title_ru: Обледенение с палубным лесом
        per: ship
        unmet: manual
        note: >-
          In winter zones, the timber is iced all over, along one side, and over its forward third.
        note_ru: В зимних зонах рассмотрено обледенение всего леса, одного борта и носовой трети.

  - paragraph: 3.3.8
    id: timber_other_cargo
    title: Other cargo
    title_ru: Другие грузы
    summary: >-
      With other cargo she is checked as a dry cargo ship, on cross curves without the timber.
    summary_ru: С другими грузами судно проверяется как сухогрузное, по плечам формы без учета леса.
    treatment: surveyor
    applies: type = 'timber'

  - paragraph: 3.3.9
    id: timber_other_ships
    title: Deck timber on other ships
    title_ru: Палубный лес на других судах
    summary: The chapter holds for any ship while she carries timber on deck.
    summary_ru: Глава действует для любого судна, когда оно перевозит лес на палубе.
    treatment: surveyor
