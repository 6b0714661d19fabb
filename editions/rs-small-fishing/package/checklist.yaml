source: >-
  Part IV of 2023 (ND No. 2-020101-181-E), 1.3.1, 1.4.1 and 1.4.4, which adopt 1.3 to 1.5 of Part IV
  for sea-going ships; that Part as of 2024 (ND No. 2-020101-174-E)
edition: 2023
note: >-
  These rules have no list of their own: 1.3.1, 1.4.1 and 1.4.4 adopt that of Part IV for sea-going
  ships. The paragraphs below are that Part’s, as of 2024. Part I has the full list of technical
  documentation, and it is not on file.
note_ru: >-
  Собственного перечня в этих правилах нет: 1.3.1, 1.4.1 и 1.4.4 отсылают к части IV правил для
  морских судов. Ниже указаны ее пункты по версии 2024 года. Полный перечень технической
  документации приведен в части I, которой нет в базе.

documents:
  - id: summary_tables
    paragraph: 1.4.10.2
    title: Check of each loading condition against the criteria
    title_ru: Результаты проверки остойчивости по случаям загрузки
    due: report
  - id: calculations
    paragraph: 1.4.10.1
    title: The calculations behind the check, with tables of weights, centres and trim
    title_ru: Расчетные материалы с таблицами нагрузки, координат центра тяжести и дифферента
  - id: cross_curves
    paragraph: 1.4.5.3
    title: Cross curves, with the curve of flooding angles
    title_ru: Плечи остойчивости формы с кривой углов заливания
  - id: compartments
    paragraph: 1.4.3
    title: Compartment plan, with the tanks’ centres and free-surface corrections
    title_ru: Схема отсеков с центрами тяжести цистерн и поправками на свободные поверхности
  - id: deck_plan
    paragraph: 1.4.4
    title: Deck plans
    title_ru: План палуб
  - id: openings
    paragraph: 1.4.5
    title: Plan of doors, companionways and side scuttles
    title_ru: Схема расположения дверей, сходных люков и иллюминаторов
  - id: booklet
    paragraph: 1.3.2.2
    title: Stability Booklet
    title_ru: Информация об остойчивости
    due: later
  - id: ballast_exchange
    paragraph: 1.3.2.2
    title: Guidelines for exchanging ballast water at sea
    title_ru: Руководство по безопасной замене балласта в море
    due: later
  - id: inclining_report
    paragraph: 1.4.11.2
    title: Results of the inclining test or the light-weight check, for the booklet
    title_ru: Результаты кренования или взвешивания для Информации об остойчивости
    due: later
