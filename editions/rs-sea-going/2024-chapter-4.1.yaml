rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 4.1
document: 2024

provisions:
  - paragraph: 4.1
    id: lifting
    title: Lifting operations
    title_ru: Грузоподъемные операции
    summary: >-
      It sets the heel, freeboard and areas during a lift and after losing the load. Give
      lifting_moment to see whether a ship with her own gear stays below its threshold.
    summary_ru: >-
      Глава нормирует крен, надводный борт и площади при подъеме и обрыве груза. Укажите
      lifting_moment, чтобы проверить, остается ли судно со своим устройством ниже порога ее
      применения.
    treatment: not_encoded
    applies: >-
      type = 'crane' OR anchor_handling OR (lifting_operations AND NOT somewhere(lifting_moment))

  - paragraph: 4.1.1.1.1
    title: Heeling moment that brings the chapter in
    title_ru: Кренящий момент, при котором применяется глава
    applies: given(lifting_moment) AND lifting_moment > 0
    criteria:
      - id: lifting_threshold
        title: Heeling moment of the lift, against the threshold of 4.1
        title_ru: Кренящий момент от подъема в сравнении с порогом 4.1
        actual: lifting_moment
        at_most: 0.67 * displacement * gm * freeboard / breadth
        unit: t·m
        decimals: 1
        unmet: not_assessed
        remedy: Chapter 4.1 applies, and Keelmark does not compute it.
        remedy_ru: Применяется глава 4.1, которую Keelmark не рассчитывает.

  - paragraph: 4.1.1.1.2
    title: Rise of KG that brings the chapter in
    title_ru: Повышение ЦТ, при котором применяется глава
    applies: given(lifting_kg_rise) OR (given(lifting_moment) AND lifting_moment > 0)
    criteria:
      - id: lifting_kg_rise
        title: Rise of KG in the lift, against the threshold of 4.1
        title_ru: Повышение ЦТ при подъеме в сравнении с порогом 4.1
        actual: lifting_kg_rise
        at_most: 1
        unit: "%"
        decimals: 2
        unmet: not_assessed
        remedy: Chapter 4.1 applies, and Keelmark does not compute it.
        remedy_ru: Применяется глава 4.1, которую Keelmark не рассчитывает.
