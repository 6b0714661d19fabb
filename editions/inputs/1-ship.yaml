source: Keelmark's public interface

inputs:
  - name: name
    title: Name
    title_ru: Название
    kind: text
  - name: number
    title: Register or yard number
    title_ru: Регистровый или строительный номер
    kind: text
  - name: imo
    title: IMO number
    title_ru: Номер ИМО
    kind: text
  - name: type
    title: Type
    title_ru: Тип
    kind: choice
    choices: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
              special_purpose, fire_fighting, crane, pontoon, dock, berth_connected, other]

  - name: contract_date
    title: Contract date
    title_ru: Дата контракта
    kind: date
    help: For a ship of a series, the date of the series contract
    help_ru: Для серийного судна это дата контракта на серию
  - name: option_date
    title: Option exercised
    title_ru: Дата реализации опциона
    kind: date
    help: Only for a ship built as an option
    help_ru: Только для судна, построенного по опциону
  - name: contract_amendment_date
    title: Contract amended
    title_ru: Дата изменения контракта
    kind: date
    help: Only where the amendment added this ship or changed her type
    help_ru: Только если изменением добавлено это судно или изменен его тип
  - name: conversion_date
    title: Conversion contract date
    title_ru: Дата контракта на переоборудование
    kind: date
  - name: keel_date
    title: Keel laid
    title_ru: Дата закладки киля
    kind: date
  - name: review_date
    title: Review requested
    title_ru: Дата заявки на рассмотрение
    kind: date
    help: It may govern where there is no contract
    help_ru: Может быть определяющей, если контракта нет
  - name: delivery_date
    title: Delivery date
    title_ru: Дата поставки
    kind: date
  - name: agreed_letters
    title: Letters applied early by agreement
    title_ru: Письма, примененные досрочно по согласованию
    kind: text
    help: Their numbers, parted by spaces
    help_ru: Их номера через пробел

  - name: length
    title: Length L
    title_ru: Длина L
    unit: m
    above: 0
    at_most: 1000
  - name: length_waterline
    title: Waterline length
    title_ru: Длина по ватерлинии
    unit: m
    above: 0
    at_most: 1000
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
  - name: breadth
    title: Breadth B
    title_ru: Ширина B
    unit: m
    above: 0
    at_most: 300
  - name: depth
    title: Depth D
    title_ru: Высота борта D
    unit: m
    above: 0
    at_most: 150
  - name: gross_tonnage
    title: Gross tonnage
    title_ru: Валовая вместимость
    above: 0
    at_most: 1000000
    types: [cargo, roro, container, timber, tanker, supply, tug]
    help: Only for exemption from a rescue boat
    help_ru: Только для освобождения от дежурной шлюпки
  - name: speed
    title: Service speed
    title_ru: Эксплуатационная скорость
    unit: kn
    above: 0
    at_most: 100
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug]
    help: For the heel on turning, and for exemption from a rescue boat
    help_ru: Для крена на циркуляции и для освобождения от дежурной шлюпки
  - name: navigation_area
    title: Area of navigation
    title_ru: Район плавания
    kind: choice
    choices: [unrestricted, R1, R2, R2-RSN, "R2-RSN(4,5)", R3-RSN, R3]
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
  - name: sea_state
    title: Greatest sea state
    title_ru: Наибольшая балльность волнения
    at_least: 0
    at_most: 9
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
            special_purpose, fire_fighting, other]
    help: For a ship under 24 m
    help_ru: Для судна длиной менее 24 м
  - name: reduced_angle_justified
    title: Reduced angle of the maximum is justified
    title_ru: Уменьшение угла максимума обосновано
    kind: yes_no
    otherwise: "no"
    types: [fishing]
    help: For a vessel under 24 m. The surveyor is asked to confirm it
    help_ru: Для судна длиной менее 24 м. Подтверждается инспектором
