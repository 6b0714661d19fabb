source: Keelmark's public interface

inputs:
  - {name: name, title: Name, kind: text}
  - {name: number, title: Register or yard number, kind: text}
  - {name: imo, title: IMO number, kind: text}
  - name: type
    title: Type
    kind: choice
    choices: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug, dredger,
              special_purpose, fire_fighting, crane, pontoon, dock, berth_connected, other]

  - name: contract_date
    title: Contract date
    kind: date
    help: For a ship of a series, the date of the series contract
  - name: option_date
    title: Option exercised
    kind: date
    help: Only for a ship built as an option
  - name: contract_amendment_date
    title: Contract amended
    kind: date
    help: Only where the amendment added this ship or changed her type
  - {name: conversion_date, title: Conversion contract date, kind: date}
  - {name: keel_date, title: Keel laid, kind: date}
  - name: review_date
    title: Review requested
    kind: date
    help: It may govern where there is no contract
  - {name: delivery_date, title: Delivery date, kind: date}
  - name: agreed_letters
    title: Letters applied early by agreement
    kind: text
    help: Their numbers, parted by spaces

  - {name: length, title: Length L, unit: m, above: 0, at_most: 1000}
  - {name: breadth, title: Breadth B, unit: m, above: 0, at_most: 300}
  - {name: depth, title: Depth D, unit: m, above: 0, at_most: 150}
  - name: navigation_area
    title: Area of navigation
    kind: choice
    choices: [unrestricted, R1, R2, R2-RSN, "R2-RSN(4,5)", R3-RSN, R3]
  - name: reduced_angle_justified
    title: Reduced angle of the maximum is justified
    kind: yes_no
    otherwise: "no"
    help: The surveyor is asked to confirm it
