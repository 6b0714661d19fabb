rules: rs-equipment
source: Circular letter 314-15-1775c of 25 May 2022

letter:
  number: 314-15-1775c
  title: Conditions for exemption from carrying a rescue boat
  title_ru: Условия освобождения от дежурной шлюпки
  edition: 2022
  date: 2022-05-25
  in_force: 2022-06-01
  clause:
    - {date: contract_date, from: 2022-06-01}
    - {date: review_date, from: 2022-06-01, without: contract_date}
  amendments:
    - action: insert
      paragraph: 2.5.2
      summary: A small ship may do without a rescue boat if she can turn back in time, recover a person and tow rafts.
      summary_ru: Малое судно может не иметь дежурной шлюпки, если успевает вернуться, может поднять человека и буксировать плоты.
    - action: replace
      paragraph: 3.1.2.4
      summary: The exemption of passenger ships under 30 m now rests on 2.5.2 too.
      summary_ru: Освобождение пассажирских судов длиной менее 30 м теперь зависит и от 2.5.2.
    - action: replace
      paragraph: 4.1.3.2
      summary: The exemption of harbour and coastal ships and small tugs now rests on 2.5.2 too.
      summary_ru: Освобождение портовых и прибрежных судов и малых буксиров теперь зависит и от 2.5.2.
    - action: replace
      paragraph: 5.1.1.4.2
      summary: A fishing vessel may use a fit lifeboat as her rescue boat, or be exempted under 2.5.2.
      summary_ru: Рыболовное судно может использовать пригодную спасательную шлюпку как дежурную или получить освобождение по 2.5.2.
    - action: insert
      paragraph: A2
      summary: It guides the decision on an exemption, with survival times and the drift of survival craft.
      summary_ru: Приложение описывает принятие решения об освобождении, время выживания и дрейф спасательных средств.
