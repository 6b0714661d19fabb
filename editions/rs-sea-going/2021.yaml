rules: rs-sea-going
source: The cover of circular letter 314-26-1611c

edition:
  year: 2021
  number: 2-020101-138-E
  in_force: 2021-01-01
  in_force_assumed: yes
