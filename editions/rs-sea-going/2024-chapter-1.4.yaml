rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 1.4, less 1.4.8
document: 2024

provisions:
  - paragraph: 1.4.1
    title: Accepted methods of calculation
    title_ru: Общепринятые методы расчета
    treatment: informative

  - paragraph: 1.4.2
    id: cross_curve_basis
    title: Cross curves
    title_ru: Плечи остойчивости формы
    summary: >-
      They allow for trim, and count only superstructures, deckhouses and hatches that are properly
      closed.
    summary_ru: Учтен дифферент, а из надстроек, рубок и люков только должным образом закрытые.
    treatment: surveyor

  - paragraph: 1.4.3
    id: compartment_plan
    title: Plan of compartments
    title_ru: Схема отсеков
    summary: It gives each tank's centre of gravity and free-surface correction.
    summary_ru: Указаны центры тяжести цистерн и поправки на свободные поверхности.
    treatment: surveyor

  - paragraph: 1.4.4
    id: deck_plan
    title: Deck plans
    title_ru: Планы палуб
    summary: They place the deck cargo, and the areas open to passengers.
    summary_ru: Показаны палубный груз и места, доступные пассажирам.
    treatment: surveyor

  - paragraph: 1.4.5
    id: openings
    title: Openings
    title_ru: Отверстия
    summary: >-
      Doors, scuttles and vents are on plans, and the flooding angle is that of the lowest open one.
    summary_ru: >-
      Двери, иллюминаторы и вентиляция нанесены на схемы; угол заливания взят по самому низкому
      открытому отверстию.
    treatment: surveyor

  - paragraph: 1.4.6.1
    id: windage
    title: Windage area
    title_ru: Площадь парусности
    summary: It takes in deck cargo, and the additions for rails, rigging and ice.
    summary_ru: Учтены палубный груз и надбавки на леера, такелаж и лед.
    treatment: surveyor

  - paragraph: 1.4.6.2
    title: A finer method for small windage
    title_ru: Уточненный расчет парусности мелких предметов
    treatment: informative

  - paragraph: 1.4.6.3
    id: windage_datum
    title: Datum of the windage lever
    title_ru: Отсчет плеча парусности
    summary: >-
      The lever was used as given. It must run from the centre of the underwater lateral area to the
      centre of windage.
    summary_ru: >-
      Плечо принято как представлено. Оно должно отсчитываться от центра подводной боковой проекции
      до центра парусности.
    treatment: surveyor
    applies: type NOT IN ('dock', 'berth_connected')

  - paragraph: 1.4.6.4
    title: Windage at other draughts
    title_ru: Парусность при других осадках
    treatment: informative

  - paragraph: 1.4.7
    id: free_surfaces
    title: Free surfaces
    title_ru: Свободные поверхности
    summary: GM and the levers are corrected for the worst combination of slack tanks.
    summary_ru: >-
      Метацентрическая высота и плечи исправлены на худшее сочетание частично заполненных цистерн.
    treatment: surveyor

  - paragraph: 1.4.9
    title: The curve ends at the flooding angle
    title_ru: Диаграмма обрывается на угле заливания
    treatment: informative

  - paragraph: 1.4.10
    id: design_data
    title: Calculations and summary tables
    title_ru: Расчеты и сводные таблицы
    summary: The calculations behind each condition are submitted, with tables of their results.
    summary_ru: Представлены расчеты по каждому случаю загрузки и таблицы результатов.
    treatment: surveyor

  - paragraph: 1.4.11.1
    id: booklet
    title: Stability booklet
    title_ru: Информация об остойчивости
    summary: An approved booklet is on board, drawn up to Appendix 1.
    summary_ru: На борту есть одобренная Информация, составленная по приложению 1.
    treatment: surveyor

  - paragraph: 1.4.11.2
    id: booklet_light_ship
    title: Light ship in the booklet
    title_ru: Судно порожнем в Информации
    summary: The booklet takes its light ship from the inclining test, or from what stood in for it.
    summary_ru: Данные судна порожнем взяты из кренования или из того, чем оно заменено.
    treatment: surveyor

  - paragraph: 1.4.11.3
    id: bulk_booklet
    title: Booklet for bulk cargo
    title_ru: Буклет для навалочных грузов
    summary: Bulk cargo other than grain calls for the booklet of SOLAS regulation VI/7.2.
    summary_ru: Для незерновых навалочных грузов нужен буклет по правилу VI/7.2 СОЛАС.
    treatment: surveyor
    applies: bulk_cargo OR given(repose_angle)

  - paragraph: 1.4.11.4
    id: grain_booklet
    title: Booklet for grain
    title_ru: Информация для перевозки зерна
    summary: Grain in bulk calls for a booklet of its own.
    summary_ru: Для перевозки зерна насыпью нужна отдельная Информация.
    treatment: surveyor
    applies: bulk_cargo OR given(repose_angle)

  - paragraph: 1.4.12
    id: onboard_software
    title: Onboard software
    title_ru: Бортовое программное обеспечение
    summary: Any stability program on board is approved, and replaces no part of the booklet.
    summary_ru: Бортовая программа расчета остойчивости одобрена и не заменяет разделов Информации.
    treatment: surveyor

  - paragraph: 1.4.13
    id: ballast_exchange
    title: Ballast exchange at sea
    title_ru: Замена балласта в море
    summary: A ship that exchanges ballast at sea carries a guide to it.
    summary_ru: Судно, заменяющее балласт в море, имеет соответствующее руководство.
    treatment: surveyor
