rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.12
document: 2024

provisions:
  - paragraph: 3.12.1
    title: Ships of river-sea navigation
    title_ru: Суда смешанного плавания
    quantities:
      - name: river_sea_ship
        title: A dry cargo ship of river-sea navigation
        title_ru: Сухогрузное судно смешанного плавания
        formula: >-
          type IN ('cargo', 'roro', 'container', 'timber')
          AND navigation_area IN ('R2-RSN', 'R2-RSN(4,5)')
        unit: yes_no

  - paragraph: 3.12.2
    title: Heavy cargo
    title_ru: Тяжелые грузы
    applies: river_sea_ship
    criteria:
      - id: loading_conditions
        role: heavy_cargo
        title: holds part full of heavy cargo, at the load line
        title_ru: трюмы частично заполнены тяжелым грузом, по грузовую марку

  - paragraph: 3.12.3
    title: Acceleration criterion
    title_ru: Критерий ускорения
    applies: river_sea_ship AND role <> 'lightship'
    quantities:
      - name: gm_uncorrected
        title: GM without free surfaces, h0
        title_ru: Метацентрическая высота без поправки, h0
        formula: >-
          CASE WHEN given(free_surface) THEN gm + free_surface WHEN gm_solid >= gm THEN gm_solid END
        unit: m
      - name: roll_k_theta
        title: Factor kθ
        title_ru: Коэффициент kθ
        formula: >-
          interpolate(breadth_to_draught,
          2.5,1, 3,1.08, 3.5,1.11, 4,1.11, 4.5,1.2, 5,1.3, 5.5,1.45, 6,1.56, 6.5,1.61)
      - name: acceleration
        title: Acceleration, as a share of g
        title_ru: Расчетное ускорение в долях g
        formula: >-
          0.0105 * gm_uncorrected / (pow(roll_c, 2) * breadth) * roll_k_theta * roll_amplitude
      - name: acceleration_ratio
        title: Acceleration criterion K*
        title_ru: Критерий ускорения K*
        formula: CASE WHEN acceleration > 0 THEN 0.3 / acceleration ELSE none END
    criteria:
      - id: acceleration
        title: Acceleration criterion K*
        title_ru: Критерий ускорения K*
        actual: acceleration_ratio
        at_least: 1
        decimals: 2
        remedy: Lower GM, or restrict the wave height and give it as wave_height_limit.
        remedy_ru: >-
          Уменьшите метацентрическую высоту либо ограничьте высоту волны и укажите
          wave_height_limit.
        readings: [acceleration, roll_data]

  - paragraph: 3.12.4
    title: Wave height where the acceleration is too great
    title_ru: Высота волны при чрезмерном ускорении
    applies: given(wave_height_limit)
    criteria:
      - id: acceleration
        title: Acceleration criterion K*
        title_ru: Критерий ускорения K*
        effect: relaxes
        actual: acceleration_ratio
        holds: acceleration_ratio < 1
        decimals: 2
        note: The wave height is restricted, and the booklet must name this condition.
        note_ru: Высота волны ограничена; этот случай загрузки должен быть указан в Информации.
      - id: wave_height
        title: Wave height restriction
        title_ru: Ограничение по высоте волны
        with: acceleration
        actual: wave_height_limit
        at_most: CASE WHEN acceleration_ratio > 0.75 THEN 5 ELSE 4 END
        unit: m
        decimals: 1
