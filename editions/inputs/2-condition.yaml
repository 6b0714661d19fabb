source: Keelmark's public interface

inputs:
  - name: role
    title: Role
    title_ru: Назначение
    per: condition
    kind: choice
    may_be_paragraph: yes
    otherwise: other
    choices: [departure, arrival_full, arrival_20, leaving_grounds, fishing, hauling, supporting,
              submerging, loaded_departure, loaded_arrival, loaded_midway, ballast_departure,
              ballast_arrival, passengers_departure, passengers_arrival, deck_departure,
              deck_arrival, heavy_cargo, part_cargo, timber_departure, timber_arrival,
              light_timber_departure, light_timber_arrival, containers_departure,
              containers_arrival, light_containers_departure, light_containers_arrival,
              heavy_containers_departure, heavy_containers_arrival, empty_containers_departure,
              empty_containers_arrival, lightship, other]
  - name: displacement
    title: Displacement
    title_ru: Водоизмещение
    per: condition
    unit: t
    above: 0
    at_most: 2000000
  - name: draught
    title: Draught
    title_ru: Осадка
    per: condition
    unit: m
    above: 0
    at_most: 100
  - name: kg
    title: KG
    title_ru: Аппликата ЦТ
    per: condition
    unit: m
    at_least: "-50"
    at_most: 200
    help: Corrected for free surfaces
    help_ru: С поправкой на свободные поверхности
  - name: gm
    title: GM
    title_ru: Метацентрическая высота
    per: condition
    unit: m
    at_least: "-100"
    at_most: 1000
    help: Corrected for free surfaces; or give gm_solid and free_surface
    help_ru: С поправкой на свободные поверхности; либо укажите gm_solid и free_surface
  - name: kg_solid
    title: Solid KG
    title_ru: Аппликата ЦТ без поправки
    per: condition
    unit: m
    at_least: "-50"
    at_most: 200
    types: [none]
  - name: gm_solid
    title: Solid GM
    title_ru: Метацентрическая высота без поправки
    per: condition
    unit: m
    at_least: "-100"
    at_most: 1000
    types: [cargo, roro, container, timber]
    help: Without the free-surface correction, for the acceleration criterion
    help_ru: Без поправки на свободные поверхности, для критерия ускорения
  - name: free_surface
    title: Free-surface correction
    title_ru: Поправка на свободные поверхности
    per: condition
    unit: m
    at_least: 0
    at_most: 100
    types: [none]
  - name: flooding_angle
    title: Flooding angle
    title_ru: Угол заливания
    per: condition
    unit: deg
    at_least: 0
    at_most: 180
    may_be_none: yes
    help: Write none where there are no openings
    help_ru: Если отверстий нет, укажите none
  - name: deck_immersion_angle
    title: Deck immersion angle
    title_ru: Угол входа палубы в воду
    per: condition
    unit: deg
    at_least: 0
    at_most: 180
    may_be_none: yes
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other, berth_connected]
  - name: heeling_moment
    title: Heeling moment
    title_ru: Кренящий момент
    per: condition
    unit: t·m
    at_least: 0
    types: [fishing, passenger]
    help: Of the boom and the gear when hauling, or of passengers crowding to one side
    help_ru: От стрелы и орудий лова при подъеме улова либо от скопления пассажиров у борта
