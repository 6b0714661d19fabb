rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), Section 4
document: 2023

provisions:
  - paragraph: 4.1.1
    id: freeboard
    title: Freeboard and load line mark
    title_ru: Надводный борт и грузовая марка
    summary: Both follow Section 7 of the Load Line Rules for Sea-Going Ships.
    summary_ru: Назначаются по разделу 7 Правил о грузовой марке морских судов.
    treatment: surveyor

  - paragraph: 4.1.2
    title: Conditions of assignment
    title_ru: Условия назначения надводного борта
    summary: It points to 4.2.
    summary_ru: Отсылает к 4.2.
    treatment: informative

  - paragraph: 4.2.1
    id: watertightness
    title: Watertightness and railings
    title_ru: Непроницаемость и леерное ограждение
    summary: Watertightness follows Section 5 of Part II, and the railings Section 10 of Part III.
    summary_ru: >-
      Непроницаемость проверяется по разделу 5 части II, леерное ограждение – по разделу 10 части
      III.
    treatment: surveyor
