rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), 1.1.1; the clause of circular letter 314-26-1733c

publication:
  title: Rules for the Classification and Construction of Small Sea Fishing Vessels
  title_ru: Правила классификации и постройки малых морских рыболовных судов
  part: Part IV, Stability and Freeboard
  part_ru: Часть IV «Остойчивость и надводный борт»
  scope: type = 'fishing' AND length < 24
  dates: [contract_date, review_date]
  option_months: 12
  known_to: 2026-03-05

readings:
  - id: length_bands
    text: A length of exactly 15 m or exactly 20 m is in the middle band of the operating limits.
    text_ru: >-
      Длина ровно 15 м или ровно 20 м относится к среднему диапазону эксплуатационных ограничений.
  - id: in_the_fishery
    text: >-
      The conditions of fishing and of hauling are those "in the fishery". A condition with no role
      gets the ordinary limits, and the light ship is outside Section 2.
    text_ru: >-
      Случаями «на промысле» считаются лов и подъем улова. К случаю загрузки без назначения
      применяются обычные пределы, а судно порожнем под раздел 2 не подпадает.
  - id: lever_60_whole
    text: >-
      The lever at 60° is read on the whole curve, even past the flooding angle, since the rules
      allow flooding from 40°.
    text_ru: >-
      Плечо при 60° снимается с полной диаграммы, даже за углом заливания, поскольку правила
      допускают заливание с 40°.
  - id: wide_vessel
    text: >-
      A ratio B/D over 2.5 relaxes only the angle of the maximum. The usual areas and levers still
      apply.
    text_ru: >-
      Отношение B/D более 2,5 смягчает только требование к углу максимума. Обычные требования к
      площадям и плечам сохраняются.
