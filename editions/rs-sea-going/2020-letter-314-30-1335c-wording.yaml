rules: rs-sea-going
source: Circular letter 314-30-1335c, Appendix 2, set against Part IV of 2024
document: 314-30-1335c

provisions:
  - {paragraph: 1.1.2, same_as: 2024}
  - {paragraph: 2.1.4.2, same_as: 2024}
  - {paragraph: 2.1.4.3, same_as: 2024}
  - {paragraph: 3.4.2, same_as: 2024}
  - {paragraph: 3.11.9, same_as: 2024}
  - {paragraph: 4.3, same_as: 2024}
  - {paragraph: 4.3.1, same_as: 2024}
  - {paragraph: 4.3.2, same_as: 2024}
  - {paragraph: 4.3.3.1, same_as: 2024}
  - {paragraph: 4.3.3.2, same_as: 2024}
  - {paragraph: 4.3.3.4, same_as: 2024}
  - {paragraph: 4.3.3.6, same_as: 2024}
  - {paragraph: 4.3.3.7, same_as: 2024}
  - {paragraph: 4.3.4.1, same_as: 2024}
  - {paragraph: 4.3.4.2, same_as: 2024}
  - {paragraph: 4.3.4.3, same_as: 2024}
  - {paragraph: 4.3.4.4, same_as: 2024}
  - {paragraph: 4.4, same_as: 2024}
  - {paragraph: 4.4.1, same_as: 2024}
  - {paragraph: 4.4.2, same_as: 2024}
  - {paragraph: 4.4.3, same_as: 2024}
  - {paragraph: 4.4.4, same_as: 2024}
  - {paragraph: A1.1.8, same_as: 2024}
  - {paragraph: A1.2.1.14, same_as: 2024}

  - paragraph: 4.3.3.3
    title: Heel in a gust
    title_ru: Крен при порыве ветра
    quantities:
      - name: lever_from_waterline
        title: The windage lever runs from the waterline
        title_ru: Плечо парусности отсчитывается от ватерлинии
        formula: 0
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
          The levers were used as given. They must follow 1.4.6.3, whose wording on file starts at
          the centre of the underwater lateral area.
        note_ru: >-
          Плечи приняты как представлены. Они должны отвечать 1.4.6.3, где по имеющейся редакции
          отсчет идет от центра подводной боковой проекции.
        relies_on: [1.4.6.3]

  - paragraph: 4.3.3.5
    title: Wind pressure by area and height
    title_ru: Давление ветра по району и высоте
    quantities:
      - name: zone_pressure
        title: Wind pressure up to 10 m
        title_ru: Давление ветра до высоты 10 м
        formula: >-
          CASE wind_area WHEN 2 THEN 460 WHEN 3 THEN 590 WHEN 4 THEN 730
          WHEN 5 THEN 910 WHEN 6 THEN 1100 WHEN 7 THEN 1300 END
        unit: Pa
      - name: zoned_wind_moment
        title: Wind moment, zone by zone
        title_ru: Момент от ветра по зонам
        formula: >-
          zone_pressure / 1000 * zone_moment(10,1, 20,1.25, 30,1.4, 40,1.55, 50,1.69,
          60,1.75, 70,1.84, 80,1.94, 90,2.02, 100,2.1)
        unit: kN·m
