rules: rs-sea-going
source: Circular letter 314-30-1335c of 21 February 2020

letter:
  number: 314-30-1335c
  title: New chapters for floating docks and berth-connected ships
  title_ru: Новые главы о плавучих доках и стоечных судах
  edition: 2020
  date: 2020-02-21
  in_force: 2020-03-26
  clause:
    - {date: contract_date, from: 2020-03-26}
  amendments:
    - action: replace
      paragraph: 1.1.2
      summary: The Part binds a ship in service once major work impairs her stability.
      summary_ru: Часть обязательна для судна в эксплуатации, если крупные работы ухудшают его остойчивость.
    - action: delete
      paragraph: 2.1
      part: the footnote to the heading
      part_ru: сноска к заголовку
      summary: The weather criterion's heading loses its footnote.
      summary_ru: Из заголовка главы о критерии погоды убрана сноска.
    - action: replace
      paragraph: 2.1.4.2
      summary: The lower wind pressures are for unrestricted fishing vessels of 24 to 45 m.
      summary_ru: Пониженное давление ветра относится к рыболовным судам неограниченного района длиной от 24 до 45 м.
    - action: replace
      paragraph: 2.1.4.3
      summary: A ship that misses the weather criterion for R2 may get R3, with restrictions.
      summary_ru: Судну, не отвечающему критерию погоды для R2, может быть назначен район R3 с ограничениями.
    - action: replace
      paragraph: 3.4.2
      summary: Bunkering, bilge-water and oil-recovery ships add a condition with 75 % of cargo and 50 % of stores.
      summary_ru: Для заправщиков и сборщиков льяльных вод и нефти добавлен случай с 75 % груза и 50 % запасов.
    - action: replace
      paragraph: 3.11.9
      summary: A supply vessel that tows also meets the chapter on tugs.
      summary_ru: Судно обеспечения, выполняющее буксировки, отвечает и главе о буксирах.
    - action: replace
      paragraph: 4.3
      summary: The chapter on floating docks is new throughout.
      summary_ru: Глава о плавучих доках изложена заново.
    - action: replace
      paragraph: 4.4
      summary: The chapter on berth-connected ships is new throughout.
      summary_ru: Глава о стоечных судах изложена заново.
    - action: replace
      paragraph: A1.1.8
      summary: The booklet is in the crew's working language, and in English too for international voyages.
      summary_ru: Информация составляется на рабочем языке экипажа, а для международных рейсов и на английском.
    - action: replace
      paragraph: A1.2.1.14
      summary: The booklet names the inclining test or the light-weight check that it rests on.
      summary_ru: В Информации указывается кренование или взвешивание, на котором она основана.
