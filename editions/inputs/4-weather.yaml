source: Rules for Sea-Going Ships, Part IV, 2024, 2.1 and 2.4

inputs:
  - name: bilge
    title: Bilge
    title_ru: Скула
    kind: choice
    choices: [round, sharp]
    otherwise: round
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
    help: For the weather criterion, from 24 m. Taken as round unless given
    help_ru: Для критерия погоды, от 24 м. По умолчанию round
  - name: keel_area
    title: Area of bilge and bar keels
    title_ru: Площадь скуловых и брускового килей
    unit: m²
    at_least: 0
    at_most: 10000
    otherwise: "0"
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
    help: Leave out the bilge keels of a ship of ice class Arc4 to Arc9
    help_ru: Скуловые кили судов ледовых классов Arc4–Arc9 не учитываются
  - name: windage_area
    title: Windage area
    title_ru: Площадь парусности
    per: condition
    unit: m²
    above: 0
    at_most: 1000000
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other, dock, berth_connected]
  - name: windage_lever
    title: Windage lever
    title_ru: Плечо парусности
    per: condition
    unit: m
    above: 0
    at_most: 300
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other, dock, berth_connected]
    help: >-
      From the centre of the underwater lateral area; for a dock or a berth-connected ship from
      2024, from the waterline
    help_ru: >-
      От центра подводной боковой проекции; для дока и стоечного судна с 2024 года от ватерлинии
  - name: block_coefficient
    title: Block coefficient
    title_ru: Коэффициент общей полноты
    per: condition
    above: 0
    at_most: 1
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
    help: For exemption from a rescue boat, give it in the ship table
    help_ru: Для освобождения от дежурной шлюпки укажите его в таблице судна

  - name: icing_zone
    title: Icing zone
    title_ru: Зона обледенения
    kind: choice
    choices: [full, half, ice_free]
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
    help: Which ice allowance her waters call for. Leave it empty, and the surveyor decides
    help_ru: Какая норма льда нужна в ее районе. Если не указано, решает инспектор
  - name: ice_allowance
    title: Ice allowed for on exposed decks
    title_ru: Масса льда на открытых палубах
    unit: kg/m²
    at_least: 0
    at_most: 1000
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
    help: Leave it empty where icing does not arise, and the surveyor decides
    help_ru: Если обледенения нет, оставьте пустым; решает инспектор
  - name: side_ice_allowance
    title: Ice allowed for on the windage area
    title_ru: Масса льда на площади парусности
    unit: kg/m²
    at_least: 0
    at_most: 1000
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
  - name: icing
    title: With icing
    title_ru: С обледенением
    per: condition
    kind: yes_no
    otherwise: "no"
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
