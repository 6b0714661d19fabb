rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), page 2, which names the version of 1 January 2023

edition:
  year: 2023
  in_force: 2023-01-01
