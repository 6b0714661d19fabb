rules: rs-small-fishing
source: Circular letter 314-26-1733c of 5 April 2022

letter:
  number: 314-26-1733c
  title: A lower angle of the maximum lever for wide vessels
  title_ru: Уменьшенный угол максимума диаграммы для широких судов
  edition: 2022
  date: 2022-04-05
  in_force: 2022-05-15
  clause:
    - {date: contract_date, from: 2022-05-15}
    - {date: review_date, from: 2022-05-15, without: contract_date}
  amendments:
    - action: replace
      paragraph: 1.2.1
      part: the definition of openings considered to be open
      part_ru: определение отверстий, считающихся открытыми
      summary: The definition now points to Section 9 of Part III.
      summary_ru: Определение теперь отсылает к разделу 9 части III.
    - action: insert
      paragraph: 2.2.3
      summary: Where B/D is over 2.5, the maximum lever may come as early as 15°, given more area before it.
      summary_ru: >-
        При B/D более 2,5 максимум диаграммы допускается уже с 15°, если площадь до него больше.
    - {action: renumber, paragraph: 2.2.3, to: 2.2.4}
    - {action: renumber, paragraph: 2.2.4, to: 2.2.5}
    - action: replace
      paragraph: 4.1.1
      summary: Freeboard now points to Section 7 of the Load Line Rules.
      summary_ru: Надводный борт теперь назначается по разделу 7 Правил о грузовой марке.
    - action: replace
      paragraph: 4.2.1
      summary: Watertightness and railings now point to Section 5 of Part II and Section 10 of Part III.
      summary_ru: >-
        Непроницаемость и леерное ограждение теперь проверяются по разделу 5 части II и разделу 10
        части III.

# The letter quotes these in full, and the 2023 edition prints the same words.
provisions:
  - {paragraph: 2.2.3, same_as: 2023}
  - {paragraph: 4.1.1, same_as: 2023}
  - {paragraph: 4.2.1, same_as: 2023}
