rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), set against circular letter 314-30-1335c

edition:
  year: 2024
  number: 2-020101-174-E
  in_force: 2024-01-01
  wording: whole
  all_letters: yes
  # No instrument on file explains these. They came at some time between the letter and this edition.
  amendments:
    - action: renumber
      paragraph: 3.11.9
      to: 3.11.8
      summary: The rule on towing has this number in 2024. No instrument on file explains it.
      summary_ru: В 2024 году требование о буксировке имеет этот номер. Документа об изменении в базе нет.
    - action: replace
      paragraph: 4.3.3.3
      summary: The windage lever is taken from the waterline. No instrument on file explains it.
      summary_ru: Плечо парусности отсчитывается от ватерлинии. Документа об изменении в базе нет.
    - action: replace
      paragraph: 4.3.3.5
      part: Table 4.3.3.5-1
      part_ru: таблица 4.3.3.5-1
      summary: Area 6 has 1110 Pa in place of 1100 Pa. No instrument on file explains it.
      summary_ru: Для района 6 указано 1110 Па вместо 1100 Па. Документа об изменении в базе нет.
