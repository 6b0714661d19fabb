rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), revision history

letter:
  kind: editorial
  number: editorial-2024-03-18
  edition: 2024
  date: 2024-03-18
  in_force: 2024-03-18
  amendments:
    - action: replace
      paragraph: 3.7.1.1
      summary: The chapter's scope no longer names a class notation.
      summary_ru: Область распространения главы больше не ссылается на словесную характеристику.
    - action: replace
      paragraph: 3.8.1
      summary: The chapter's scope no longer names a class notation.
      summary_ru: Область распространения главы больше не ссылается на словесную характеристику.
    - action: replace
      paragraph: 3.10.1
      summary: The chapter's scope no longer names a class notation.
      summary_ru: Область распространения главы больше не ссылается на словесную характеристику.
    - action: replace
      paragraph: 3.11.1
      summary: The chapter's scope no longer names a class notation.
      summary_ru: Область распространения главы больше не ссылается на словесную характеристику.
    - action: replace
      paragraph: 4.2.1
      summary: The chapter's scope no longer names a class notation.
      summary_ru: Область распространения главы больше не ссылается на словесную характеристику.
    - action: replace
      paragraph: 4.3.1
      summary: The chapter's scope no longer names a class notation.
      summary_ru: Область распространения главы больше не ссылается на словесную характеристику.
    - action: replace
      paragraph: 4.4.1
      summary: The chapter's scope no longer names a class notation.
      summary_ru: Область распространения главы больше не ссылается на словесную характеристику.
