source: Keelmark's own readings, model-made and not the Register's

readings:
  - id: eligible_ships
    text: >-
      A harbour, roadstead or coastal ship is one of area R3. Any ship but a passenger ship or a
      fishing vessel counts as a cargo ship.
    text_ru: >-
      Портовым, рейдовым или прибрежным считается судно района R3. Любое судно, кроме пассажирского
      и рыболовного, считается грузовым.
  - id: return_time
    text: >-
      The time to return is the longer of the loaded and the ballast turn. Meeting it only supports
      an exemption, which the Register grants.
    text_ru: >-
      Временем возвращения считается большее из времен в грузу и в балласте. Выполнение нормы лишь
      обосновывает освобождение, которое предоставляет Регистр.
  - id: survival_and_drift
    text: >-
      Survival time and drift decide nothing. A temperature between two rows takes the colder row,
      and a range of times its lower end. The drift formulas do not name the wind's unit, and m/s is
      used.
    text_ru: >-
      Время выживания и дрейф на результат не влияют. Для температуры между строками берется более
      холодная строка, для диапазона времени его нижняя граница. В формулах дрейфа единица скорости
      ветра не названа; приняты м/с.
