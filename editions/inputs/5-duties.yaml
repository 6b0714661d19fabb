source: Rules for Sea-Going Ships, Part IV, 2024, Section 3 and 4.1

# What brings a chapter or a paragraph in, beside the ship's type.
inputs:
  - name: no_special_chapter
    title: No chapter for a type of ship applies
    title_ru: Главы для отдельных типов судов не применяются
    kind: yes_no
    otherwise: "no"
    types: [other]
    help: Declares that her purpose brings in no chapter of Sections 3 and 4
    help_ru: Заявление, что назначение судна не требует глав разделов 3 и 4
  - name: deck_cargo
    title: Normally carries deck cargo
    title_ru: Обычно перевозит палубный груз
    kind: yes_no
    otherwise: "no"
    types: [cargo, roro]
  - name: bulk_cargo
    title: Carries cargo in bulk
    title_ru: Перевозит навалочные грузы
    kind: yes_no
    otherwise: "no"
    types: [cargo]
  - name: deck_timber
    title: Carries timber on deck
    title_ru: Перевозит лес на палубе
    kind: yes_no
    otherwise: "no"
    types: [cargo, roro]
  - name: carries_containers
    title: Carries containers
    title_ru: Перевозит контейнеры
    kind: yes_no
    otherwise: "no"
    types: [cargo, roro, timber]
  - name: deck_pipes
    title: Carries pipes on deck
    title_ru: Перевозит трубы на палубе
    kind: yes_no
    otherwise: "no"
    types: [cargo, other]
  - name: towing
    title: May tow
    title_ru: Может выполнять буксировки
    kind: yes_no
    otherwise: "no"
    types: [supply, special_purpose, fire_fighting, other]
  - name: anchor_handling
    title: May lift the anchors of drilling units
    title_ru: Может поднимать якоря буровых установок
    kind: yes_no
    otherwise: "no"
    types: [supply, tug]
  - name: fire_monitors
    title: Fights fires on other ships
    title_ru: Оборудовано для тушения пожаров на других судах
    kind: yes_no
    otherwise: "no"
    types: [supply, tug]
  - name: lifting_operations
    title: Carries out lifting operations
    title_ru: Выполняет грузоподъемные операции
    kind: yes_no
    otherwise: "no"
    types: [cargo, supply, special_purpose, other]
    help: Then give lifting_moment, lifting_kg_rise and freeboard for each lift
    help_ru: Тогда для каждого подъема укажите lifting_moment, lifting_kg_rise и freeboard
  - name: oil_tanker
    title: Oil tanker
    title_ru: Нефтеналивное судно
    kind: yes_no
    otherwise: "yes"
    types: [tanker]
    help: Taken as yes unless given
    help_ru: По умолчанию yes
  - name: bunkering_or_recovery
    title: Bunkers, or collects bilge water or oil
    title_ru: Заправщик, сборщик льяльных вод или нефти
    kind: yes_no
    otherwise: "no"
    types: [tanker, supply, other]
  - name: wide_cargo_tanks
    title: Cargo tanks over 60 % of the breadth
    title_ru: Грузовые танки шире 60 % ширины судна
    kind: yes_no
    types: [tanker]
  - name: spill_coamings
    title: Spill coamings over 0.3 m high
    title_ru: Комингсы от разлива выше 0,3 м
    kind: yes_no
    types: [tanker]
  - name: deadweight
    title: Deadweight
    title_ru: Дедвейт
    unit: t
    above: 0
    at_most: 2000000
    types: [tanker]
