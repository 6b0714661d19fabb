source: >-
  Rules for Small Sea Fishing Vessels, Part IV, 2023, 1.4.3 and 2.1; Rules for Sea-Going Ships, Part
  IV, 2024, 2.1.4.2 and 3.5

inputs:
  - name: fishing_group
    title: Fishing group
    title_ru: Группа судна
    kind: choice
    choices: [I, II]
    types: [fishing]
    help: I for trawls, seines, drags and drift nets; II for traps, long-lines, light and divers
    help_ru: >-
      I для тралов, неводов, драг и дрифтерных сетей; II для ловушек, ярусов, лова на свет и
      водолазного лова
  - name: enclosure_width
    title: Widest fish enclosure or container
    title_ru: Наибольшая ширина выгородки или контейнера для рыбы
    unit: m
    at_least: 0
    at_most: 100
    types: [fishing]
  - name: fish_as_liquid
    title: Catch calculated as a liquid cargo
    title_ru: Улов учтен как жидкий груз
    kind: yes_no
    otherwise: "no"
    types: [fishing]
  - name: single_deck
    title: Single deck
    title_ru: Однопалубное судно
    kind: yes_no
    otherwise: "yes"
    types: [fishing]
    help: From 24 m. Taken as yes unless given
    help_ru: От 24 м. По умолчанию yes
  - name: continuous_superstructure
    title: Continuous superstructure
    title_ru: Сплошная надстройка
    kind: yes_no
    otherwise: "no"
    types: [fishing]
    help: From 24 m
    help_ru: От 24 м
  - name: processing_crew
    title: Over 12 aboard only to catch and process
    title_ru: Более 12 человек заняты только ловом и обработкой
    kind: yes_no
    otherwise: "no"
    types: [fishing]
    help: From 24 m, on a ship that processes her catch. They count as passengers
    help_ru: От 24 м, на судне с обработкой улова. Они считаются пассажирами
  - name: windage_height
    title: Centre of windage above the waterline
    title_ru: Центр парусности над ватерлинией
    per: condition
    unit: m
    above: 0
    at_most: 200
    types: [fishing]
    help: From 24 to 45 m in the unrestricted area, for a lower wind pressure
    help_ru: От 24 до 45 м в неограниченном районе, для пониженного давления ветра
