rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), Appendix 1
document: 2024

provisions:
  - paragraph: A1
    id: booklet_contents
    title: Contents of the booklet
    title_ru: Содержание Информации
    summary: The booklet has the sections and the data that the appendix lists.
    summary_ru: Информация содержит разделы и данные, перечисленные в приложении.
    treatment: surveyor

  - paragraph: A1.1.8
    id: booklet_language
    title: Language of the booklet
    title_ru: Язык Информации
    summary: It is in the crew's working language, and in English too for international voyages.
    summary_ru: Она составлена на рабочем языке экипажа, а для международных рейсов и на английском.
    treatment: surveyor

  - paragraph: A1.2.1.14
    id: booklet_inclining
    title: Inclining data in the booklet
    title_ru: Данные кренования в Информации
    summary: >-
      It names the signed report of the inclining test or light-weight check that it rests on.
    summary_ru: >-
      В ней указан подписанный протокол кренования или взвешивания, на котором она основана.
    treatment: surveyor
