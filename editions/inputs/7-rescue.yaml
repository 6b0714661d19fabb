source: Circular letter 314-15-1775c, 2.5.2

inputs:
  - name: rescue_boat_exemption
    title: Exemption from a rescue boat is sought
    title_ru: Запрошено освобождение от дежурной шлюпки
    kind: yes_no
    otherwise: "no"
    types: [fishing, cargo, roro, container, timber, tanker, passenger, supply, tug]
