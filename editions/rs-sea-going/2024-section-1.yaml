rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), Section 1, less 1.4
document: 2024

provisions:
  - paragraph: 1.1.1
    title: Application to decked displacement ships
    title_ru: Применение к палубным водоизмещающим судам
    treatment: informative

  - paragraph: 1.1.2
    id: ships_in_service
    title: Ships in service
    title_ru: Суда в эксплуатации
    summary: >-
      A ship in service follows the Part as far as is reasonable, and in full once major work
      impairs her stability.
    summary_ru: >-
      Для судна в эксплуатации часть применяется по мере целесообразности, а после крупных работ,
      ухудшивших остойчивость, полностью.
    treatment: surveyor

  - paragraph: 1.1.3
    title: The light ship is outside the Part
    title_ru: Судно порожнем не проверяется
    treatment: informative

  - paragraph: 1.1.4
    title: Lower limits on a designer's justification
    title_ru: Снижение норм по обоснованию проектанта
    treatment: informative

  - paragraph: 1.2.1
    id: definitions
    title: Definitions
    title_ru: Определения
    summary: Length, depth, open openings and the flooding angle are taken as the Part defines them.
    summary_ru: >-
      Длина, высота борта, открытые отверстия и угол заливания приняты по определениям этой части.
    treatment: surveyor

  - paragraph: 1.3
    id: documentation
    title: Documents for review
    title_ru: Документация для рассмотрения
    summary: >-
      The stability documents come before building; the booklet and any ballast exchange guide
      during it.
    summary_ru: >-
      Документация по остойчивости представляется до постройки, Информация и руководство по замене
      балласта в ходе нее.
    treatment: surveyor

  - paragraph: 1.5
    id: inclining_test
    title: Inclining test
    title_ru: Кренование
    summary: >-
      The light ship rests on an inclining test, or on a light-weight check where that is allowed.
    summary_ru: >-
      Данные судна порожнем основаны на креновании или, где это допускается, на взвешивании.
    treatment: surveyor

  - paragraph: 1.6.1
    id: applicable_chapters
    title: Chapters that apply
    title_ru: Применимые главы
    summary: >-
      Sections 2 and 3 hold in every condition. Bulk or deck cargo, containers, towing, lifting and
      fire fighting were checked only where the type or a declaration names them.
    summary_ru: >-
      Разделы 2 и 3 действуют при всех случаях загрузки. Навалочный и палубный груз, контейнеры,
      буксировка, подъем грузов и пожаротушение проверены, только если следуют из типа судна или
      заявлены.
    treatment: surveyor
    applies: type NOT IN ('crane', 'pontoon', 'dock', 'berth_connected')

  - paragraph: 1.6.2
    title: Section 4 holds for cranes, pontoons, docks and berth-connected ships
    title_ru: Для кранов, понтонов, доков и стоечных судов действует раздел 4
    treatment: informative

  - paragraph: 1.6.3
    id: damage_stability
    title: Damage stability
    title_ru: Аварийная остойчивость
    summary: >-
      Where Part V applies, intact stability must also suffice after damage. The limiting KG does
      not cover this.
    summary_ru: >-
      Если применяется часть V, остойчивости должно хватать и после повреждения. Предельная
      аппликата ЦТ этого не учитывает.
    treatment: surveyor

  - paragraph: 1.6.4
    id: changed_area
    title: Change of the area of navigation
    title_ru: Изменение района плавания
    summary: A wider or different area calls for a risk assessment of dynamic stability.
    summary_ru: >-
      При расширении или изменении района нужна оценка риска потери динамической остойчивости.
    treatment: surveyor

  - paragraph: 1.7
    title: Passages outside the assigned area
    title_ru: Перегоны вне установленного района
    treatment: informative
