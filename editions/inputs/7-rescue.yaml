source: Circular letter 314-15-1775c, 2.5.2 and Appendix 2

inputs:
  - name: rescue_boat_exemption
    title: Exemption from a rescue boat is sought
    title_ru: Запрошено освобождение от дежурной шлюпки
    kind: yes_no
    otherwise: "no"
    types: [fishing, cargo, tanker, passenger, tug]
  - name: lifeboat_as_rescue_boat
    title: A lifeboat qualifies as a rescue boat
    title_ru: Спасательная шлюпка отвечает требованиям к дежурной
    kind: yes_no
    otherwise: "no"
    types: [fishing, cargo, tanker, passenger, tug]
  - name: international_voyages
    title: International voyages
    title_ru: Международные рейсы
    kind: yes_no
    types: [passenger]
    help: For the exemption
    help_ru: Для освобождения
  - name: water_temperature
    title: Lowest water temperature in the season
    title_ru: Наименьшая температура воды за сезон
    unit: °C
    at_least: "-3"
    at_most: 40
    types: [fishing, cargo, tanker, passenger, tug]
    help: For the exemption
    help_ru: Для освобождения
  - name: recovery_means
    title: Means of recovering a person
    title_ru: Средство подъема человека из воды
    kind: choice
    choices: [lifting_gear, means_of_rescue, rescue_net]
    otherwise: lifting_gear
    types: [fishing, cargo, tanker, passenger, tug]
    help: For the exemption. Taken as lifting_gear unless given
    help_ru: Для освобождения. По умолчанию lifting_gear
  - name: recovery_load
    title: Static load of the lifting gear
    title_ru: Статическая нагрузка грузоподъемного устройства
    unit: kg
    at_least: 0
    at_most: 1000000
    types: [fishing, cargo, tanker, passenger, tug]
    help: For the exemption
    help_ru: Для освобождения
  - name: tow_rope_length
    title: Buoyant rope for towing rafts
    title_ru: Плавучий трос для буксировки плотов
    unit: m
    at_least: 0
    at_most: 10000
    types: [fishing, cargo, tanker, passenger, tug]
    help: For the exemption
    help_ru: Для освобождения
  - name: wind_force
    title: Beaufort force for the drift of survival craft
    title_ru: Сила ветра в баллах для дрейфа спасательных средств
    at_least: 1
    at_most: 12
    types: [none]
