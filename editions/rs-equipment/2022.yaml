rules: rs-equipment
source: The cover of circular letter 314-15-1775c

edition:
  year: 2022
  number: 2-020101-153-E
  in_force: 2022-01-01
  in_force_assumed: yes
