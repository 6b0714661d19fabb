source: Rules for Sea-Going Ships, Part IV, 2024, Sections 3 and 4

inputs:
  - name: repose_angle
    title: Least angle of repose of bulk cargo
    title_ru: Наименьший угол естественного откоса груза
    unit: deg
    at_least: 0
    at_most: 90
    may_be_none: yes
    types: [cargo]
    help: Write none where all her bulk cargo is cohesive
    help_ru: Если все навалочные грузы связные, укажите none
  - name: timber_stowed_to_rules
    title: Deck timber is stowed to the Load Line Rules
    title_ru: Палубный лес уложен по Правилам о грузовой марке
    kind: yes_no
    types: [cargo, roro, timber]
    help: Needed with deck timber. The surveyor is asked to confirm it
    help_ru: Нужно при перевозке леса на палубе. Подтверждается инспектором
  - name: bow_flare_length
    title: Length of the bow flare
    title_ru: Длина района развала носовых шпангоутов
    unit: m
    above: 0
    at_most: 500
    types: [timber]
    help: Only for icing
    help_ru: Только для обледенения
  - name: timber_ice_allowance
    title: Ice allowed for on top of the timber
    title_ru: Масса льда на верхней поверхности леса
    per: condition
    unit: kg/m²
    at_least: 0
    at_most: 1000
    types: [timber]
  - name: freeboard
    title: Least freeboard
    title_ru: Наименьший надводный борт
    per: condition
    unit: m
    above: 0
    at_most: 100
    types: [timber, crane]
  - name: stern_freeboard
    title: Freeboard at the stern
    title_ru: Надводный борт в корме
    per: condition
    unit: m
    at_least: "-10"
    at_most: 100
    types: [supply]
  - name: wave_height_limit
    title: Wave height restriction, 3 % probability
    title_ru: Ограничение по высоте волны 3 % обеспеченности
    per: condition
    unit: m
    above: 0
    at_most: 30
    types: [cargo, roro, container, timber]
    help: Only where the acceleration criterion is not met
    help_ru: Только если не выполняется критерий ускорения
  - name: margin_immersion_angle
    title: Heel that leaves 0.1 m of freeboard
    title_ru: Угол крена при остаточном надводном борте 0,1 м
    per: condition
    unit: deg
    at_least: 0
    at_most: 180
    may_be_none: yes
    types: [passenger]
    help: For a ship under 24 m
    help_ru: Для судна длиной менее 24 м
  - name: hatch_immersion_angle
    title: Immersion angle of the hatch coaming or a container
    title_ru: Угол входа в воду комингса люка или контейнера
    per: condition
    unit: deg
    at_least: 0
    at_most: 180
    types: [container]
    help: Only where all deck containers stand on the hatch covers
    help_ru: Только если все палубные контейнеры стоят на крышках люков
  - name: turning_speed
    title: Speed limit before a turn
    title_ru: Допустимая скорость выхода на циркуляцию
    per: condition
    unit: kn
    above: 0
    at_most: 100
    types: [container]
    help: Only where the booklet sets one
    help_ru: Только если она указана в Информации
  - name: lifting_moment
    title: Heeling moment of the lift
    title_ru: Кренящий момент от подъема груза
    per: condition
    unit: t·m
    at_least: 0
    types: [crane]
  - name: lifting_kg_rise
    title: Rise of KG from the lifted load
    title_ru: Повышение ЦТ от поднятого груза
    per: condition
    unit: "%"
    at_least: 0
    at_most: 1000
    types: [crane]

  - name: wind_area
    title: Geographical wind area
    title_ru: Географический район
    at_least: 2
    at_most: 7
    types: [dock, berth_connected]
    help: From 2 to 7, the windiest that she serves in. It needs windage zones
    help_ru: От 2 до 7, наиболее ветреный из районов эксплуатации. Нужны зоны парусности
  - name: crane_heel_parked
    title: Heel allowed with the cranes parked
    title_ru: Допустимый крен для кранов в нерабочем состоянии
    unit: deg
    above: 0
    at_most: 90
    may_be_none: yes
    types: [dock]
    help: Write none where there are no cranes
    help_ru: Если кранов нет, укажите none
  - name: crane_heel_working
    title: Heel allowed with the cranes working
    title_ru: Допустимый крен при работе кранов
    unit: deg
    above: 0
    at_most: 90
    may_be_none: yes
    types: [dock]
  - name: crane_trim_working
    title: Trim allowed with the cranes working
    title_ru: Допустимый дифферент при работе кранов
    unit: deg
    above: 0
    at_most: 90
    may_be_none: yes
    types: [dock]
  - name: crane_trim
    title: Trim under the loaded cranes
    title_ru: Угол дифферента от кранов с грузом
    per: condition
    unit: deg
    at_least: 0
    at_most: 90
    types: [dock]
    help: With the cranes at their worst places; 0 where there are none
    help_ru: При наиболее неблагоприятном положении кранов; 0, если их нет
  - name: pontoon_immersion_trim
    title: Trim that immerses the pontoon deck
    title_ru: Угол дифферента при входе стапель-палубы в воду
    per: condition
    unit: deg
    at_least: 0
    at_most: 90
    may_be_none: yes
    types: [dock]
  - name: fender_immersion_angle
    title: Fender immersion angle
    title_ru: Угол входа привального бруса в воду
    per: condition
    unit: deg
    at_least: 0
    at_most: 180
    may_be_none: yes
    types: [berth_connected]
    help: Write none where there is no fender
    help_ru: Если привального бруса нет, укажите none
  - name: bilge_emergence_angle
    title: Bilge emergence angle
    title_ru: Угол выхода середины скулы из воды
    per: condition
    unit: deg
    at_least: 0
    at_most: 180
    may_be_none: yes
    types: [berth_connected]
