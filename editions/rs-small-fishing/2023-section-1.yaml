rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), Section 1
document: 2023

provisions:
  - paragraph: 1.1.1
    title: Application
    title_ru: Область распространения
    summary: The Part is for decked fishing vessels under 24 m.
    summary_ru: Часть относится к палубным рыболовным судам длиной менее 24 м.
    criteria:
      - id: application
        title: A fishing vessel under 24 m in length
        title_ru: Рыболовное судно длиной менее 24 м
        per: ship
        applies: type = 'fishing'
        actual: length
        less_than: 24
        unit: m
        decimals: 2
        unmet: not_assessed
        remedy: Check her under the rules for sea-going ships.
        remedy_ru: Проверьте судно по правилам для морских судов.
      - id: application
        title: A fishing vessel under 24 m in length
        title_ru: Рыболовное судно длиной менее 24 м
        per: ship
        applies: type <> 'fishing'
        unmet: not_assessed
        note: These rules are not for a ship of this type.
        note_ru: Эти правила не относятся к судам такого типа.

  - paragraph: 1.2.1
    title: Definitions
    title_ru: Определения
    summary: Flooding angle, booklet, length, light ship, open openings and stores.
    summary_ru: Угол заливания, Информация, длина, судно порожнем, открытые отверстия и запасы.
    treatment: informative

  - paragraph: 1.3.1
    title: Scope of supervision
    title_ru: Объем наблюдения
    summary: The same as in 1.3 of Part IV of the rules for sea-going ships.
    summary_ru: Тот же, что в 1.3 части IV правил для морских судов.
    treatment: informative

  - paragraph: 1.4.1
    id: general_requirements
    title: General technical requirements
    title_ru: Общие технические требования
    summary: >-
      The calculations and the booklet follow 1.4 of Part IV of the rules for sea-going ships.
    summary_ru: >-
      Расчеты и Информация об остойчивости выполняются по 1.4 части IV правил для морских судов.
    treatment: surveyor

  - paragraph: 1.4.2
    id: liquid_ballast
    title: Liquid ballast
    title_ru: Жидкий балласт
    summary: Ballast in bottom tanks for washing or fresh water is an exception that needs a reason.
    summary_ru: >-
      Балласт в днищевых цистернах мытьевой или пресной воды допускается как исключение и требует
      обоснования.
    treatment: surveyor

  - paragraph: 1.4.3
    title: Fish enclosures
    title_ru: Выгородки для рыбы
    summary: An enclosure or a container over 1 m wide makes the catch a liquid cargo.
    summary_ru: При ширине выгородки или ящика более 1 м улов считается жидким грузом.
    criteria:
      - id: enclosure_width
        title: Width of fish enclosures and containers
        title_ru: Ширина выгородок и ящиков для рыбы
        per: ship
        actual: enclosure_width
        at_most: 1
        unit: m
        decimals: 2
        declared: yes
        remedy: Narrow the enclosures, or calculate the catch as a liquid cargo and declare fish_as_liquid.
        remedy_ru: Уменьшите ширину выгородок или учтите улов как жидкий груз и укажите fish_as_liquid.
      - id: enclosure_width
        title: Catch in wider enclosures calculated as a liquid cargo
        title_ru: Улов в широких выгородках учтен как жидкий груз
        per: ship
        effect: relaxes
        applies: fish_as_liquid
        holds: fish_as_liquid
        note: The catch is declared to be calculated as a liquid cargo.
        note_ru: Заявлено, что улов учтен как жидкий груз.

  - paragraph: 1.4.4
    id: inclining_test
    title: Inclining test
    title_ru: Кренование
    summary: The test follows 1.5 of Part IV of the rules for sea-going ships.
    summary_ru: Кренование проводится по 1.5 части IV правил для морских судов.
    treatment: surveyor
