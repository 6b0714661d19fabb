rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), revision history

letter:
  kind: editorial
  number: editorial-2026-03-05
  edition: 2023
  date: 2026-03-05
  in_force: 2026-03-05
  amendments:
    - action: replace
      paragraph: 1.1.1
      summary: Requirements that stood twice were taken out.
      summary_ru: Исключены повторявшиеся требования.
