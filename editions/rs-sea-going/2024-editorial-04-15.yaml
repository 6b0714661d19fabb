rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), revision history

letter:
  kind: editorial
  number: editorial-2024-04-15
  edition: 2024
  date: 2024-04-15
  in_force: 2024-04-15
  amendments:
    - action: replace
      paragraph: 2.1.5.2
      part: Table 2.1.5.2
      part_ru: таблица 2.1.5.2
      summary: A slip in the table's formula was put right.
      summary_ru: Исправлена неточность в формуле таблицы.
