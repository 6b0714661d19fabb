rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.1
document: 2024

provisions:
  - paragraph: 3
    title: Additional requirements for stability
    title_ru: Дополнительные требования к остойчивости
    treatment: heading
    applies: type NOT IN ('crane', 'pontoon', 'dock', 'berth_connected')

  - paragraph: 3.1
    title: Passenger ships
    title_ru: Пассажирские суда
    treatment: heading
    applies: (type = 'passenger' OR (type = 'fishing' AND processing_crew)) AND role <> 'lightship'

  - paragraph: 3.1.1
    title: Loading conditions of a passenger ship
    title_ru: Случаи загрузки пассажирского судна
    applies: type = 'passenger'
    criteria:
      - id: loading_conditions
        paragraph: 3.1.1.1
        role: loaded_departure
        title: cargo and passengers, full stores, no ballast
        title_ru: груз и пассажиры, полные запасы, без балласта
      - id: loading_conditions
        paragraph: 3.1.1.2
        role: loaded_arrival
        title: cargo and passengers, 10 % of stores
        title_ru: груз и пассажиры, 10 % запасов
      - id: loading_conditions
        paragraph: 3.1.1.3
        role: passengers_departure
        title: passengers only, full stores
        title_ru: только пассажиры, полные запасы
      - id: loading_conditions
        paragraph: 3.1.1.4
        role: passengers_arrival
        title: passengers only, 10 % of stores
        title_ru: только пассажиры, 10 % запасов
      - id: loading_conditions
        paragraph: 3.1.1.5
        role: ballast_departure
        title: no cargo or passengers, full stores
        title_ru: без груза и пассажиров, полные запасы
      - id: loading_conditions
        paragraph: 3.1.1.6
        role: ballast_arrival
        title: no cargo or passengers, 10 % of stores
        title_ru: без груза и пассажиров, 10 % запасов
      - id: loading_conditions
        paragraph: 3.1.1.7
        role: loaded_midway
        title: cargo and passengers, 50 % of stores
        title_ru: груз и пассажиры, 50 % запасов

  - paragraph: 3.1.2
    title: Heel from crowding
    title_ru: Крен от скопления пассажиров
    applies: length >= 24
    quantities:
      - name: crowding_applies
        title: Passengers may crowd to one side
        title_ru: Возможно скопление пассажиров у борта
        formula: NOT icing AND role NOT IN ('ballast_departure', 'ballast_arrival')
        unit: yes_no
      - name: crowding_lever
        title: Heeling lever of crowding
        title_ru: Плечо от скопления пассажиров
        formula: heeling_moment / displacement
        unit: m
    criteria:
      - id: crowding_heel
        title: Static heel from crowding
        title_ru: Статический крен от скопления пассажиров
        applies: crowding_applies
        actual: heel_under(crowding_lever)
        at_most: 10
        unit: deg
        decimals: 1
        readings: [constant_lever]

  - paragraph: 3.1.3
    title: Heel on turning
    title_ru: Крен на циркуляции
    applies: length >= 24
    criteria:
      - id: turning_heel
        title: Static heel on turning
        title_ru: Статический крен на циркуляции
        applies: NOT icing
        actual: heel_under(turning_lever)
        at_most: 10
        unit: deg
        decimals: 1
        readings: [constant_lever, turning]

  - paragraph: 3.1.4
    title: Heeling moment on turning
    title_ru: Кренящий момент на циркуляции
    quantities:
      - name: turning_moment
        title: Heeling moment on turning
        title_ru: Кренящий момент на циркуляции
        formula: >-
          0.2 * pow(speed * 1852 / 3600, 2) * displacement / length_waterline * abs(kg - draught /
          2)
        unit: kN·m
      - name: turning_lever
        title: Heeling lever on turning
        title_ru: Плечо на циркуляции
        formula: turning_moment / (9.81 * displacement)
        unit: m

  - paragraph: 3.1.5
    title: These heels leave out icing, wind and rolling
    title_ru: Эти углы крена не учитывают обледенение, ветер и качку
    treatment: informative

  - paragraph: 3.1.6
    id: crowding_areas
    title: Where passengers crowd
    title_ru: Места скопления пассажиров
    summary: The crowd stands wherever passengers may go in normal service.
    summary_ru: Пассажиры размещены там, куда они допускаются в обычной эксплуатации.
    treatment: surveyor

  - paragraph: 3.1.7
    id: crowding_passages
    title: Passages
    title_ru: Проходы
    summary: Aisles, and side passages up to 0.7 m wide, count at half their area.
    summary_ru: Проходы между скамьями и бортовые проходы шириной до 0,7 м учтены половиной площади.
    treatment: surveyor

  - paragraph: 3.1.8
    id: crowding_mass
    title: Mass of the crowd
    title_ru: Масса пассажиров
    summary: >-
      The moment rests on 75 kg a person and 4 persons to the square metre, centred 1.0 m above the
      deck or 0.3 m above a seat.
    summary_ru: >-
      Момент найден при 75 кг на человека и 4 человеках на квадратный метр, с ЦТ на 1,0 м над
      палубой или 0,3 м над сиденьем.
    treatment: surveyor
