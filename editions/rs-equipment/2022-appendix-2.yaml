rules: rs-equipment
source: Circular letter 314-15-1775c, Appendix 2, item 5
document: 314-15-1775c

provisions:
  - paragraph: A2
    title: Deciding on the exemption
    title_ru: Принятие решения об освобождении
    treatment: heading
    applies: NOT lifeboat_as_rescue_boat

  - paragraph: A2.1
    title: Grounds for the decision
    title_ru: Критерии оценки
    treatment: informative

  - paragraph: A2.2
    title: Survival in the water
    title_ru: Выживание в воде
    readings: [survival_and_drift]
    criteria:
      - id: survival_time
        title: Allowable time in the water
        title_ru: Допустимое время пребывания в воде
        per: ship
        applies: water_temperature >= 10 AND water_temperature < 26
        actual: >-
          CASE WHEN water_temperature <= 10 THEN 3 WHEN water_temperature < 13 THEN 10
          WHEN water_temperature < 16 THEN 20 WHEN water_temperature < 19 THEN 30 ELSE 40 END
        unit: min
        decimals: 0
        unmet: manual
        note: This is for information, and for a person without special clothing.
        note_ru: Это справочное значение для человека без специальной одежды.
      - id: survival_time
        title: Allowable time in the water
        title_ru: Допустимое время пребывания в воде
        per: ship
        applies: water_temperature < 10
        unmet: manual
        note: >-
          For information, the table starts at 10 °C with 3 to 5 minutes, and her water is colder.
        note_ru: >-
          Для сведения: таблица начинается с 10 °C и 3–5 минут, а вода в районе плавания холоднее.
      - id: survival_time
        title: Allowable time in the water
        title_ru: Допустимое время пребывания в воде
        per: ship
        applies: water_temperature >= 26
        unmet: manual
        note: For information, the table sets no time from 26 °C on.
        note_ru: "Для сведения: от 26 °C таблица время не ограничивает."

  - paragraph: A2.3.1
    title: The man-overboard procedure
    title_ru: Действия по тревоге «человек за бортом»
    treatment: informative

  - paragraph: A2.3.2
    title: Ways of recovering a person
    title_ru: Способы подъема человека из воды
    treatment: informative

  - paragraph: A2.3.3
    title: Drift of survival craft
    title_ru: Дрейф спасательных средств
    readings: [survival_and_drift]
    quantities:
      - name: wind_speed
        title: Wind speed
        title_ru: Скорость ветра
        formula: 0.836 * pow(wind_force, 1.5)
        unit: m/s
    criteria:
      - id: drift
        title: Drift without a sea anchor
        title_ru: Дрейф без плавучего якоря
        per: ship
        actual: 0.0715 * wind_speed - 0.0021
        unit: kn
        decimals: 2
        unmet: manual
        applies: given(wind_force)
        note: This is for information.
        note_ru: Это справочное значение.
      - id: drift
        title: Drift of survival craft
        title_ru: Дрейф спасательных средств
        per: ship
        applies: NOT given(wind_force)
        unmet: manual
        note: For information, give wind_force on the Beaufort scale to see the drift.
        note_ru: "Для сведения: чтобы увидеть дрейф, укажите wind_force в баллах Бофорта."
      - id: drift_anchored
        title: Drift with a sea anchor
        title_ru: Дрейф с плавучим якорем
        per: ship
        actual: 0.0334 * wind_speed + 0.0022
        unit: kn
        decimals: 2
        unmet: manual
        applies: given(wind_force)
        note: This is for information.
        note_ru: Это справочное значение.
      - id: drift_ballasted
        title: Drift with enhanced ballast
        title_ru: Дрейф с усиленной балластной системой
        per: ship
        actual: 0.044 * wind_speed - 0.00005
        unit: kn
        decimals: 2
        unmet: manual
        applies: given(wind_force)
        note: This is for information.
        note_ru: Это справочное значение.
      - id: drift_no_canopy
        title: Drift with a sea anchor and no canopy
        title_ru: Дрейф с плавучим якорем без тента
        per: ship
        actual: 0.0231 * wind_speed - 0.0031
        unit: kn
        decimals: 2
        unmet: manual
        applies: given(wind_force)
        note: This is for information.
        note_ru: Это справочное значение.

  - paragraph: A2.4
    title: Steps of the decision
    title_ru: Алгоритм принятия решения
    treatment: informative
