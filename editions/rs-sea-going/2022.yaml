rules: rs-sea-going
source: The heading of Appendix 2 to circular letter 314-26-1733c

edition:
  year: 2022
  number: 2-020101-152-E
  in_force: 2022-01-01
  in_force_assumed: yes
