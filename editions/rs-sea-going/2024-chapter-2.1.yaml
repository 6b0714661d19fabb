rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 2.1.1 to 2.1.4
document: 2024

provisions:
  - paragraph: 2
    title: General requirements for stability
    title_ru: Общие требования к остойчивости
    treatment: heading
    applies: type NOT IN ('crane', 'pontoon', 'dock', 'berth_connected') AND role <> 'lightship'

  - paragraph: 2.1
    id: weather_data
    title: Data for the weather criterion
    title_ru: Данные для критерия погоды
    summary: >-
      The bilge and the keels are as built. Anti-rolling devices, and the bilge keels of ice classes
      Arc4 to Arc9, are left out.
    summary_ru: >-
      Скула и кили соответствуют проекту. Успокоители качки и скуловые кили судов классов Arc4–Arc9
      не учтены.
    treatment: surveyor
    applies: weather_applies

  - paragraph: 2.1.1
    title: Ships that the weather criterion is for
    title_ru: Суда, проверяемые по критерию погоды
    quantities:
      - name: weather_applies
        title: The weather criterion applies
        title_ru: Критерий погоды применяется
        formula: length >= 24 AND navigation_area <> 'R3'
        unit: yes_no

  - paragraph: 2.1.2
    title: Weather criterion
    title_ru: Критерий погоды
    quantities:
      - name: steady_heel
        title: Heel under steady wind
        title_ru: Крен от постоянного ветра
        formula: heel_under(steady_lever)
        unit: deg
      - name: gust_heel
        title: Heel at which the curve meets the gust lever
        title_ru: Угол пересечения диаграммы с плечом порыва
        formula: heel_under(gust_lever)
        unit: deg
      - name: area_a
        title: Area a
        title_ru: Площадь a
        formula: area_below(gust_lever, steady_heel - roll_amplitude, gust_heel)
        unit: m·rad
      - name: area_b
        title: Area b
        title_ru: Площадь b
        formula: area_above(gust_lever, gust_heel, 50)
        unit: m·rad
      - name: weather_ratio
        title: Weather criterion K
        title_ru: Критерий погоды K
        formula: CASE WHEN gust_heel < none THEN area_b / area_a ELSE 0 END
    criteria:
      - id: weather
        title: Weather criterion K
        title_ru: Критерий погоды K
        paragraph: 2.1.2.5
        applies: weather_applies
        actual: weather_ratio
        at_least: 1
        decimals: 2
        relies_on: [1.4.6.3]
        readings: [windage_as_given, roll_data]

  - paragraph: 2.1.3
    title: Heel under steady wind
    title_ru: Крен от постоянного ветра
    applies: NOT timber_heel_applies AND NOT container_heels_apply
    criteria:
      - id: wind_heel
        title: Static heel under steady wind
        title_ru: Статический крен от постоянного ветра
        applies: weather_applies
        actual: steady_heel
        at_most: 16
        unit: deg
        decimals: 1
        relies_on: [1.4.6.3]
        readings: [windage_as_given, least_of_limits]
      - id: wind_heel
        title: Static heel under steady wind
        title_ru: Статический крен от постоянного ветра
        applies: weather_applies
        actual: steady_heel
        at_most: 0.8 * deck_immersion_angle
        unit: deg
        decimals: 1
        relies_on: [1.4.6.3]
        readings: [windage_as_given, least_of_limits]

  - paragraph: 2.1.4.1
    title: Wind heeling levers
    title_ru: Плечи кренящего момента от ветра
    quantities:
      - name: area_pressure
        title: Wind pressure of the area of navigation
        title_ru: Давление ветра для района плавания
        formula: >-
          CASE navigation_area WHEN 'unrestricted' THEN 504 WHEN 'R1' THEN 353 WHEN 'R2' THEN 252
          WHEN 'R2-RSN' THEN 252 WHEN 'R2-RSN(4,5)' THEN 166 WHEN 'R3-RSN' THEN 119 END
        unit: Pa
      - name: gust_addition
        title: Gust addition m
        title_ru: Добавка на порывистость m
        formula: >-
          CASE navigation_area WHEN 'unrestricted' THEN 0.5 WHEN 'R1' THEN 0.5 WHEN 'R2' THEN 0.52
          WHEN 'R2-RSN' THEN 0.52 WHEN 'R2-RSN(4,5)' THEN 0.54 WHEN 'R3-RSN' THEN 0.55 END
      - name: wind_pressure
        title: Wind pressure
        title_ru: Давление ветра
        formula: >-
          CASE WHEN on_the_grounds THEN grounds_pressure
          WHEN given(windage_height) AND type = 'fishing' AND length <= 45
          AND navigation_area = 'unrestricted' THEN height_pressure ELSE area_pressure END
        unit: Pa
      - name: steady_lever
        title: Heeling lever of steady wind
        title_ru: Плечо от постоянного ветра
        formula: wind_pressure * windage_area * windage_lever / (1000 * 9.81 * displacement)
        unit: m
      - name: gust_lever
        title: Heeling lever of the gust
        title_ru: Плечо от порыва ветра
        formula: (1 + gust_addition) * steady_lever
        unit: m

  - paragraph: 2.1.4.2
    title: Wind pressure on fishing vessels of 24 to 45 m
    title_ru: Давление ветра для рыболовных судов длиной от 24 до 45 м
    applies: type = 'fishing' AND length BETWEEN 24 AND 45 AND navigation_area = 'unrestricted'
    quantities:
      - name: height_pressure
        title: Wind pressure by the height of windage
        title_ru: Давление ветра по высоте центра парусности
        formula: interpolate(windage_height, 1,316, 2,386, 3,429, 4,460, 5,485, 6,504)
        unit: Pa
    criteria:
      - id: fishing_wind_pressure
        title: Lower wind pressure
        title_ru: Пониженное давление ветра
        per: ship
        unmet: manual
        note: The lower pressure was used only in conditions that give windage_height.
        note_ru: Пониженное давление принято только в случаях загрузки, где указано windage_height.

  - paragraph: 2.1.4.3
    id: area_r3
    title: Restrictions for area R3
    title_ru: Ограничения для района R3
    summary: >-
      The weather criterion is not checked. The area and the service call for further restrictions.
    summary_ru: >-
      Критерий погоды не проверяется. Нужны дополнительные ограничения с учетом района и характера
      эксплуатации.
    treatment: surveyor
    applies: length >= 24 AND navigation_area = 'R3'
