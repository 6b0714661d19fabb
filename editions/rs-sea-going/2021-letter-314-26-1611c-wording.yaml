rules: rs-sea-going
source: Circular letter 314-26-1611c, Appendix 2, set against Part IV of 2024
document: 314-26-1611c

provisions:
  - {paragraph: 1.4.6.3, same_as: 2024}
  - {paragraph: 1.4.11.3, same_as: 2024}
  - {paragraph: 1.4.12, same_as: 2024}
  - {paragraph: 1.6.1, same_as: 2024}
  - {paragraph: 1.6.4, same_as: 2024}
  - {paragraph: 3.1.3, same_as: 2024}
  - {paragraph: 3.2.3.1, same_as: 2024}
  - {paragraph: 3.2.6, same_as: 2024}
  - {paragraph: 3.3.2, same_as: 2024}
  - {paragraph: 3.3.9, same_as: 2024}
  - {paragraph: 3.4.1.1, same_as: 2024}
  - {paragraph: 3.5.6, same_as: 2024}
  - {paragraph: 3.5.11, same_as: 2024}
  - {paragraph: 3.7.2.1.2, same_as: 2024}
  - {paragraph: 4.1.1.1.1, same_as: 2024}
