rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), 2.1
document: 2023

provisions:
  - paragraph: 2
    title: General requirements for stability
    title_ru: Общие требования к остойчивости
    treatment: heading
    applies: role <> 'lightship'

  - paragraph: 2.1.1
    title: Groups of vessels
    title_ru: Группы судов
    summary: Group I uses trawls, seines, drags or drift nets. Group II is all the others.
    summary_ru: >-
      Группа I ведет лов тралами, неводами, драгами или дрифтерными сетями. Группа II – все
      остальные суда.
    treatment: informative

  - paragraph: 2.1.2
    title: Operating limits
    title_ru: Эксплуатационные ограничения
    summary: The length limits the area of navigation and the sea state.
    summary_ru: Район плавания и волнение ограничиваются в зависимости от длины.
    readings: [length_bands]
    criteria:
      - id: navigation_area
        paragraph: 2.1.2.1
        title: Area of navigation
        title_ru: Район плавания
        per: ship
        actual: navigation_area
        at_most: CASE WHEN length < 15 THEN 'R3' WHEN length <= 20 THEN 'R2' ELSE 'R1' END
        scale: [R3, R3-RSN, "R2-RSN(4,5)", R2-RSN, R2, R1, unrestricted]
        declared: yes
        remedy: Restrict the area, or obtain the Register's consent to a wider one.
        remedy_ru: Ограничьте район плавания или получите согласие Регистра на более широкий.
      - id: sea_state
        paragraph: 2.1.2.2
        title: Greatest sea state
        title_ru: Наибольшее волнение, баллы
        per: ship
        actual: sea_state
        at_most: CASE WHEN length < 15 THEN 4 WHEN length <= 20 THEN 5 ELSE 6 END
        decimals: 0
        declared: yes
        remedy: Lower the sea state, or obtain the Register's consent to a higher one.
        remedy_ru: Снизьте допустимое волнение или получите согласие Регистра на большее.
      - id: operating_limits
        title: Operating limits in the booklet
        title_ru: Ограничения в Информации об остойчивости
        per: ship
        unmet: manual
        note: >-
          The booklet states the limits. The Register may alter them, and they may be tighter for a
          boat carried on a mother ship or in surf and on bars.
        note_ru: >-
          Ограничения указываются в Информации об остойчивости. Регистр может их изменить; они могут
          быть строже для судов на борту плавбазы, в зонах прибоя и на барах.
