rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.10
document: 2024

provisions:
  - paragraph: 3.10
    title: Ships carrying containers
    title_ru: Суда, перевозящие контейнеры
    treatment: heading
    applies: (type = 'container' OR carries_containers) AND role <> 'lightship'

  - paragraph: 3.10.1
    title: Application to ships carrying containers
    title_ru: Применение к судам с контейнерами
    treatment: informative

  - paragraph: 3.10.2
    title: Loading conditions with containers
    title_ru: Случаи загрузки с контейнерами
    criteria:
      - id: loading_conditions
        paragraph: 3.10.2.1
        role: containers_departure
        title: all containers, equally filled to the load line, full stores
        title_ru: все контейнеры, равно загруженные по грузовую марку, полные запасы
      - id: loading_conditions
        paragraph: 3.10.2.2
        role: containers_arrival
        title: the same cargo, 10 % of stores
        title_ru: тот же груз, 10 % запасов
      - id: loading_conditions
        paragraph: 3.10.2.3
        role: light_containers_departure
        title: all containers at 0.6 of their gross mass, full stores
        title_ru: все контейнеры массой 0,6 от максимальной, полные запасы
      - id: loading_conditions
        paragraph: 3.10.2.4
        role: light_containers_arrival
        title: all containers at 0.6, 10 % of stores
        title_ru: все контейнеры массой 0,6 от максимальной, 10 % запасов
      - id: loading_conditions
        paragraph: 3.10.2.5
        role: heavy_containers_departure
        title: containers at their gross mass to the load line, full stores
        title_ru: контейнеры максимальной массы по грузовую марку, полные запасы
      - id: loading_conditions
        paragraph: 3.10.2.6
        role: heavy_containers_arrival
        title: containers at their gross mass, 10 % of stores
        title_ru: контейнеры максимальной массы, 10 % запасов
      - id: loading_conditions
        paragraph: 3.10.2.7
        role: empty_containers_departure
        title: all containers empty, full stores
        title_ru: все контейнеры порожние, полные запасы
      - id: loading_conditions
        paragraph: 3.10.2.8
        role: empty_containers_arrival
        title: all containers empty, 10 % of stores
        title_ru: все контейнеры порожние, 10 % запасов
      - id: loading_conditions
        paragraph: 3.10.2.9
        role: ballast_departure
        title: no cargo, full stores
        title_ru: без груза, полные запасы
      - id: loading_conditions
        paragraph: 3.10.2.10
        role: ballast_arrival
        title: no cargo, 10 % of stores
        title_ru: без груза, 10 % запасов

  - paragraph: 3.10.3
    id: other_stowages
    title: Other stowages
    title_ru: Другие варианты загрузки
    summary: Any other planned stowage is checked with full stores and with 10 %.
    summary_ru: Другие предусмотренные варианты проверены с полными запасами и с 10 %.
    treatment: surveyor

  - paragraph: 3.10.4
    title: A draught short of the load line
    title_ru: Осадка меньше грузовой марки
    treatment: informative

  - paragraph: 3.10.5
    id: container_centres
    title: Centres of containers
    title_ru: Центры тяжести контейнеров
    summary: Each container's centre of gravity is at half its height.
    summary_ru: Центр тяжести каждого контейнера принят на половине его высоты.
    treatment: surveyor

  - paragraph: 3.10.6
    title: Heel under wind and on turning
    title_ru: Крен от ветра и на циркуляции
    applies: container_heels_apply
    readings: [constant_lever, least_of_limits, container_heels]
    quantities:
      - name: half_immersion_angle
        title: Half the immersion angle
        title_ru: Половина угла входа в воду
        formula: >-
          CASE WHEN given(hatch_immersion_angle) THEN hatch_immersion_angle
          ELSE deck_immersion_angle END / 2
        unit: deg
    criteria:
      - id: wind_heel
        title: Static heel under steady wind
        title_ru: Статический крен от постоянного ветра
        actual: heel_under(container_wind_lever)
        at_most: 16
        unit: deg
        decimals: 1
        relies_on: [1.4.6.3]
        readings: [windage_as_given]
      - id: wind_heel
        title: Static heel under steady wind
        title_ru: Статический крен от постоянного ветра
        actual: heel_under(container_wind_lever)
        at_most: half_immersion_angle
        unit: deg
        decimals: 1
        relies_on: [1.4.6.3]
        readings: [windage_as_given]
      - id: turning_heel
        title: Static heel on turning
        title_ru: Статический крен на циркуляции
        actual: heel_under(container_turning_lever)
        at_most: 16
        unit: deg
        decimals: 1
        remedy: Set a speed limit for turns in the booklet, and give it as turning_speed.
        remedy_ru: >-
          Установите в Информации допустимую скорость выхода на циркуляцию и укажите turning_speed.
        readings: [turning]
      - id: turning_heel
        title: Static heel on turning
        title_ru: Статический крен на циркуляции
        actual: heel_under(container_turning_lever)
        at_most: half_immersion_angle
        unit: deg
        decimals: 1
        remedy: Set a speed limit for turns in the booklet, and give it as turning_speed.
        remedy_ru: >-
          Установите в Информации допустимую скорость выхода на циркуляцию и укажите turning_speed.
        readings: [turning]

  - paragraph: 3.10.7
    title: Wind on containers
    title_ru: Ветер для судов с контейнерами
    quantities:
      - name: container_wind_lever
        title: Wind heeling lever at the unrestricted pressure
        title_ru: Плечо от ветра для неограниченного района
        formula: 504 * windage_area * windage_lever / (1000 * 9.81 * displacement)
        unit: m

  - paragraph: 3.10.8
    title: These heels leave out icing
    title_ru: Эти углы крена не учитывают обледенение
    quantities:
      - name: container_heels_apply
        title: The heels of a container ship apply
        title_ru: Действуют нормы крена для судов с контейнерами
        formula: (type = 'container' OR carries_containers) AND NOT icing
        unit: yes_no

  - paragraph: 3.10.9
    title: Heeling moment on turning
    title_ru: Кренящий момент на циркуляции
    quantities:
      - name: container_turning_lever
        title: Heeling lever on turning
        title_ru: Плечо на циркуляции
        formula: >-
          0.2 * pow(speed_into_turn * 1852 / 3600, 2) / length_waterline * abs(kg - draught / 2) /
          9.81
        unit: m

  - paragraph: 3.10.10
    title: Speed limit for turns
    title_ru: Допустимая скорость выхода на циркуляцию
    quantities:
      - name: speed_into_turn
        title: Speed into the turn
        title_ru: Скорость выхода на циркуляцию
        formula: CASE WHEN given(turning_speed) THEN turning_speed ELSE speed END
        unit: kn
    criteria:
      - id: turning_speed
        title: Speed limit for turns
        title_ru: Допустимая скорость выхода на циркуляцию
        per: ship
        applies: somewhere(turning_speed)
        unmet: manual
        note: The booklet states the speed that was used in place of the service speed.
        note_ru: В Информации указана скорость, принятая вместо эксплуатационной.
