rules: rs-sea-going
source: Known to exist by its date alone; its text was not read

edition:
  year: 2026
  in_force: 2026-01-01
  wording: none
