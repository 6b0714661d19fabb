rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 4.3.3.3 to 4.3.3.5 and 4.3.4.4
document: 2024

provisions:
  - paragraph: 4.3.3.3
    title: Heel in a gust
    title_ru: Крен при порыве ветра
    quantities:
      - name: lever_from_waterline
        title: The windage lever runs from the waterline
        title_ru: Плечо парусности отсчитывается от ватерлинии
        formula: 1
        unit: yes_no
      - name: windage_moment
        title: Windage area times its lever
        title_ru: Статический момент площади парусности
        formula: CASE WHEN has_zones() THEN zone_moment() ELSE windage_area * windage_lever END
        unit: m³
      - name: storm_lever
        title: Heeling lever of the gust
        title_ru: Плечо от порыва ветра
        formula: 2 * storm_wind_moment / (9.81 * displacement)
        unit: m
      - name: breeze_lever
        title: Heeling lever of the gust at 400 Pa
        title_ru: Плечо от порыва ветра при 400 Па
        formula: 2 * breeze_wind_moment / (9.81 * displacement)
        unit: m
      - name: storm_heel
        title: Heel in the gust
        title_ru: Крен при порыве ветра
        formula: >-
          CASE WHEN has_curve() THEN heel_under(storm_lever)
          WHEN storm_lever < gm THEN degrees(asin(storm_lever / gm)) ELSE none END
        unit: deg
      - name: breeze_heel
        title: Heel in the gust at 400 Pa
        title_ru: Крен при порыве ветра при 400 Па
        formula: >-
          CASE WHEN has_curve() THEN heel_under(breeze_lever)
          WHEN breeze_lever < gm THEN degrees(asin(breeze_lever / gm)) ELSE none END
        unit: deg
    criteria:
      - id: gust_datum
        title: Datum of the windage lever
        title_ru: Отсчет плеча парусности
        per: ship
        unmet: manual
        note: >-
          The levers were used as given. They must run from the waterline to the centre of windage.
        note_ru: >-
          Плечи приняты как представлены. Они должны отсчитываться от ватерлинии до центра
          парусности.

  - paragraph: 4.3.3.4
    title: Wind pressure anywhere
    title_ru: Давление ветра без учета района
    quantities:
      - name: storm_wind_moment
        title: Wind moment
        title_ru: Момент от ветра
        formula: >-
          CASE WHEN given(wind_area) AND has_zones() THEN zoned_wind_moment
          ELSE 1700 * windage_moment / 1000 END
        unit: kN·m

  - paragraph: 4.3.3.5
    title: Wind pressure by area and height
    title_ru: Давление ветра по району и высоте
    quantities:
      - name: zone_pressure
        title: Wind pressure up to 10 m
        title_ru: Давление ветра до высоты 10 м
        formula: >-
          CASE wind_area WHEN 2 THEN 460 WHEN 3 THEN 590 WHEN 4 THEN 730
          WHEN 5 THEN 910 WHEN 6 THEN 1110 WHEN 7 THEN 1300 END
        unit: Pa
      - name: zoned_wind_moment
        title: Wind moment, zone by zone
        title_ru: Момент от ветра по зонам
        formula: >-
          zone_pressure / 1000 * zone_moment(10,1, 20,1.25, 30,1.4, 40,1.55, 50,1.69,
          60,1.75, 70,1.84, 80,1.94, 90,2.02, 100,2.1)
        unit: kN·m

  - paragraph: 4.3.4.4
    title: Wind pressure when submerging or working the cranes
    title_ru: Давление ветра при погружении и работе кранов
    quantities:
      - name: breeze_wind_moment
        title: Wind moment at 400 Pa
        title_ru: Момент от ветра при 400 Па
        formula: 400 * windage_moment / 1000
        unit: kN·m
