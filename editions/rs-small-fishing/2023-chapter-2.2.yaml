rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), 2.2
document: 2023

provisions:
  - paragraph: 2.2.1
    title: Areas under the lever curve
    title_ru: Площади под диаграммой статической остойчивости
    criteria:
      - id: area_30
        title: Area under the curve up to 30°
        title_ru: Площадь диаграммы до 30°
        actual: area(0, 30)
        at_least: 0.055
        unit: m·rad
      - id: area_40
        title: Area under the curve up to 40°
        title_ru: Площадь диаграммы до 40°
        actual: area(0, 40)
        at_least: 0.090
        unit: m·rad
      - id: area_30_40
        title: Area under the curve from 30° to 40°
        title_ru: Площадь диаграммы от 30° до 40°
        actual: area(30, 40)
        at_least: 0.030
        unit: m·rad

  - paragraph: 2.2.2
    title: Righting levers
    title_ru: Плечи статической остойчивости
    readings: [in_the_fishery]
    criteria:
      - id: max_lever
        title: Maximum righting lever
        title_ru: Максимальное плечо диаграммы
        applies: role NOT IN ('fishing', 'hauling')
        actual: max_lever()
        at_least: CASE fishing_group WHEN 'I' THEN 0.23 WHEN 'II' THEN 0.22 END
        unit: m
      - id: max_lever
        title: Maximum righting lever
        title_ru: Максимальное плечо диаграммы
        applies: role IN ('fishing', 'hauling')
        actual: max_lever()
        more_than: 0.2
        unit: m
      - id: max_lever_angle
        title: Angle of the maximum lever
        title_ru: Угол максимума диаграммы
        actual: max_lever_angle()
        more_than: 30
        unit: deg
        decimals: 1
      - id: max_lever_angle
        title: Angle of the maximum lever
        title_ru: Угол максимума диаграммы
        effect: overrides
        applies: reduced_angle_justified
        actual: max_lever_angle()
        at_least: 25
        unit: deg
        decimals: 1
        note: The lower limit rests on a justification that the surveyor must accept.
        note_ru: Уменьшенный предел опирается на обоснование, которое должен принять инспектор.
      - id: reduced_angle
        title: Justification of a reduced angle of the maximum
        title_ru: Обоснование уменьшенного угла максимума
        per: ship
        applies: reduced_angle_justified
        unmet: manual
        note: The angle may come down to 25° only on sufficient technical grounds.
        note_ru: Угол может быть уменьшен до 25° только при достаточном техническом обосновании.
      - id: lever_60
        title: Righting lever at 60°
        title_ru: Плечо диаграммы при 60°
        actual: lever(60)
        at_least: CASE fishing_group WHEN 'I' THEN 0.1 WHEN 'II' THEN 0.05 END
        unit: m
        note: Flooding comes before 60°, so the lever is read on the whole curve.
        note_ru: Заливание наступает до 60°, поэтому плечо снято с полной диаграммы.
        note_when: flooding_angle < 60
        readings: [lever_60_whole]

  - paragraph: 2.2.3
    title: Wide vessels
    title_ru: Широкие суда
    summary: Where B/D is over 2.5, the maximum lever may come as early as 15°, given more area before it.
    summary_ru: При B/D более 2,5 максимум диаграммы допускается уже с 15°, если площадь до него больше.
    applies: breadth / depth > 2.5
    readings: [wide_vessel]
    criteria:
      - id: max_lever_angle
        paragraph: 2.2.3.1
        title: Angle of the maximum lever
        title_ru: Угол максимума диаграммы
        effect: relaxes
        actual: max_lever_angle()
        at_least: 15
        unit: deg
        decimals: 1
      - id: area_to_max
        paragraph: 2.2.3.2
        title: Area under the curve up to the maximum
        title_ru: Площадь диаграммы до угла максимума
        with: max_lever_angle
        actual: area(0, min(max_lever_angle(), 30))
        at_least: 0.055 + 0.001 * (30 - max(15, min(max_lever_angle(), 30)))
        unit: m·rad

  - paragraph: 2.2.4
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
        relies_on: [1.2.1]

  - paragraph: 2.2.5
    title: Heel when hauling
    title_ru: Крен при подъеме улова
    summary: The heel under the boom is at most 10°, and the deck stays out of the water.
    summary_ru: Крен при работе стрелы не превышает 10°, и палуба не входит в воду.
    readings: [constant_lever]
    quantities:
      - name: hauling_lever
        title: Heeling lever when hauling
        title_ru: Кренящее плечо при подъеме улова
        formula: heeling_moment / displacement
        unit: m
    # The lesser of two limits: she can fail on one, and passes only on both.
    criteria:
      - id: hauling_heel
        title: Static heel when hauling
        title_ru: Статический крен при подъеме улова
        applies: role = 'hauling'
        actual: heel_under(hauling_lever)
        at_most: 10
        unit: deg
        decimals: 1
      - id: hauling_heel
        title: Static heel when hauling
        title_ru: Статический крен при подъеме улова
        applies: role = 'hauling'
        actual: heel_under(hauling_lever)
        at_most: deck_immersion_angle
        unit: deg
        decimals: 1
        note: The limit is the angle at which the deck is immersed.
        note_ru: Пределом служит угол входа палубы в воду.
        note_when: deck_immersion_angle < 10
