source: Circular letter 314-15-1775c, 2.5.2.7
edition: 2022
note: The list is that of circular letter 314-15-1775c, and only for the exemption from a rescue boat.
note_ru: Перечень взят из циркулярного письма 314-15-1775c и относится только к освобождению от дежурной шлюпки.

documents:
  - id: rescue_analysis
    paragraph: 2.5.2.7.1
    title: Engineering analysis of the return time, the approach and the recovery of a person, for agreement
    title_ru: Инженерный анализ времени возвращения, подхода и подъема человека из воды, на согласование
  - id: rescue_outfit
    paragraph: 2.5.2.7.2
    title: Design for fitting the further equipment, for approval
    title_ru: Проект установки дополнительного оборудования, на одобрение
    only_if: further equipment is needed
    only_if_ru: требуется дополнительное оборудование
