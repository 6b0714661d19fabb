rules: rs-sea-going
source: The cover of circular letter 314-30-1335c, which prints the number so

edition:
  year: 2020
  number: 2-020201-124-E
  in_force: 2020-01-01
  in_force_assumed: yes
