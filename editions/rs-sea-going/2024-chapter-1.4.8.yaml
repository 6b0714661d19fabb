rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 1.4.8
document: 2024

provisions:
  - paragraph: 1.4.8.1
    title: Conditions by type of ship
    title_ru: Случаи загрузки по типу судна
    applies: type = 'other'
    criteria:
      - id: special_chapters
        title: No chapter for a type of ship applies
        title_ru: Главы для отдельных типов судов не применяются
        per: ship
        holds: no_special_chapter
        unmet: not_assessed
        note: Her type does not tell which chapters of Sections 3 and 4 apply.
        note_ru: По типу судна нельзя определить, какие главы разделов 3 и 4 применяются.
        note_when: NOT no_special_chapter
        remedy: Give her type, or declare no_special_chapter.
        remedy_ru: Укажите тип судна или заявите no_special_chapter.

  - paragraph: 1.4.8.2
    title: Loading conditions for other ships
    title_ru: Случаи загрузки прочих судов
    applies: type IN ('supply', 'fire_fighting', 'other')
    criteria:
      - id: loading_conditions
        paragraph: 1.4.8.2.1
        role: loaded_departure
        title: full load, full stores, no ballast
        title_ru: полный груз, полные запасы, без балласта
      - id: loading_conditions
        paragraph: 1.4.8.2.2
        role: loaded_arrival
        title: full load, 10 % of stores
        title_ru: полный груз, 10 % запасов
      - id: loading_conditions
        paragraph: 1.4.8.2.3
        role: ballast_departure
        title: no cargo, full stores
        title_ru: без груза, полные запасы
      - id: loading_conditions
        paragraph: 1.4.8.2.4
        role: ballast_arrival
        title: no cargo, 10 % of stores
        title_ru: без груза, 10 % запасов

  - paragraph: 1.4.8.3
    id: worse_conditions
    title: Worse conditions in service
    title_ru: Худшие случаи загрузки в эксплуатации
    summary: >-
      Any condition of normal service that is worse than the prescribed ones is submitted too.
    summary_ru: Представлены и те случаи обычной эксплуатации, которые хуже предписанных.
    treatment: surveyor

  - paragraph: 1.4.8.4
    title: Solid ballast belongs to the light ship
    title_ru: Твердый балласт входит в массу судна порожнем
    treatment: informative

  - paragraph: 1.4.8.5
    title: Water ballast may count as deadweight
    title_ru: Водяной балласт может входить в дедвейт
    treatment: informative
