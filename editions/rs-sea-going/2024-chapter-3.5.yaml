rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.5
document: 2024

provisions:
  - paragraph: 3.5
    title: Fishing vessels
    title_ru: Рыболовные суда
    treatment: heading
    applies: type = 'fishing'

  - paragraph: 3.5.1
    title: Loading conditions of a fishing vessel
    title_ru: Случаи загрузки рыболовного судна
    criteria:
      - id: loading_conditions
        paragraph: 3.5.1.1
        role: departure
        title: outward bound, full stores
        title_ru: выход на промысел, полные запасы
      - id: loading_conditions
        paragraph: 3.5.1.2
        role: arrival_full
        title: in port, full catch, 10 % of stores
        title_ru: в порту, полный улов, 10 % запасов
      - id: loading_conditions
        paragraph: 3.5.1.3
        role: arrival_20
        title: in port, 20 % of the catch, 10 % of stores
        title_ru: в порту, 20 % улова, 10 % запасов
      - id: loading_conditions
        paragraph: 3.5.1.4
        role: leaving_grounds
        title: leaving the grounds, full catch, at the load line
        title_ru: выход с промысла, полный улов, по грузовую марку

  - paragraph: 3.5.2
    id: full_catch
    title: Full catch
    title_ru: Полный улов
    summary: The calculations and the booklet state it, and it agrees with the load line.
    summary_ru: Он указан в расчетах и Информации и соответствует грузовой марке.
    treatment: surveyor

  - paragraph: 3.5.3
    id: nets_on_deck
    title: Wet nets
    title_ru: Мокрые сети
    summary: A netter carries her wet nets on deck in the conditions with a catch.
    summary_ru: У сетевого судна в случаях с уловом учтены мокрые сети на палубе.
    treatment: surveyor

  - paragraph: 3.5.4
    title: On the fishing grounds
    title_ru: На промысле
    quantities:
      - name: on_the_grounds
        title: On the fishing grounds
        title_ru: На промысле
        formula: type = 'fishing' AND role IN ('fishing', 'hauling')
        unit: yes_no
    criteria:
      - id: loading_conditions
        role: fishing
        title: fishing, holds empty and open, catch and nets on deck, 25 % of stores
        title_ru: на промысле, трюмы пусты и открыты, улов и сети на палубе, 25 % запасов
      - id: grounds_load
        title: Load on the grounds
        title_ru: Нагрузка на промысле
        per: ship
        unmet: manual
        note: >-
          That condition has the boom's safe working load hoisted, and floods at the hatch coaming.
        note_ru: >-
          В этом случае учтен груз на стреле, равный ее грузоподъемности, а угол заливания взят по
          комингсу люка.

  - paragraph: 3.5.5
    title: Weather on the grounds
    title_ru: Погода на промысле
    readings: [grounds_weather]
    quantities:
      - name: grounds_roll
        title: Roll amplitude on the grounds
        title_ru: Амплитуда качки на промысле
        formula: 10
        unit: deg
      - name: grounds_pressure
        title: Wind pressure on the grounds
        title_ru: Давление ветра на промысле
        formula: >-
          CASE navigation_area WHEN 'unrestricted' THEN 353 WHEN 'R1' THEN 252
          WHEN 'R2' THEN 0.7 * 252 ELSE area_pressure END
        unit: Pa

  - paragraph: 3.5.6
    title: Flooding through open hatches
    title_ru: Заливание через открытые люки
    applies: on_the_grounds AND flooding_angle < none
    readings: [open_hatches]
    criteria:
      - id: area_30
        title: Area up to 30°, were the hatches shut
        title_ru: Площадь до 30° при закрытых люках
        effect: relaxes
        actual: whole_area(0, 30)
        at_least: 0.055
        unit: m·rad
      - id: area_40
        title: Area up to 40°, were the hatches shut
        title_ru: Площадь до 40° при закрытых люках
        effect: relaxes
        actual: whole_area(0, 40)
        at_least: 0.09
        unit: m·rad
      - id: area_30_40
        title: Area from 30° to 40°, were the hatches shut
        title_ru: Площадь от 30° до 40° при закрытых люках
        effect: relaxes
        actual: whole_area(30, 40)
        at_least: 0.03
        unit: m·rad
      - id: lever_30
        title: Greatest lever from 30° on, were the hatches shut
        title_ru: Наибольшее плечо от 30° при закрытых люках
        effect: relaxes
        actual: whole_max_lever(30)
        at_least: required_lever
        unit: m
      - id: max_lever_angle
        title: Angle of the maximum, were the hatches shut
        title_ru: Угол максимума при закрытых люках
        effect: relaxes
        applies: flooding_angle < 30
        actual: whole_max_lever_angle()
        at_least: 30
        unit: deg
        decimals: 1
      - id: flooding_angle
        title: Flooding angle
        title_ru: Угол заливания
        with: lever_30
        actual: flooding_angle
        at_least: 20
        unit: deg
        decimals: 1

  - paragraph: 3.5.7
    title: Metacentric height of a fishing vessel
    title_ru: Метацентрическая высота рыболовного судна
    readings: [gm_as_given]
    criteria:
      - id: loading_conditions
        role: lightship
        title: the light ship, for her GM
        title_ru: судно порожнем, для метацентрической высоты
      - id: gm
        title: Corrected metacentric height
        title_ru: Исправленная метацентрическая высота
        applies: role = 'lightship'
        actual: gm
        at_least: max(0.05, 0.003 * breadth)
        unit: m
      - id: gm
        title: Corrected metacentric height
        title_ru: Исправленная метацентрическая высота
        applies: >-
          role <> 'lightship' AND single_deck AND length <= 70 AND NOT continuous_superstructure
        actual: gm
        at_least: 0.35
        unit: m

  - paragraph: 3.5.8
    id: processing_crew
    title: Processing crew
    title_ru: Персонал обработки
    summary: >-
      If over 12 persons are aboard only to catch and process, processing_crew is declared, and they
      count as passengers.
    summary_ru: >-
      Если более 12 человек заняты только ловом и обработкой, заявлено processing_crew, и они
      считаются пассажирами.
    treatment: surveyor

  - paragraph: 3.5.9
    title: The iced curve meets 2.2 in full
    title_ru: Диаграмма с обледенением полностью отвечает 2.2
    treatment: informative

  - paragraph: 3.5.10
    id: catch_in_bulk
    title: Catch in bulk
    title_ru: Улов навалом
    summary: It is calculated as a liquid cargo.
    summary_ru: Он учтен как жидкий груз.
    treatment: surveyor

  - paragraph: 3.5.11
    title: Fishing vessels under 24 m
    title_ru: Рыболовные суда длиной менее 24 м
    criteria:
      - id: fishing_length
        title: A fishing vessel of 24 m or more
        title_ru: Рыболовное судно длиной 24 м и более
        per: ship
        actual: length
        at_least: 24
        unit: m
        decimals: 2
        unmet: not_assessed
        remedy: Check her under the rules for small fishing vessels, rs-small-fishing.
        remedy_ru: Проверьте судно по правилам для малых рыболовных судов, rs-small-fishing.
