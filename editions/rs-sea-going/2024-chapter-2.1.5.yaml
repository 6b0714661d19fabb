rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 2.1.5
document: 2024

provisions:
  - paragraph: 2.1.5.1
    title: Roll amplitude
    title_ru: Амплитуда качки
    quantities:
      - name: breadth_to_draught
        title: Ratio B/d
        title_ru: Отношение B/d
        formula: breadth / draught
      - name: roll_x1
        title: Factor X1
        title_ru: Множитель X1
        formula: >-
          interpolate(breadth_to_draught, 2.4,1, 2.6,0.96, 2.8,0.93, 3,0.9, 3.2,0.86, 3.4,0.82,
          3.5,0.8, 3.6,0.79, 4,0.78, 4.5,0.76, 5,0.72, 5.5,0.68, 6,0.64, 6.5,0.62)
      - name: roll_x2
        title: Factor X2
        title_ru: Множитель X2
        formula: >-
          interpolate(block_coefficient, 0.45,0.75, 0.5,0.82, 0.55,0.89, 0.6,0.95, 0.65,0.97, 0.7,1)
      - name: roll_r
        title: Factor r
        title_ru: Параметр r
        formula: min(1, 0.73 + 0.6 * (kg - draught) / draught)
      - name: roll_c
        title: Inertia coefficient c
        title_ru: Инерционный коэффициент c
        formula: 0.373 + 0.023 * breadth_to_draught - 0.043 * length_waterline / 100
      - name: roll_period
        title: Roll period T
        title_ru: Период качки T
        formula: CASE WHEN gm > 0 THEN 2 * roll_c * breadth / sqrt(gm) ELSE none END
        unit: s
      - name: roll_s
        title: Factor S
        title_ru: Множитель S
        formula: >-
          CASE WHEN navigation_area = 'unrestricted'
          THEN interpolate(roll_period, 6,0.1, 7,0.098, 8,0.093, 10,0.079, 12,0.065, 14,0.053,
          16,0.044, 18,0.038, 20,0.035)
          ELSE interpolate(roll_period, 5,0.1, 6,0.093, 7,0.083, 8,0.073, 10,0.053, 12,0.04,
          14,0.035) END
      - name: roll_unrounded
        title: Roll amplitude before rounding
        title_ru: Амплитуда качки до округления
        formula: 109 * roll_k * roll_x1 * roll_x2 * sqrt(roll_r * roll_s)
        unit: deg

  - paragraph: 2.1.5.2
    title: Bilge and bar keels
    title_ru: Скуловые и брусковый кили
    quantities:
      - name: keel_factor
        title: Factor k for keels
        title_ru: Коэффициент k для килей
        formula: >-
          interpolate(100 * keel_area / (length_waterline * breadth),
          0,1, 1,0.98, 1.5,0.95, 2,0.88, 2.5,0.79, 3,0.74, 3.5,0.72, 4,0.7)

  - paragraph: 2.1.5.3
    title: Sharp bilges
    title_ru: Острая скула
    quantities:
      - name: roll_k
        title: Factor k
        title_ru: Коэффициент k
        formula: CASE WHEN bilge = 'sharp' THEN 0.7 ELSE keel_factor END

  - paragraph: 2.1.5.4
    title: Anti-rolling devices are ignored
    title_ru: Успокоители качки не учитываются
    treatment: informative

  - paragraph: 2.1.5.5
    title: Rounding of the roll amplitude
    title_ru: Округление амплитуды качки
    quantities:
      - name: roll_amplitude
        title: Roll amplitude
        title_ru: Амплитуда качки
        formula: CASE WHEN on_the_grounds THEN grounds_roll ELSE round(roll_unrounded) END
        unit: deg

  - paragraph: 2.1.5.6
    title: Range of the roll formula
    title_ru: Область применения формулы качки
    quantities:
      - name: roll_in_range
        title: The roll formula is within its range
        title_ru: Формула качки в области применения
        formula: >-
          breadth_to_draught <= 6.5 AND kg / draught > 0.7 AND kg / draught < 1.5 AND roll_period <=
          20
        unit: yes_no
    criteria:
      - id: roll_range
        title: Range of the roll formula
        title_ru: Область применения формулы качки
        applies: NOT ifnull(roll_in_range, 1) AND weather_applies AND NOT on_the_grounds
        unmet: manual
        note: >-
          The roll formula was made for B/d up to 6.5, KG/d between 0.7 and 1.5 and a period up to
          20 s. It was used outside that range; model tests may replace it.
        note_ru: >-
          Формула качки получена для B/d до 6,5, zg/d от 0,7 до 1,5 и периода до 20 с. Она применена
          вне этих пределов; ее могут заменить модельные испытания.
