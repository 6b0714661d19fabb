rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), title page and revision history

edition:
  year: 2023
  number: 2-020101-181-E
  in_force: 2023-01-01
  wording: whole
  all_letters: yes
