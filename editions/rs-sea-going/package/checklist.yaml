source: Part IV of 2024 (ND No. 2-020101-174-E), 1.3.2, 1.4.2 to 1.4.5 and 1.4.10 to 1.4.12
edition: 2024
note: >-
  Part I has the full list of technical documentation, and it is not on file. The chapters on
  particular ship types may ask for more.
note_ru: >-
  Полный перечень технической документации приведен в части I, которой нет в базе. Главы об
  отдельных типах судов могут требовать дополнительных документов.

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
  - id: bulk_booklet
    paragraph: 1.4.11.3
    title: Booklet for bulk cargoes
    title_ru: Буклет для навалочных грузов
    only_if: she carries cargo in bulk, other than grain
    only_if_ru: судно перевозит незерновые навалочные грузы
  - id: grain_booklet
    paragraph: 1.4.11.4
    title: Grain Stability Booklet
    title_ru: Информация об остойчивости при перевозке зерна
    only_if: she carries grain in bulk
    only_if_ru: судно перевозит зерно насыпью
  - id: software
    paragraph: 1.4.12
    title: Approval of the stability software on board
    title_ru: Одобрение бортового программного обеспечения для расчетов остойчивости
    only_if: software gives her trim and stability
    only_if_ru: посадка и остойчивость определяются программой
