rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), Section 3
document: 2023

provisions:
  - paragraph: 3.1
    title: Loading conditions on passage
    criteria:
      - {id: loading_conditions, paragraph: 3.1.1, role: departure, title: "outward bound, full stores"}
      - {id: loading_conditions, paragraph: 3.1.2, role: arrival_full, title: "in port, full catch, stores nearly gone"}
      - {id: loading_conditions, paragraph: 3.1.3, role: arrival_20, title: "in port, 20 % of the catch, stores nearly gone"}
      - {id: loading_conditions, paragraph: 3.1.4, role: leaving_grounds, title: "leaving the grounds, full catch, at the load line"}

  - paragraph: 3.2
    id: stores
    title: Stores nearly exhausted
    summary: Those conditions carry 4 hours of fuel in the service tank, and 10 % of other stores.
    treatment: surveyor

  - paragraph: 3.3
    id: wet_nets
    title: Wet nets
    summary: A netter carries her wet nets on deck in the conditions of 3.1.2 to 3.1.4.
    treatment: surveyor

  - paragraph: 3.4
    id: catch
    title: Amount of catch
    summary: >-
      The calculations and the booklet state the full catch, the catch allowed on deck and, with a
      stern ramp, the most in the trawl. The full catch agrees with the load line.
    treatment: surveyor

  - paragraph: 3.5
    title: Loading conditions on the grounds
    criteria:
      - {id: loading_conditions, paragraph: 3.5.1, role: fishing, title: "fishing, holds empty and open, catch and nets on deck"}
      - {id: loading_conditions, paragraph: 3.5.2, role: hauling, title: "hauling the catch aboard, holds empty and open"}
      - id: hauling_load
        title: Load when hauling
        per: ship
        unmet: manual
        note: The heeling moment rests on the gear's safe working load and the winch's certified pull.
