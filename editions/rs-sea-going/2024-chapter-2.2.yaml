rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 2.2
document: 2024

provisions:
  - paragraph: 2.2
    title: Righting lever curve
    title_ru: Диаграмма статической остойчивости
    treatment: heading
    applies: NOT timber_on_deck

  - paragraph: 2.2.1
    title: Areas, lever and maximum
    title_ru: Площади, плечо и максимум
    quantities:
      - name: required_lever
        title: Least lever for her length
        title_ru: Наименьшее плечо для данной длины
        formula: interpolate(length, 80,0.25, 105,0.2)
        unit: m
    criteria:
      - id: area_30
        title: Area under the curve up to 30°
        title_ru: Площадь диаграммы до 30°
        paragraph: 2.2.1.1
        actual: area(0, 30)
        at_least: 0.055
        unit: m·rad
      - id: area_40
        title: Area under the curve up to 40°
        title_ru: Площадь диаграммы до 40°
        paragraph: 2.2.1.1
        actual: area(0, 40)
        at_least: 0.09
        unit: m·rad
      - id: area_30_40
        title: Area under the curve from 30° to 40°
        title_ru: Площадь диаграммы от 30° до 40°
        paragraph: 2.2.1.1
        actual: area(30, 40)
        at_least: 0.03
        unit: m·rad
      - id: lever_30
        title: Greatest lever from 30° on
        title_ru: Наибольшее плечо при крене от 30°
        paragraph: 2.2.1.2
        actual: max_lever(30)
        at_least: required_lever
        unit: m
        note: She floods before 30°.
        note_ru: Заливание наступает раньше 30°.
        note_when: flooding_angle < 30
        readings: [lever_30]
      - id: max_lever_angle
        title: Angle of the maximum lever
        title_ru: Угол максимума диаграммы
        paragraph: 2.2.1.3
        actual: max_lever_angle()
        at_least: 30
        unit: deg
        decimals: 1
      - id: first_maximum
        title: Angle of the first of two maxima
        title_ru: Угол первого из двух максимумов
        paragraph: 2.2.1.3
        applies: first_of_two_maxima(0.002) < none
        actual: first_of_two_maxima(0.002)
        at_least: 25
        unit: deg
        decimals: 1
        readings: [two_maxima]

  - paragraph: 2.2.2
    title: Earlier maximum where B/D is over 2
    title_ru: Более ранний максимум при B/D более 2
    applies: breadth / depth > 2 AND weather_applies AND NOT iced_curve_applies
    readings: [angle_reduction]
    quantities:
      - name: angle_reduction
        title: Reduction of the angle
        title_ru: Уменьшение угла
        formula: >-
          round(40 * (min(breadth / depth, 2.5) - 2) * max(0, min(weather_ratio, 1.5) - 1) * 0.5)
        unit: deg
    # The second is the most that the formula can give, so that she can fail though K is not known.
    criteria:
      - id: max_lever_angle
        title: Angle of the maximum lever
        title_ru: Угол максимума диаграммы
        effect: relaxes
        actual: max_lever_angle()
        at_least: 30 - angle_reduction
        unit: deg
        decimals: 1
      - id: max_lever_angle
        title: Angle of the maximum lever
        title_ru: Угол максимума диаграммы
        effect: relaxes
        actual: max_lever_angle()
        at_least: 25
        unit: deg
        decimals: 1

  - paragraph: 2.2.3
    title: Earlier maximum where B/D is over 2.5
    title_ru: Более ранний максимум при B/D более 2,5
    applies: breadth / depth > 2.5 AND NOT iced_curve_applies
    quantities:
      - name: area_to_maximum
        title: Area up to the maximum, or to 30°
        title_ru: Площадь до максимума или до 30°
        formula: area(0, min(max_lever_angle(), 30))
        unit: m·rad
      - name: required_area
        title: Least area up to the maximum
        title_ru: Наименьшая площадь до максимума
        formula: 0.055 + 0.001 * (30 - max(15, min(max_lever_angle(), 30)))
        unit: m·rad
    criteria:
      - id: max_lever_angle
        title: Angle of the maximum lever
        title_ru: Угол максимума диаграммы
        paragraph: 2.2.3.1
        effect: relaxes
        actual: max_lever_angle()
        at_least: 15
        unit: deg
        decimals: 1
        note: Under the 2008 IS Code, the Administration must agree to this.
        note_ru: Если действует Кодекс ОНС 2008 года, нужно согласие Администрации.
      - id: area_to_max
        title: Area under the curve up to the maximum
        title_ru: Площадь диаграммы до максимума
        paragraph: 2.2.3.2
        with: max_lever_angle
        actual: area_to_maximum
        at_least: required_area
        unit: m·rad
