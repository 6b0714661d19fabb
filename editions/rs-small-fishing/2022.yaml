# Its text is not on file. Its paragraphs are those of 2023, with the letter undone.
rules: rs-small-fishing
source: The cover of circular letter 314-26-1733c

edition:
  year: 2022
  number: 2-020101-160-E
  in_force: 2022-01-01
  in_force_assumed: yes
