rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), Section 4
document: 2023

provisions:
  - paragraph: 4.1.1
    id: freeboard
    title: Freeboard and load line mark
    summary: Both follow Section 7 of the Load Line Rules for Sea-Going Ships.
    treatment: surveyor

  - paragraph: 4.1.2
    title: Conditions of assignment
    summary: It points to 4.2.
    treatment: informative

  - paragraph: 4.2.1
    id: watertightness
    title: Watertightness and railings
    summary: Watertightness follows Section 5 of Part II, and the railings Section 10 of Part III.
    treatment: surveyor
