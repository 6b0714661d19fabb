rules: rs-sea-going
source: Known to exist by its date alone; its text was not read

edition:
  year: 2026-07
  in_force: 2026-07-01
  wording: none
