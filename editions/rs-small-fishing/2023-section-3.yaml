rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), Section 3
document: 2023

provisions:
  - paragraph: 3.1
    title: Loading conditions on passage
    title_ru: Случаи загрузки в рейсе
    criteria:
      - {id: loading_conditions, paragraph: 3.1.1, role: departure,
         title: "outward bound, full stores",
         title_ru: "выход на промысел с полными запасами"}
      - {id: loading_conditions, paragraph: 3.1.2, role: arrival_full,
         title: "in port, full catch, stores nearly gone",
         title_ru: "возвращение с полным уловом, запасы на исходе"}
      - {id: loading_conditions, paragraph: 3.1.3, role: arrival_20,
         title: "in port, 20 % of the catch, stores nearly gone",
         title_ru: "возвращение с 20 % улова, запасы на исходе"}
      - {id: loading_conditions, paragraph: 3.1.4, role: leaving_grounds,
         title: "leaving the grounds, full catch, at the load line",
         title_ru: "выход с промысла с полным уловом и осадкой по грузовую марку"}

  - paragraph: 3.2
    id: stores
    title: Stores nearly exhausted
    title_ru: Запасы на исходе
    summary: Those conditions carry 4 hours of fuel in the service tank, and 10 % of other stores.
    summary_ru: >-
      В этих случаях загрузки топлива в расходной цистерне остается на 4 часа, прочих запасов – 10
      %.
    treatment: surveyor

  - paragraph: 3.3
    id: wet_nets
    title: Wet nets
    title_ru: Мокрые сети
    summary: A netter carries her wet nets on deck in the conditions of 3.1.2 to 3.1.4.
    summary_ru: У судна сетного лова в случаях загрузки 3.1.2 – 3.1.4 учитываются мокрые сети на палубе.
    treatment: surveyor

  - paragraph: 3.4
    id: catch
    title: Amount of catch
    title_ru: Количество улова
    summary: >-
      The calculations and the booklet state the full catch, the catch allowed on deck and, with a
      stern ramp, the most in the trawl. The full catch agrees with the load line.
    summary_ru: >-
      В расчетах и Информации об остойчивости указываются полный улов, допустимый улов на палубе, а
      при кормовом слипе – наибольший улов в трале. Полный улов согласуется с грузовой маркой.
    treatment: surveyor

  - paragraph: 3.5
    title: Loading conditions on the grounds
    title_ru: Случаи загрузки на промысле
    criteria:
      - {id: loading_conditions, paragraph: 3.5.1, role: fishing,
         title: "fishing, holds empty and open, catch and nets on deck",
         title_ru: "лов, трюмы пусты и открыты, улов и сети на палубе"}
      - {id: loading_conditions, paragraph: 3.5.2, role: hauling,
         title: "hauling the catch aboard, holds empty and open",
         title_ru: "подъем улова на борт, трюмы пусты и открыты"}
      - id: hauling_load
        title: Load when hauling
        title_ru: Нагрузка при подъеме улова
        per: ship
        unmet: manual
        note: The heeling moment rests on the gear's safe working load and the winch's certified pull.
        note_ru: >-
          Кренящий момент определяется по грузоподъемности устройства и паспортному тяговому усилию
          лебедки.
