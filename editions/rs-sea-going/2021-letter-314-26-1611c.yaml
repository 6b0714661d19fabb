rules: rs-sea-going
source: Circular letter 314-26-1611c of 10 August 2021

letter:
  number: 314-26-1611c
  title: Changes from experience in applying the rules
  title_ru: Изменения по опыту применения правил
  edition: 2021
  date: 2021-08-10
  in_force: 2021-09-01
  clause:
    - {date: contract_date, from: 2021-09-01}
    - {date: keel_date, from: 2021-09-01, without: contract_date}
    - {date: delivery_date, from: 2021-09-01}
  # The cover and the table name 3.7.2.1.1, but the instruction replaces 3.7.2.1.2.
  amendments:
    - action: delete
      paragraph: 1.2.1
      part: four definitions
      part_ru: четыре определения
      summary: Limiting-moment and universal diagrams, capsizing moment and special facility are no longer defined.
      summary_ru: Больше не определяются диаграмма предельных моментов, универсальная диаграмма, опрокидывающий момент и специальное устройство.
    - action: replace
      paragraph: 1.4.6.3
      summary: The windage lever runs from the centre of the underwater lateral area.
      summary_ru: Плечо парусности отсчитывается от центра подводной боковой проекции корпуса.
    - action: replace
      paragraph: 1.4.11.3
      summary: Bulk cargo other than grain calls for the booklet of SOLAS regulation VI/7.2.
      summary_ru: Для незерновых навалочных грузов нужен буклет по правилу VI/7.2 СОЛАС.
    - action: replace
      paragraph: 1.4.12
      summary: Onboard stability software needs approval, and replaces no part of the booklet.
      summary_ru: Бортовая программа требует одобрения и не заменяет разделов Информации.
    - action: replace
      paragraph: 1.6.1
      summary: Sections 2 and 3 hold in every loading condition, for all but the ships of Section 4.
      summary_ru: Разделы 2 и 3 действуют при всех случаях загрузки, кроме судов раздела 4.
    - action: replace
      paragraph: 1.6.4
      summary: A change of the area of navigation calls for a risk assessment of dynamic stability.
      summary_ru: При изменении района плавания нужна оценка риска потери динамической остойчивости.
    - action: replace
      paragraph: 3.1.3
      summary: A passenger ship may heel by 10° at most on turning.
      summary_ru: Крен пассажирского судна на циркуляции не более 10°.
    - action: replace
      paragraph: 3.2.3.1
      summary: The departure with deck cargo is taken with empty ballast tanks.
      summary_ru: Отход с палубным грузом рассматривается с пустыми балластными цистернами.
    - action: replace
      paragraph: 3.2.6
      summary: Bulk cargo with an angle of repose up to 30° comes under the grain rules.
      summary_ru: На навалочный груз с углом естественного откоса до 30° распространяются Правила перевозки зерна.
    - action: replace
      paragraph: 3.3.2
      summary: Deck timber that is not stowed to the Load Line Rules adds no buoyancy, and 2.1 to 2.3 hold.
      summary_ru: Лес, уложенный не по Правилам о грузовой марке, не дает плавучести, и действуют 2.1–2.3.
    - action: transfer
      paragraph: 3.3.9
      summary: The rule on the buoyancy of deck timber moves to 3.3.2.
      summary_ru: Требование о плавучести палубного леса перенесено в 3.3.2.
    - action: replace
      paragraph: 3.4.1.1
      summary: A tanker departs with empty ballast tanks, at the tropical load line if she has one.
      summary_ru: Наливное судно на отход берется без балласта, по тропическую марку, если она назначена.
    - action: replace
      paragraph: 3.5.6
      summary: Where open hatches cut the curve short on the grounds, they may flood no earlier than 20°.
      summary_ru: Если на промысле диаграмму обрывают открытые люки, угол заливания через них не менее 20°.
    - action: replace
      paragraph: 3.5.11
      summary: Fishing vessels under 24 m go to the rules for small fishing vessels.
      summary_ru: Рыболовные суда длиной менее 24 м проверяются по правилам для малых рыболовных судов.
    - action: replace
      paragraph: 3.7.2.1.2
      summary: A tug is checked at her least towing draught with 10 % of stores.
      summary_ru: Буксир проверяется при наименьшей осадке для буксировки с 10 % запасов.
    - action: replace
      paragraph: 4.1.1.1.1
      summary: The chapter on lifting applies above a heeling moment of 0.67·Δ·GM·f/B.
      summary_ru: Глава о грузовых операциях применяется при кренящем моменте более 0,67·Δ·GM·f/B.
