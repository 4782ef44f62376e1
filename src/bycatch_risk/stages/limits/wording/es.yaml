title: Límites de mortalidad
verdict: '{term} {clauses}.'
is_exceeded: probablemente supera {rules}
is_at_risk: puede superar {rules}
is_within: es muy probablemente menor que {rules}
every_limit: cada uno de los límites examinados
without_bycatch: la mortalidad anual no debería superar {limits}.
  No se aportó ninguna estimación de mortalidad para comparar.
under: '{limit} según {rule}'
many: La mortalidad probablemente supera al menos un límite en {over}
  de los {total} casos.
many_without_bycatch: Se calcularon límites para {total} casos. No
  se aportó ninguna estimación de mortalidad para comparar.
size: Los límites se basan en una abundancia de {count} ({detail}),
  con una estimación de abundancia mínima (Nmin) de {nmin}.
weakest: De los errores considerados, el que más contribuye a la incertidumbre
  es el de {input}.
input_r_max: la tasa de crecimiento
input_abundance: la abundancia
input_bycatch: la mortalidad
catch_over: la captura incidental de {year:year} ({catch}) supera
  todos los límites.
catch_under: la captura incidental de {year:year} ({catch}) es menor
  que todos los límites.
catch_mixed: la captura incidental de {year:year} ({catch}) supera
  algunos de los límites.
catch_across: la captura incidental de {year:year} ({catch}) puede
  superar algunos de los límites.
key_caption: Los límites, en muertes por año.
key_caption_risks: Los límites, en muertes por año, y la probabilidad
  de que la mortalidad supere cada uno.
method: 'Cada regla convierte la abundancia en un límite anual y responde
  a su propio objetivo. N es la mejor estimación de abundancia: la
  cifra indicada, la del conteo o la mediana a posteriori de un modelo
  poblacional.'
rules_caption: Reglas para fijar límites de mortalidad, y sus objetivos.
rule: Regla
formula: Límite anual
objective: Objetivo
method_nmin: 'La estimación de abundancia mínima Nmin es el percentil
  20 de la abundancia. Con un modelo poblacional, se toma de la distribución
  a posteriori. Con una estimación y su CV, se calcula como sigue,
  con u = 0,842:'
nmin_equation: N min es N por la exponencial de menos u por la desviación
  estándar logarítmica.
method_pbr: la remoción biológica potencial (Wade 1998) usa una tasa
  máxima de crecimiento Rmax de {rate} y un factor de recuperación
  F de {factor}.
pbr_equation: La PBR es N min por la mitad de R max por el factor
  de recuperación.
method_growth: Los valores críticos R, R/2 y R/4 usan la mediana de
  rmax. La probabilidad de superarlos se obtiene simulando conjuntamente
  la mortalidad, la abundancia y rmax; una rmax negativa no admite
  ninguna muerte.
method_fixed: Una regla que no usa la rmax propia de la población
  fija un único número de animales, y se da la probabilidad de que
  la mortalidad supere ese número. Si la regla es una proporción de
  N, la probabilidad se calcula también con valores simulados de la
  abundancia real, y se muestra la mayor de las dos.
method_verdicts: «Probablemente supera» indica una probabilidad de
  superar el límite del 50 % o más; «puede superar», del 10 % al 50 %;
  y «muy probablemente menor», de menos del 10 %. Este último veredicto
  se suspende, y queda indeterminado, si no se sostiene con una alternativa
  compatible con los mismos datos. Un veredicto desfavorable se atenúa
  si la mortalidad ha bajado desde entonces.
limit: Límite
limit_word: límite
limit_of: Límite {rule}
percent: Proporción de N
verdict_header: Veredicto
exceeded: probablemente superado
at_risk: puede superarse
within: muy probablemente respetado
limit_inputs_caption: Datos de entrada de los límites. La mortalidad
  es la media anual, y rmax es la mediana.
abundance_source: Origen de N
abundance: Abundancia
nmin: Nmin
r_max_source: Origen de rmax
r_max: rmax
bycatch_source: Origen de la mortalidad
bycatch: Mortalidad
limits_caption: Cada límite, como proporción de la abundancia y en
  muertes por año.
limits_in_force_caption: Los límites vigentes y los nuevos, en muertes
  por año.
old_abundance: N anterior
old_nmin: Nmin anterior
in_force: Límite vigente
new_limit: Límite nuevo
change: Cambio
past_catches_caption: Captura incidental de años aislados, comparada
  con la estimación puntual de cada límite.
catch: Captura incidental
certainly_over: Superados por su extremo inferior
possibly_over: Superados solo por su extremo superior
uncertainty_caption: Contribución de cada dato de entrada a la incertidumbre
  del cociente entre el límite y la mortalidad (índices de Sobol de
  primer orden de su rango, escalados al 100 %). No se incluyen las
  diferencias entre escenarios.
best_estimate: Mejor estimación
abundance_caption: Distribución de la estimación de abundancia.
abundance_alt: Histograma de la abundancia, en torno a {sizes} animales.
against_caption: La mortalidad y cada límite. Se superan los límites
  situados a la izquierda de la mortalidad.
against_bars: Las barras son intervalos del 95 %, por la incertidumbre
  en el crecimiento y la abundancia.
against_alt: Límites como puntos frente a una banda de mortalidad
  anual. De {total} límites, probablemente se {over:supera|superan}
  {over}.
bycatch_interval: Mortalidad, intervalo del 95 %
bycatch_mean: Mortalidad media
reported: Mortalidad notificada
mortality_caption: La mortalidad notificada reciente y los límites.
mortality_alt: Barras de mortalidad anual, con un máximo de {highest},
  y los límites como líneas.
flag_abundance_exact: no se indicó el error de la abundancia, por
  lo que los límites no dejan margen para su incertidumbre.
is_undetermined: no puede considerarse con certeza menor que {rules}
cannot_tell: los datos no permiten saber si la mortalidad es menor
  que {rules}.
the_limits: los límites examinados
undetermined: indeterminado
many_undetermined: En {count} {count:caso|casos}, los datos no permiten
  decidir sobre al menos un límite.
size_rejected: Estos límites se basan en un modelo poblacional que
  los conteos contradicen, y no deben usarse.
stocks_surveyed_in: Los límites se basan en estimaciones de abundancia
  cuyos últimos conteos son de {years}.
stable: 'Los autores suponen que la abundancia es estable: {reason}'
outcome_chance: Con esta alternativa, la probabilidad de superar {rule:rule}
  ({limit:count}) es de {chance:probability}.
outcome_margin: Si la abundancia disminuyera un {share:share}, {rule:rule}
  bajaría hasta la mortalidad actual.
flag_abundance_error: la probabilidad de superar {rule:rule} es de
  {stated_chance:probability} si la abundancia es exactamente la estimada,
  y de {chance:probability} si se incluye su error. El veredicto usa
  la cifra mayor.
outcome_chances: Con esta alternativa, la probabilidad de superar {rule:rule}
  ({limit:count}) es de {chance:probability}, y la de superar {other_rule:rule}
  ({other_limit:count}), de {other_chance:probability}.
flag_minimum_count: la abundancia es un recuento mínimo, por lo que
  la abundancia real y el límite pueden ser mayores.
us_import: las normas de importación de EE. UU.
ospar: la regla de OSPAR
under_regime: según {regime}, {figures}.
strategic_yes: 'según la ley de EE. UU., el stock es estratégico:
  {figures}.'
strategic_no: 'según la ley de EE. UU., el stock no es estratégico:
  {figures}.'
strategic_undetermined: los datos no permiten saber si el stock es
  estratégico según la ley de EE. UU. Con las cifras aportadas, {figures}.
strategic_listed: según la ley de EE. UU., el stock es estratégico
  porque está {status}. Actualmente, {figures}.
against: la mortalidad media anual es de {deaths}, y {rule} es de
  {limit}
only_limit: '{rule} es de {limit}, y se desconoce la mortalidad'
nothing_known: se desconocen la abundancia y la mortalidad
critical: la mortalidad media anual es de {deaths}, y se desconoce
  la abundancia. Esa mortalidad solo es menor que el límite si la
  estimación de abundancia mínima (Nmin) es de al menos {size}
goal_met: La captura incidental equivale al {share} de la PBR, por
  lo que se cumple la meta de tasa de mortalidad cero (un 10 % como
  máximo).
goal_not_met: La captura incidental equivale al {share} de la PBR,
  por lo que no se cumple la meta de tasa de mortalidad cero (un 10 %
  como máximo).
goal_undetermined: Los datos no permiten saber si se cumple la meta
  de tasa de mortalidad cero.
category_I: 'Categoría I (captura incidental frecuente): {fisheries}.'
category_II: 'Categoría II (captura incidental ocasional): {fisheries}.'
category_III: 'Categoría III (probabilidad remota de captura incidental):
  {fisheries}.'
category_exempt: 'Pesquerías exentas, cuya captura incidental es insignificante:
  {fisheries}.'
category_export: 'Pesquerías de exportación, cuya captura incidental
  debe mantenerse por debajo del límite: {fisheries}.'
category_undetermined: No puede asignarse categoría a {fisheries}.
stocks_over: La mortalidad media supera el límite en {over} de los
  {total} stocks. En {unknown}, los datos no permiten saberlo.
stocks_strategic: Según la ley de EE. UU., {strategic} de los stocks
  {strategic:es estratégico|son estratégicos}, {other} no lo {other:es|son}
  y {unknown} {unknown:queda indeterminado|quedan indeterminados}.
indication_us_mmpa: La situación legal es orientativa, no un dictamen
  oficial.
indication_us_import: Estos resultados son solo orientativos respecto
  a las normas de importación de EE. UU. Un dictamen oficial depende
  también de leyes y registros.
indication_ospar: Estos resultados son orientativos, no un dictamen
  de OSPAR ni de HELCOM.
legal_caption: El límite legal y la mortalidad media anual, en animales.
legal_note: La ley compara las dos estimaciones puntuales. La probabilidad
  incluye además la incertidumbre de la mortalidad.
critical_note: La Nmin crítica es la menor con la que la mortalidad
  quedaría por debajo del límite.
critical_nmin: Nmin crítica
pbr_r_max: Rmax
factor: Factor de recuperación
deaths: Mortalidad
strategic: Estratégico
goal: ZMRG
word_yes: sí
word_no: 'no'
word_met: cumplida
word_not_met: no cumplida
word_undetermined: indeterminado
word_I: I
word_II: II
word_III: III
word_exempt: exenta
word_export: de exportación
fishery: Pesquería
share_of_limit: Proporción del límite
category: Categoría
categories_caption: Captura incidental media anual de cada pesquería,
  y su categoría solo para este stock. Otro stock puede situar la
  pesquería en una categoría más alta.
status_unknown: en situación desconocida
status_endangered: en peligro
status_threatened: amenazado
status_depleted: mermado
status_optimum: en su nivel de población óptima sostenible
taxon_cetacean: cetáceos
taxon_pinniped: pinnípedos
taxon_sirenian: sirenios
taxon_otter: nutrias
method_standing: se considera que el stock es de {taxon} y que está
  {status}.
method_mpbr: la PBR modificada usa una tasa máxima de crecimiento
  Rmax de {rate} y un factor de recuperación F de {factor}.
method_us_mmpa: Según la Ley de Protección de Mamíferos Marinos de
  EE. UU. (GAMMS 2023; 50 CFR 229.2), un stock es estratégico si la
  mortalidad y las lesiones graves de origen humano superan su PBR,
  o si está catalogado o mermado. Salvo indicación contraria, el factor
  de recuperación es 0,1 para un stock en peligro. En los demás casos
  es 0,5, y baja a 0,48, 0,45 o 0,4 si el CV de la mortalidad media
  supera 0,3, 0,6 o 0,8. La meta de tasa de mortalidad cero (ZMRG)
  se cumple si las pesquerías capturan como máximo el 10 % de la PBR.
  Una pesquería es de categoría I si captura el 50 % de la PBR o más.
  Es de categoría III si todas las pesquerías juntas capturan como
  máximo el 10 %, o si ella sola captura como máximo el 1 %. Las demás
  son de categoría II.
method_us_import: Según las normas de importación de EE. UU. (50 CFR
  216.3 y 216.24(h), vigentes hacia 2022), el límite de captura incidental
  es la PBR. Salvo indicación contraria, el factor de recuperación
  es 0,1 para un stock en peligro. En los demás casos es 0,5, y puede
  bajar hasta 0,4 si la mortalidad es imprecisa. Una pesquería está
  exenta si las pesquerías exportadoras juntas capturan como máximo
  el 10 % del límite, o si ella sola captura como máximo el 1 %. Se
  supone que todas las pesquerías exportan.
method_ospar: OSPAR y HELCOM usan una PBR modificada, fijada para
  que un stock alcance el 80 % de su capacidad de carga en 100 años
  con una probabilidad del 80 %. Se muestra redondeada hacia abajo.
outcome_legal: Con una PBR de {limit:count}, empeoraría la situación
  legal del stock o de alguna pesquería.
flag_no_abundance: no hay estimación de abundancia, por lo que no
  puede fijarse un límite. Esto no equivale a un límite de cero.
flag_no_deaths: no se aportó ninguna estimación de mortalidad. Esto
  no significa que sea nula.
past_limit: Límite de ese año
history_caption: mortalidad por fuente y límite fijado en cada año.
present_caption: mortalidad por fuente y límite actual.
history_alt: Barras apiladas de mortalidad anual, con el límite como
  línea. La mortalidad media actual es de {deaths}, y el límite, de
  {limit}.
doubt_status_unstated: el factor de recuperación es el de un stock
  en peligro, y un stock en peligro es estratégico por baja que sea
  su mortalidad.
fix_status_unstated: Indique «limits.status».
as_source: los límites
head_exceeded: '{term}, {mortality}, {likely} supera {rule}, de {limit}.'
head_at_risk: '{term}, {mortality}, puede superar {rule}, de {limit},
  con una probabilidad de {probability}.'
head_within: '{term}, {mortality}, es muy probablemente menor que
  {rule}, de {limit}.'
head_unknown: los datos no permiten saber si {term}, {mortality},
  es menor que {rule}, de {limit}.
head_over_any: '{term}, {mortality}, es probablemente demasiado alta.'
head_no_limit: no puede fijarse un límite fiable, porque {why}.
head_no_limit_alone: no se aportó ninguna estimación de mortalidad,
  y no puede fijarse un límite fiable, porque {why}.
head_limit_alone: '{rule} es de {limit} {limit:animal|animales} al
  año. No se aportó ninguna estimación de mortalidad, por lo que los
  datos no permiten saber si se respeta el límite.'
head_no_size: se desconoce la abundancia, por lo que los datos no
  permiten saber si {term}, {mortality}, es sostenible.
head_critical: solo es menor que {rule} si la estimación de abundancia
  mínima es de al menos {size}.
head_many: de los {total} stocks, {term} {clauses}.
count_exceeded: probablemente supera {rule} en {count}
count_at_risk: puede superar {rule} en {count}
count_undetermined: no puede evaluarse en {count}
count_within: es muy probablemente menor que {rule} en {count}
many_worst: el caso más grave es {stock}, con {deaths} {deaths:muerte|muertes}
  al año frente a un límite de {limit}.
many_closest: el más cercano es {stock}, con {deaths} {deaths:muerte|muertes}
  al año frente a un límite de {limit}.
aside_strategic_yes: según la ley de EE. UU., el stock es estratégico.
aside_strategic_no: según la ley de EE. UU., el stock no es estratégico.
alarm_listed: el stock es estratégico según la ley de EE. UU., porque
  está {status}.
alarm_exceeded: la mortalidad probablemente supera {rule}, de {limit}.
alarm_at_risk: la mortalidad puede superar {rule}, de {limit}.
step_cut: Reduzca la mortalidad anual en torno a un {share}, hasta
  que sea menor que {limit}.
step_narrow: No suponga que se respeta el límite. Reduzca la mortalidad
  u obtenga una estimación más precisa de {input}.
step_keep: Mantenga la mortalidad anual en un nivel menor que {limit},
  que es un tope y no un objetivo.
step_count: Estime la mortalidad anual, por ejemplo con observadores
  a bordo, y compárela con el límite.
step_survey: Realice un conteo de la población. Hasta entonces, no
  suponga que su mortalidad es sostenible.
steps_exceeded: Reduzca la mortalidad por debajo del límite en {stocks}.
steps_at_risk: Reduzca la mortalidad, o estímela con más precisión,
  en {stocks}.
steps_undetermined: No suponga que la mortalidad es sostenible en
  {stocks} hasta completar los datos.
steps_within: Donde la mortalidad sea menor que el límite, manténgala
  así y continúe el seguimiento de la mortalidad y la abundancia.
question: ¿es la mortalidad menor que {rule}?
question_strategic: ¿cuál es la situación del stock según la ley de
  EE. UU.?
topic: ¿Bajo el límite?
basis: la probabilidad de superar ese límite es de {probability}.
basis_none: no puede fijarse un límite fiable.
basis_listed: está {status}, por lo que requiere acción prioritaria.
by_growth_rate: 'El límite es un rango porque se desconoce el intervalo
  entre partos: {limits}.'
also_exceeded: La mortalidad probablemente supera {rule} en {stocks}.
bar_deaths: Mortalidad media
bar_other_deaths: Mortalidad posible
bar_other_limit: Límite precautorio
bars_alt: Gráfico de muertes por año. {bars}.
legend_bad: Probablemente lo supera
legend_warn: Puede superarlo
legend_unknown: No se sabe
legend_good: Por debajo
load_axis: Mortalidad como proporción del límite
stocks_axis: Stocks, en el orden de la tabla
load_caption: Mortalidad de cada stock como proporción de su propio
  límite, con intervalos del 95 %.
load_alt: Puntos de la mortalidad como proporción del límite de cada
  stock. La mortalidad supera el límite en {over} de los {total} stocks.
key_in_part: Esta tabla muestra solo algunos de los casos.
why_status_unstated: el stock puede estar catalogado como en peligro
todo_status_unstated: indique la situación legal del stock.
head_may_be_worse: el riesgo puede ser mayor, porque {why}.
step_goal: Reduzca la captura incidental hacia la meta de tasa de
  mortalidad cero, un décimo de la PBR.
deaths_could_be: '{why}, y la cifra real podría ser de {deaths} al
  año'
limit_could_be: '{why}, y el límite podría ser de solo {limit}'
aside_borrowed: este límite se basa en tasas de supervivencia de otras
  especies.
step_precaution: Por precaución, reduzca la mortalidad
  anual a menos de {limit}. Respecto a {deaths} al año, la reducción
  ronda el {share}.
topic_strategic: Ley de EE. UU.
answer_strategic_yes: Estratégico
answer_strategic_no: No estratégico
rule_at: '{rule} ({limit})'
head_many_no_deaths: se fijó un límite para cada uno de los {total}
  stocks. No se aportó ninguna estimación de mortalidad, por lo que
  los datos no permiten saber si se respeta alguno.
bar_counted_deaths: Mortalidad registrada
outcome_discounted: Si se tiene en cuenta una posible disminución
  desde entonces, {rule:rule} bajaría a {limit:count}.
head_risen_over: '{term} subió de {start_deaths:count} al año en {start_years}
  a {end_deaths:count} en {end_years}, y ahora supera {rule}, de {limit}.'
head_risen_near: '{term} subió de {start_deaths:count} al año en {start_years}
  a {end_deaths:count} en {end_years}, y ahora puede superar {rule},
  de {limit}.'
head_fallen_under: '{term} bajó a cerca de {deaths:count} al año en
  {first_year:year}–{last_year:year}, menos que {rule}, de {limit}.'
head_fallen_near: '{term} bajó a cerca de {deaths:count} al año en
  {first_year:year}–{last_year:year}, pero aún puede superar {rule},
  de {limit}.'
head_mean: la media de {years} es de {deaths} al año.
step_fallen: Mantenga la mortalidad anual en un nivel menor que {limit}
  y continúe el seguimiento para confirmar que el descenso perdura.
counted_minimum: Las muertes por {sources} son un recuento mínimo.
counted_complete: Las cifras de muertes por {sources} se aportaron
  sin medida de incertidumbre y se supusieron completas.
counted_all_complete: Las cifras de mortalidad se aportaron sin medida
  de incertidumbre y se supusieron completas.
break_even: El límite se superaría si se registrara menos del {share:share}
  de esas muertes.
doubt_limit_exceeded: >-
  las proyecciones cumplen su objetivo con un nivel de mortalidad que supera {rule:rule}
  ({limit:count}). Prevalece el límite, porque tiene en cuenta errores que las proyecciones omiten.
why_limit_exceeded: la mortalidad supera el límite, que prevalece
  sobre las proyecciones
todo_limit_exceeded: reduzca la mortalidad por debajo del límite.
step_survey_by: Repita el conteo de la población a más tardar en {year:year}.
stocks_recent_rise: La mortalidad anual ha subido recientemente por
  encima de su media en {stocks}.
stocks_recent_fall: La mortalidad anual ha descendido por debajo de
  su media en {stocks}.
stocks_complete: Las cifras de mortalidad sin error indicado se supusieron
  completas en {stocks}.
stocks_break_even: 'El límite se superaría si se registrara menos
  de esta proporción de las muertes: {stocks}.'
term_us_mmpa: la mortalidad de origen humano (incluidas las lesiones
  graves)
term_us_import: la mortalidad por pesca (incluidas las lesiones graves)
amount: cifrada en {deaths} {deaths:animal|animales} al año
amount_in: estimada en {deaths} {deaths:animal|animales} al año en
  {years}
amount_recorded: cifrada en {deaths} {deaths:animal|animales} al año
  en {years} (mínimo registrado)
amount_unseen: estimada en cero en {years} (no se observaron muertes)
head_unknown_limit: los datos no permiten saber si {term}, {mortality},
  es sostenible.
head_limit_doubted: el límite puede ser demasiado alto, porque {why}.
head_nothing_known: se desconocen la abundancia y la mortalidad, por
  lo que los datos no permiten saber si la población está en riesgo.
the_limit: el límite
head_all_exceeded: '{term} probablemente supera {rule} en los {total}
  stocks.'
head_all_at_risk: '{term} puede superar {rule} en los {total} stocks.'
head_all_undetermined: los datos no permiten saber, en ninguno de
  los {total} stocks, si {term} es menor que {rule}.
head_all_within: '{term} es muy probablemente menor que {rule} en
  los {total} stocks.'
key_r_max: Crecimiento máximo (Rmax)
key_recovery_factor: Factor de recuperación
key_per_year: por año
assumed_taxon: el taxón (cetáceo)
assumed_status: la situación legal (no catalogado)
question_goal: ¿se cumple {rule}?
question_others: ¿es la mortalidad menor que los demás límites?
question_exempt: ¿están todas las pesquerías exentas de las normas
  de importación de EE. UU.?
basis_no_deaths: no se aportó ninguna estimación de mortalidad.
basis_goal: la captura incidental media es el {share} de la PBR; la
  meta es el 10 % o menos.
basis_strategic_yes: su mortalidad media supera la PBR, por lo que
  requiere acción prioritaria.
basis_strategic_no: no está catalogado, y su mortalidad media es menor
  que la PBR.
basis_strategic_undetermined: es estratégico, o de acción prioritaria,
  si la mortalidad supera la PBR o si está catalogado.
others_exceeded: probablemente supera {rules}.
others_at_risk: puede superar {rules}.
others_undetermined: los datos no permiten saberlo para {rules}.
others_within: es muy probablemente menor que {rules}.
step_keep_lower: Mantenga la mortalidad anual por debajo de {lower},
  un nivel precautorio menor que {limit} porque {why}.
step_other_limit: Reduzca la mortalidad anual hasta que sea menor
  que {limit}, un valor más bajo que {main}.
picture_both: Estimaciones de los conteos (izquierda) y mortalidad
  anual frente al límite (derecha).
mortality_rate: La mortalidad equivale al {share} de la población
  al año.
stocks_undated: Los límites se basan en la abundancia indicada para
  cada stock.
probability: Probabilidad de superarlo
fix_abundance_exact: Indique su CV.
picture_one: Mortalidad anual frente al límite.
picture_intervals: El sombreado y las barras de error son intervalos
  del 95 %.
basis_recent_fall: la media es mayor, porque incluye los años anteriores
  al descenso.
basis_recent_rise: la media es menor, porque incluye los años anteriores
  al aumento.
aside_strategic_yes_by_mean: según la ley de EE. UU., que usa esa
  media, el stock es estratégico.
aside_strategic_no_by_mean: según la ley de EE. UU., que usa esa media,
  el stock no es estratégico.
key_nmin: Abundancia mínima (Nmin)
bar_recent_deaths: Mortalidad reciente
head_unknown_because: los datos no permiten saber si {term} es sostenible.
  Está {mortality}, y {rule} es de {limit}, pero {why}.
answer_risen_over: Ya no
answer_fallen_under: Solo desde hace poco
basis_assumed_unlisted: su mortalidad media es menor que la PBR, y se supone que no está catalogado
  como amenazado.
question_zmrg: ¿es insignificante la captura incidental (meta de tasa
  de mortalidad cero)?
step_cut_minimum: Reduzca la mortalidad anual al menos un {share},
  hasta que sea menor que {limit}.
step_survey_now: Repita pronto el conteo de la población.
key_recent: Muertes anuales recientes
modelled_for: modelada para {year:year}
break_even_remote: El límite solo se superaría si se registrara menos
  del {share:share} de esas muertes.
step_hold: '{remedy} Entretanto, no deje que la mortalidad supere su nivel actual de {deaths}
  al año, y no se fíe del límite.'
key_share: '{share:share} de {whole} para todo el stock'
apportioned: Para todo el stock, {rule} es de {whole}. A la jurisdicción le corresponde el {share:share},
  lo que le da un límite de {limit}.
uncounted: Las muertes por {sources:labels} no se comparan con el límite, aunque afectan a la
  población.
counted_self_reported: Las muertes por {sources} fueron declaradas por los pescadores y son un
  mínimo.
flag_low_factor: el factor de recuperación de {value} es menor que 0,1, el mínimo que admite la
  ley de EE. UU.
flag_fishery_unstated: se supuso que {sources:labels} es una pesquería comercial, y se le asignó
  una categoría.
fix_fishery_unstated: 'En «bycatch.sources», indique «fishery: true» o «fishery: false».'
doubt_deaths_elsewhere: solo el {share:share} del stock está en la jurisdicción, y se desconoce
  la mortalidad fuera de ella.
why_deaths_elsewhere: se desconoce la mortalidad fuera de la jurisdicción
todo_deaths_elsewhere: obtenga la mortalidad en el resto del área de distribución del stock.
fix_deaths_elsewhere: 'Añada esas muertes como una fuente con «counted: false».'
