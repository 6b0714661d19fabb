rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.6, 3.7, 3.8, 3.13 and 4.2
document: 2024

provisions:
  - paragraph: 3.6
    id: special_purpose_ships
    title: Special purpose ships
    title_ru: Суда специального назначения
    summary: It sets loading conditions, and the heels of a passenger ship.
    summary_ru: Глава задает случаи загрузки и нормы крена как для пассажирского судна.
    treatment: not_encoded
    applies: type = 'special_purpose'

  - paragraph: 3.7
    id: tugs
    title: Tugs
    title_ru: Буксиры
    summary: It sets loading conditions, and criteria for the pull and the jerk of the tow line.
    summary_ru: Глава задает случаи загрузки и критерии при тяге и рывке буксирного троса.
    treatment: not_encoded
    applies: type = 'tug' OR towing

  - paragraph: 3.7.2.1.2
    id: towing_draught
    title: Least towing draught
    title_ru: Наименьшая осадка при буксировке
    summary: One condition has the least draught at which she tows, with 10 % of stores.
    summary_ru: >-
      Один из случаев загрузки соответствует наименьшей осадке при буксировке с 10 % запасов.
    treatment: surveyor
    applies: type = 'tug' OR towing

  - paragraph: 3.8
    id: dredgers
    title: Dredgers and hopper barges
    title_ru: Суда дноуглубительного флота
    summary: It sets working conditions, their wind and roll, and criteria for spoil.
    summary_ru: Глава задает рабочие условия, ветер и качку для них и критерии с грунтом.
    treatment: not_encoded
    applies: type = 'dredger'

  - paragraph: 3.13
    id: fire_fighting_ships
    title: Fire-fighting ships
    title_ru: Суда, оборудованные для тушения пожаров
    summary: It limits the heel under the monitors.
    summary_ru: Глава ограничивает крен при работе лафетных стволов.
    treatment: not_encoded
    applies: type = 'fire_fighting' OR fire_monitors

  - paragraph: 4.2
    id: pontoons
    title: Pontoons
    title_ru: Понтоны
    summary: It sets loading conditions, an area, a wind heel and a range.
    summary_ru: >-
      Глава задает случаи загрузки, площадь диаграммы, крен от ветра и протяженность диаграммы.
    treatment: not_encoded
    applies: type = 'pontoon'
