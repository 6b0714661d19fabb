source: Keelmark's own readings, model-made and not the Register's

readings:
  - id: windage_as_given
    text: The windage area and its lever are used as submitted, and g is 9.81 m/s².
    text_ru: Площадь и плечо парусности принимаются как представлены; g равно 9,81 м/с².
  - id: roll_data
    text: >-
      The roll amplitude takes the corrected KG, and is rounded to a whole degree. Unless they are
      given, the bilge is round and there are no keels, which gives the greatest roll. Outside the
      formula's range it is computed all the same, with a warning.
    text_ru: >-
      Амплитуда качки находится по исправленной аппликате ЦТ и округляется до целых градусов. Если
      не указано иное, скула круглая и килей нет, что дает наибольшую качку. Вне области применения
      формулы расчет выполняется с предупреждением.
  - id: lever_30
    text: >-
      The lever that counts is the greatest one between 30° and the flooding angle, not the curve's
      maximum. It fails where flooding comes first.
    text_ru: >-
      Нормируется наибольшее плечо между 30° и углом заливания, а не максимум диаграммы. Если
      заливание наступает раньше, требование не выполнено.
  - id: two_maxima
    text: >-
      A curve has two maxima where, before flooding, it falls by over 2 mm and then rises by as
      much, whatever the cause. A ratio B/D over 2 does not lower the 25° for the first.
    text_ru: >-
      Диаграмма имеет два максимума, если до заливания она снижается более чем на 2 мм и затем на
      столько же растет, независимо от причины. Отношение B/D более 2 не снижает норму 25° для
      первого максимума.
  - id: angle_reduction
    text: >-
      The 0.5 in the reduction of the angle is a factor, not a power, so the reduction is 5° at
      most. A ship with no weather criterion gets none.
    text_ru: >-
      Число 0,5 в формуле уменьшения угла является множителем, а не степенью, поэтому уменьшение не
      превышает 5°. Для судна без критерия погоды оно не применяется.
  - id: iced_curve
    text: >-
      With icing in a restricted area, a lever of 0.20 m from 25° on and a maximum at 25° or later
      replace the usual lever and angle. The areas still apply, and nothing lowers the 25°. Fishing
      vessels, special purpose ships and ships under 24 m keep the usual limits.
    text_ru: >-
      При обледенении в ограниченном районе плечо 0,20 м при крене от 25° и максимум не ранее 25°
      заменяют обычные нормы плеча и угла. Нормы площадей сохраняются, а норма 25° ничем не
      снижается. Для рыболовных судов, судов специального назначения и судов длиной менее 24 м
      действуют обычные нормы.
  - id: turning
    text: >-
      The moment on turning takes the corrected KG, and a knot is 1852 m an hour. Where KG is below
      half the draught, she heels inwards by the same formula.
    text_ru: >-
      Момент на циркуляции находится по исправленной аппликате ЦТ; узел равен 1852 м в час. Если ЦТ
      ниже половины осадки, крен внутрь считается по той же формуле.
  - id: acceleration
    text: >-
      The acceleration is checked where √h/B is over 0.08 or B/d is over 2.5, as the Russian text
      has it, and in every condition of a river-sea ship. Ro-ro ships, container ships and timber
      carriers count as dry cargo ships. Area R3 takes the roll of the other restricted areas.
    text_ru: >-
      Ускорение проверяется при √h/B более 0,08 или B/d более 2,5, как в русском тексте, а у судов
      смешанного плавания при всех случаях загрузки. Накатные суда, контейнеровозы и лесовозы
      считаются сухогрузными. Для района R3 качка берется как для других ограниченных районов.
  - id: timber
    text: >-
      In the four prescribed conditions with deck timber, the limits of 3.3.5 replace those of 2.2
      and 2.3. Any other condition gets the usual ones, except that a timber carrier with no cargo
      may heel to 16° whatever her deck's immersion.
    text_ru: >-
      В четырех предписанных случаях с палубным лесом нормы 3.3.5 заменяют нормы 2.2 и 2.3. Для
      остальных случаев действуют обычные нормы, но для лесовоза без груза крен до 16° допускается
      независимо от угла входа палубы в воду.
  - id: grounds_weather
    text: >-
      On the grounds only the wind pressure steps down; the gust addition stays that of her own
      area. The river-sea areas, which are not named, keep their own pressure.
    text_ru: >-
      На промысле снижается только давление ветра; добавка на порывистость остается по району судна.
      Для районов смешанного плавания, которые не названы, давление не снижается.
  - id: open_hatches
    text: >-
      The curve fails because of the open hatches only if it would meet the limits of 2.2.1 when not
      cut at the flooding angle. Then flooding from 20° is enough.
    text_ru: >-
      Диаграмма не отвечает нормам из-за открытых люков, только если без обрыва на угле заливания
      она отвечала бы нормам 2.2.1. Тогда достаточно угла заливания 20°.
  - id: small_ship_bands
    text: >-
      A length of exactly 15 m or 20 m is in the middle band of the operating limits. A passenger
      ship of exactly 20 m has the higher sea state. Every passenger ship under 24 m is held to R3,
      as in the Russian text; the English one says 20 m.
    text_ru: >-
      Длина ровно 15 м или 20 м относится к среднему диапазону ограничений. Пассажирскому судну
      длиной ровно 20 м разрешена большая балльность. Для всех пассажирских судов длиной менее 24 м
      принят район R3, как в русском тексте; в английском указано 20 м.
  - id: small_crowding
    text: >-
      For a passenger ship under 24 m, the 12° and the 0.1 m of freeboard of 3.9.9 replace the 10°
      of 3.1.2.
    text_ru: >-
      Для пассажирского судна длиной менее 24 м нормы 3.9.9 (12° и 0,1 м надводного борта) заменяют
      норму 10° из 3.1.2.
  - id: container_heels
    text: >-
      A ship that carries containers meets these heels in every condition without icing, in any area
      of navigation. With icing, the wind heel is that of 2.1.3.
    text_ru: >-
      Судно с контейнерами отвечает этим нормам крена при всех случаях загрузки без обледенения в
      любом районе плавания. При обледенении крен от ветра нормируется по 2.1.3.
  - id: supply_curve
    text: The limits of 3.11.4 are used where 2.2.1 is not met, and only all together.
    text_ru: Нормы 3.11.4 применяются, если не выполнен 2.2.1, и только все вместе.
  - id: gust_heel
    text: >-
      The gust is in the factor 2 of the moment, so the heel is the static one. With no curve, the
      lever is GM·sin θ, up to any flooding angle that is given. A zone takes the coefficient at its
      top, and 1700 Pa and 400 Pa take none. A dock's condition with no role counts as supporting a
      ship.
    text_ru: >-
      Порыв учтен множителем 2 в моменте, поэтому крен принимается статическим. Без диаграммы плечо
      равно h·sin θ до угла заливания, если он указан. Зона получает коэффициент по своей верхней
      границе; к 1700 Па и 400 Па коэффициенты не применяются. Случай загрузки дока без назначения
      считается рабочим состоянием.
