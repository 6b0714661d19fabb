rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 4.3
document: 2024

provisions:
  - paragraph: 4.3
    title: Floating docks
    title_ru: Плавучие доки
    treatment: heading
    applies: type = 'dock' AND role <> 'lightship'

  - paragraph: 4.3.1
    title: Application to floating docks
    title_ru: Применение к плавучим докам
    treatment: informative

  - paragraph: 4.3.2
    title: Loading conditions of a dock
    title_ru: Случаи загрузки дока
    criteria:
      - id: loading_conditions
        paragraph: 4.3.2.1
        role: supporting
        title: supporting a ship
        title_ru: в рабочем состоянии
      - id: loading_conditions
        paragraph: 4.3.2.2
        role: submerging
        title: submerging or rising
        title_ru: при погружении и всплытии

  - paragraph: 4.3.3.1
    id: dock_load
    title: The supported ship
    title_ru: Доковая нагрузка
    summary: The dock is fully up, with her greatest load and windage, and no ice.
    summary_ru: Док полностью всплыл, при наибольших нагрузке и парусности, без обледенения.
    treatment: surveyor

  - paragraph: 4.3.3.2
    title: Heel and trim with a ship on the blocks
    title_ru: Крен и дифферент в рабочем состоянии
    applies: role <> 'submerging'
    readings: [gust_heel, least_of_limits]
    criteria:
      - id: dock_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        paragraph: 4.3.3.2.1
        actual: storm_heel
        at_most: 4
        unit: deg
        decimals: 2
      - id: dock_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        paragraph: 4.3.3.2.1
        actual: storm_heel
        at_most: crane_heel_parked
        unit: deg
        decimals: 2
      - id: dock_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        paragraph: 4.3.3.2.1
        applies: given(flooding_angle) AND NOT has_curve()
        actual: storm_heel
        at_most: flooding_angle
        unit: deg
        decimals: 2
        relies_on: [1.4.9]
      - id: dock_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        paragraph: 4.3.3.2.1
        effect: relaxes
        applies: given(wind_area) AND NOT has_zones()
        unmet: not_assessed
        note: She does not stand 1700 Pa, and the pressure of her area needs windage zones.
        note_ru: Давление 1700 Па не выдерживается, а для давления по району нужны зоны парусности.
      - id: dock_crane_heel
        title: Heel in a gust, cranes working
        title_ru: Крен при порыве ветра при работе кранов
        paragraph: 4.3.3.2.2
        actual: breeze_heel
        at_most: crane_heel_working
        unit: deg
        decimals: 2
      - id: dock_trim
        title: Trim under the loaded cranes
        title_ru: Дифферент от кранов с грузом
        paragraph: 4.3.3.2.3
        actual: crane_trim
        at_most: crane_trim_working
        unit: deg
        decimals: 2
      - id: dock_trim
        title: Trim under the loaded cranes
        title_ru: Дифферент от кранов с грузом
        paragraph: 4.3.3.2.3
        actual: crane_trim
        at_most: pontoon_immersion_trim
        unit: deg
        decimals: 2

  - paragraph: 4.3.3.7
    id: dock_areas
    title: Several areas of service
    title_ru: Несколько районов эксплуатации
    summary: The declared wind_area is the windiest of those that she serves in.
    summary_ru: Заявленный wind_area является наиболее ветреным из районов эксплуатации.
    treatment: surveyor
    applies: given(wind_area)

  - paragraph: 4.3.3.6
    title: One area of service
    title_ru: Один район эксплуатации
    treatment: informative

  - paragraph: 4.3.4.1
    id: dock_worst_stage
    title: The worst stage
    title_ru: Худшая стадия
    summary: >-
      The submerging condition is the worst for load, windage and ballast, with the cranes parked.
    summary_ru: >-
      Случай погружения взят худшим по нагрузке, парусности и балластировке, при неработающих
      кранах.
    treatment: surveyor

  - paragraph: 4.3.4.2
    title: Heel when submerging or rising
    title_ru: Крен при погружении и всплытии
    applies: role = 'submerging'
    readings: [gust_heel, least_of_limits]
    criteria:
      - id: dock_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        actual: breeze_heel
        at_most: 4
        unit: deg
        decimals: 2
      - id: dock_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        actual: breeze_heel
        at_most: crane_heel_parked
        unit: deg
        decimals: 2
      - id: dock_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        applies: given(flooding_angle) AND NOT has_curve()
        actual: breeze_heel
        at_most: flooding_angle
        unit: deg
        decimals: 2
        relies_on: [1.4.9]

  - paragraph: 4.3.4.3
    title: The heel is found as in 4.3.3.3
    title_ru: Крен определяется по 4.3.3.3
    treatment: informative
