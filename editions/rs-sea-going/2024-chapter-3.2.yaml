rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 3.2
document: 2024

provisions:
  - paragraph: 3.2
    title: Dry cargo ships
    title_ru: Сухогрузные суда
    treatment: heading
    applies: >-
      (type IN ('cargo', 'roro', 'container', 'timber')
      OR deck_cargo OR bulk_cargo OR given(repose_angle)) AND role <> 'lightship'

  - paragraph: 3.2.1
    title: Loading conditions of a dry cargo ship
    title_ru: Случаи загрузки сухогрузного судна
    applies: type IN ('cargo', 'roro')
    criteria:
      - id: loading_conditions
        paragraph: 3.2.1.1
        role: loaded_departure
        title: homogeneous cargo to the load line, full stores, no ballast
        title_ru: однородный груз по грузовую марку, полные запасы, без балласта
      - id: loading_conditions
        paragraph: 3.2.1.2
        role: loaded_arrival
        title: the same cargo, 10 % of stores
        title_ru: тот же груз, 10 % запасов
      - id: loading_conditions
        paragraph: 3.2.1.3
        role: ballast_departure
        title: no cargo, full stores
        title_ru: без груза, полные запасы
      - id: loading_conditions
        paragraph: 3.2.1.4
        role: ballast_arrival
        title: no cargo, 10 % of stores
        title_ru: без груза, 10 % запасов

  - paragraph: 3.2.2
    id: ballast_in_holds
    title: Ballast in holds
    title_ru: Балласт в трюмах
    summary: If holds take ballast, the conditions without cargo are checked with it too.
    summary_ru: Если в трюмы принимается балласт, случаи без груза проверены и с ним.
    treatment: surveyor
    applies: type IN ('cargo', 'roro', 'container', 'timber')

  - paragraph: 3.2.3.1
    title: Departure with deck cargo
    title_ru: Отход с палубным грузом
    applies: deck_cargo
    criteria:
      - id: loading_conditions
        role: deck_departure
        title: holds full and deck cargo, full stores, no ballast
        title_ru: полные трюмы и палубный груз, полные запасы, без балласта

  - paragraph: 3.2.3.2
    title: Arrival with deck cargo
    title_ru: Приход с палубным грузом
    applies: deck_cargo
    criteria:
      - id: loading_conditions
        role: deck_arrival
        title: with deck cargo, 10 % of stores
        title_ru: с палубным грузом, 10 % запасов

  - paragraph: 3.2.4
    title: Metacentric height of a ro-ro ship
    title_ru: Метацентрическая высота накатного судна
    applies: type = 'roro' AND NOT icing AND role NOT IN ('ballast_departure', 'ballast_arrival')
    readings: [gm_as_given]
    criteria:
      - id: gm
        title: Corrected metacentric height
        title_ru: Исправленная метацентрическая высота
        actual: gm
        at_least: 0.2
        unit: m

  - paragraph: 3.2.5
    title: Acceleration of a stiff or wide ship
    title_ru: Ускорение судна с большой остойчивостью или шириной
    applies: >-
      type IN ('cargo', 'roro', 'container', 'timber') AND NOT river_sea_ship
      AND role NOT IN ('ballast_departure', 'ballast_arrival')
    quantities:
      - name: stiffness
        title: Ratio √h/B
        title_ru: Отношение √h/B
        formula: sqrt(max(0, gm)) / breadth
    criteria:
      - id: acceleration
        title: Acceleration criterion K*
        title_ru: Критерий ускорения K*
        applies: stiffness > 0.08 OR breadth_to_draught > 2.5
        actual: acceleration_ratio
        at_least: 1
        decimals: 2
        remedy: Lower GM, or restrict the wave height and give it as wave_height_limit.
        remedy_ru: >-
          Уменьшите метацентрическую высоту либо ограничьте высоту волны и укажите
          wave_height_limit.
        readings: [acceleration, roll_data]

  - paragraph: 3.2.6
    title: Bulk cargo that flows like grain
    title_ru: Навалочные грузы, подобные зерну
    applies: bulk_cargo OR given(repose_angle)
    criteria:
      - id: repose_angle
        title: Angle of repose above which the grain rules do not apply
        title_ru: Угол естественного откоса, выше которого Правила перевозки зерна не применяются
        per: ship
        actual: repose_angle
        more_than: 30
        unit: deg
        decimals: 1
        unmet: not_assessed
        remedy: Check her under the Rules for the Carriage of Grain, which are not on file.
        remedy_ru: Проверьте судно по Правилам перевозки зерна; в базе их нет.

  - paragraph: 3.2.7
    id: stability_instrument
    title: Stability instrument
    title_ru: Прибор контроля остойчивости
    summary: A bulk carrier under 150 m has an approved stability instrument.
    summary_ru: Навалочное судно длиной менее 150 м имеет одобренный прибор контроля остойчивости.
    treatment: surveyor
    applies: (bulk_cargo OR given(repose_angle)) AND length < 150
