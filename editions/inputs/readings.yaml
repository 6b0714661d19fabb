source: Keelmark's own readings, model-made and not the Register's

readings:
  - id: curve
    text: >-
      A lever curve is the natural cubic spline through its points, and is never extrapolated. It
      ends at the flooding angle: areas and the maximum are taken on what remains. A table that ends
      falling, below zero or at 60° and more, is taken to hold no later maximum.
    text_ru: >-
      Диаграмма статической остойчивости строится естественным кубическим сплайном по заданным
      точкам и не экстраполируется. Она обрывается на угле заливания: площади и максимум берутся по
      оставшейся части. Если таблица кончается на спаде, ниже нуля либо на 60° и далее, считается,
      что других максимумов нет.
  - id: dates
    text: >-
      The contract for construction or conversion governs. An option exercised within a year stays
      in its series; a later one, or a ship added by an amendment, takes that date. Each letter
      applies by its own clause, and a letter to an earlier edition counts as incorporated.
    text_ru: >-
      Определяющей служит дата контракта на постройку или переоборудование. Опцион, реализованный в
      течение года, остается в серии; более поздний опцион и судно, добавленное изменением
      контракта, получают свою дату. Каждое письмо применяется по своему условию, а письмо к более
      раннему изданию считается учтенным.
  - id: constant_lever
    text: A heeling moment acts as a lever that does not change with heel.
    text_ru: Плечо кренящего момента принимается не зависящим от угла крена.
  - id: gm_as_given
    text: GM is the submitted value, corrected for free surfaces. It is not read off the curve.
    text_ru: >-
      Метацентрическая высота принимается по представленному значению с поправкой на свободные
      поверхности, а не по диаграмме.
  - id: least_of_limits
    text: >-
      A limit that is the least of several can fail on those that are given. It passes only when
      each is given, or declared to be none.
    text_ru: >-
      Если предел равен наименьшему из нескольких, несоответствие устанавливается по указанным.
      Соответствие признается, только когда каждый указан или заявлен как none.
  - id: limiting_kg
    text: >-
      For the limiting KG, the levers fall by sin θ times the rise of KG, and GM by the rise itself.
      Displacement, draught, windage, free surfaces and the angles of flooding and immersion stay as
      submitted.
    text_ru: >-
      При поиске предельной аппликаты ЦТ плечи уменьшаются на ее приращение, умноженное на sin θ, а
      метацентрическая высота на само приращение. Водоизмещение, осадка, парусность, свободные
      поверхности, углы заливания и входа в воду не меняются.
  - id: cross_curves
    text: >-
      KN is read on a straight line between the two nearest displacements, and the lever is KN less
      the corrected KG times sin θ.
    text_ru: >-
      Плечо формы находится линейной интерполяцией между двумя ближайшими водоизмещениями; из него
      вычитается исправленная аппликата ЦТ, умноженная на sin θ.
