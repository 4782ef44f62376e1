title: Límites de mortalidad
verdict: '{term} {clauses}.'
is_exceeded: probablemente supera {rules}
is_at_risk: podría superar {rules}
is_within: muy probablemente no supera {rules}
every_limit: los límites examinados
without_bycatch: las muertes anuales no deberían superar {limits}. No se dio ninguna cifra de
  captura incidental para comparar.
under: '{limit} según {rule}'
many: La captura incidental probablemente supera al menos un límite en {over} de los {total} casos.
many_without_bycatch: Se calcularon límites para {total} casos. No se dio ninguna cifra de captura
  incidental para comparar.
size: The limits rest on an abundance of {count} ({detail}), with a minimum population estimate
  (Nmin) of {nmin}.
weakest: 'Lo que más incertidumbre añade a la comparación, entre los errores que se cuentan:
  {input}.'
input_r_max: la tasa de crecimiento de la población
input_abundance: el tamaño de la población
input_bycatch: el número de muertes
catch_over: las muertes de {year:year} ({catch}) superan todos los límites.
catch_under: las muertes de {year:year} ({catch}) respetan todos los límites.
catch_mixed: las muertes de {year:year} ({catch}) superan algunos de los límites.
catch_across: las muertes de {year:year} ({catch}) pueden superar algunos de los límites.
key_caption: Los límites, en muertes por año.
key_caption_risks: Los límites, en muertes por año, y la probabilidad de que la captura incidental
  supere cada uno.
method: 'Cada regla convierte la abundancia en un límite anual y sirve a un objetivo propio. N
  es la mejor estimación de la abundancia: la cifra indicada o del conteo, o la mediana de un
  ajuste del stock.'
rules_caption: Las reglas y sus objetivos.
rule: Regla
formula: Límite anual
objective: Objetivo
method_nmin: 'Nmin es el percentil 20 de la abundancia. Con un ajuste del stock es el de la distribución
  a posteriori. Con una estimación y su CV es, con u = 0,842:'
nmin_equation: N min es N por la exponencial de menos u por la desviación estándar logarítmica.
method_pbr: la remoción biológica potencial (Wade 1998) supone una tasa de crecimiento Rmax de
  {rate} y un factor de recuperación F de {factor}.
pbr_equation: La PBR es N min por la mitad de R max por el factor de recuperación.
method_growth: Los límites de las reglas R usan la mediana de rmax. Su probabilidad de ser superados
  empareja valores de captura, abundancia y rmax; una rmax negativa no admite muertes.
method_fixed: Una regla que no usa la rmax propia de la población fija un número de animales,
  y su probabilidad es la de que la captura supere ese número. Para una fracción de N también
  se calcula frente a valores de la abundancia real, y se muestra la peor de las dos.
method_verdicts: «Probablemente supera» significa una probabilidad del 50% o más; «puede superar»,
  del 10% al 50%; y «muy probablemente dentro», menos del 10%. Este último veredicto se retiene,
  como «indeterminado», si no resiste una alternativa que los mismos datos admiten. Un veredicto
  alarmante se atenúa si las muertes han bajado después.
limit: Límite
limit_word: límite
limit_of: Límite {rule}
percent: Proporción de N
verdict_header: Veredicto
exceeded: probablemente superado
at_risk: podría superarse
within: muy probablemente respetado
limit_inputs_caption: En qué se basan los límites. Donde figuran, la captura es la media, en
  animales por año, y rmax, la mediana.
abundance_source: Origen de N
abundance: Abundancia
nmin: Nmin
r_max_source: Origen de rmax
r_max: rmax
bycatch_source: Origen de la captura
bycatch: Captura
limits_caption: Cada límite, como proporción de la población y en muertes por año.
limits_in_force_caption: Los límites vigentes y los nuevos, en muertes por año.
old_abundance: N anterior
old_nmin: Nmin anterior
in_force: Límite vigente
new_limit: Límite nuevo
change: Cambio
past_catches_caption: Capturas de años puntuales frente a los límites, tomados como las cifras
  únicas de más arriba.
catch: Captura
certainly_over: Su extremo bajo supera
possibly_over: Solo su extremo alto supera
uncertainty_caption: Parte de cada entrada en la incertidumbre del cociente entre muertes soportables
  y captura (índices de Sobol de primer orden de su rango, escalados al 100 %). No se cuentan
  las diferencias entre escenarios.
best_estimate: Mejor estimación
abundance_caption: Distribución del tamaño de la población.
abundance_alt: Histograma del tamaño de la población, en torno a {sizes} animales.
against_caption: La captura incidental frente a cada límite. Un límite a la izquierda de la captura
  se supera.
against_bars: Las barras son intervalos del 95 %, por la incertidumbre en el crecimiento y la
  abundancia.
against_alt: Límites como puntos frente a una banda de captura anual. De {total} límites, {over}
  probablemente se superan.
bycatch_interval: Captura, intervalo del 95 %
bycatch_mean: Captura, media
reported: Muertes registradas
mortality_caption: Mortalidad reciente registrada frente a los límites.
mortality_alt: Barras de muertes anuales, como máximo {highest}, con los límites como líneas.
flag_abundance_exact: el tamaño de la población se toma como exacto, así que los límites no
  dejan margen para su incertidumbre. Indique su error (un CV).
is_undetermined: no se puede asegurar que no supere {rules}
cannot_tell: los datos no permiten saber si la captura incidental supera {rules}.
the_limits: los límites examinados
undetermined: indeterminado
many_undetermined: 'Casos en que los datos no permiten decidir sobre al menos un límite: {count}.'
size_rejected: Estos límites se basan en un ajuste que los conteos rechazan, y no deben usarse.
stocks_surveyed_in: The limits rest on abundance estimates whose latest surveys are from {years}.
stable: 'Los autores consideran estable la abundancia: {reason}'
outcome_chance: If that is right, the probability of exceeding {rule:rule} ({limit:count}) is
  {chance:probability}.
outcome_margin: Una caída del {share:share} en la población bajaría {rule:rule} hasta las muertes actuales.
flag_abundance_error: la probabilidad de superar {rule:rule} es del {stated_chance:probability} si la población
  es exactamente la estimada, y del {chance:probability} dado que puede ser menor. El veredicto toma la
  peor; un conteo más preciso acortaría la distancia.
outcome_chances: If that is right, the probability of exceeding {rule:rule} ({limit:count}) is
  {chance:probability}, and that of exceeding {other_rule:rule} ({other_limit:count}) is {other_chance:probability}.
flag_minimum_count: el tamaño de la población es un conteo mínimo. Puede ser mayor, y sus límites
  más altos; un conteo completo lo diría.
us_import: las normas de importación de EE. UU.
ospar: la regla de OSPAR
under_regime: 'según {regime}: {figures}.'
strategic_yes: 'según la ley de EE. UU., el stock es estratégico, pues mueren demasiados: {figures}.'
strategic_no: 'según la ley de EE. UU., el stock no es estratégico: {figures}.'
strategic_undetermined: los datos no permiten saber si el stock es estratégico según la ley
  de EE. UU. Tal como se dieron, {figures}.
strategic_listed: según la ley de EE. UU., el stock es estratégico por estar {status}; {figures}.
against: mueren {deaths} {deaths:animal|animales} al año, frente a los {limit} que permite {rule}
only_limit: '{rule} permite {limit} {limit:muerte|muertes} al año, y las muertes se desconocen'
nothing_known: no se conocen ni el tamaño de la población ni sus muertes
critical: mueren {deaths} {deaths:animal|animales} al año, y se desconoce el tamaño de la población. Solo puede
  soportarlo si una estimación prudente de su tamaño (Nmin) llega a {size}
goal_met: Las pesquerías causan el {share} del límite, dentro del 10 % que permite la meta de
  muertes casi nulas.
goal_not_met: Las pesquerías causan el {share} del límite, más del 10 % que permite la meta
  de muertes casi nulas.
goal_undetermined: Los datos no permiten saber si se cumple la meta de mortalidad casi nula.
category_I: 'Categoría I (muertes frecuentes): {fisheries}.'
category_II: 'Categoría II (muertes ocasionales): {fisheries}.'
category_III: 'Categoría III (muertes improbables): {fisheries}.'
category_exempt: 'Exenta, por causar muy pocas muertes: {fisheries}.'
category_export: 'Pesquería de exportación, cuyas muertes deben quedar dentro del límite: {fisheries}.'
category_undetermined: No puede asignarse categoría a {fisheries}.
stocks_over: Las muertes superan el límite en {over} de los {total} stocks. En {unknown}, los
  datos no permiten saberlo.
stocks_strategic: 'Estratégicos según la ley de EE. UU.: {strategic}. No estratégicos: {other}.
  Indeterminados: {unknown}.'
indication_us_mmpa: Esto es una indicación a partir de las cifras dadas, según la Ley de Protección
  de Mamíferos Marinos de EE. UU., y no un dictamen oficial.
indication_us_import: Esto es una indicación a partir de las cifras dadas, y no un dictamen
  oficial. Un dictamen sobre importaciones depende también de leyes y registros que ningún cálculo
  muestra.
indication_ospar: Esto es una indicación a partir de las cifras dadas, y no un dictamen de OSPAR
  ni de HELCOM.
legal_caption: El límite del régimen y las muertes, en animales al año.
legal_note: El límite es Nmin, una estimación prudente del tamaño de la población, por la mitad
  de la tasa de crecimiento Rmax, por un factor de seguridad. La ley compara las dos cifras;
  la probabilidad cuenta además la incertidumbre de las muertes.
critical_note: El Nmin crítico es el menor que podría soportar las muertes.
critical_nmin: Nmin crítico
pbr_r_max: Rmax
factor: Factor
deaths: Muertes
strategic: Estratégico
goal: Meta casi nula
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
share_of_limit: Parte del límite
category: Categoría
categories_caption: Muertes anuales de cada pesquería, y su categoría solo para este stock.
  Otro stock puede situarla en una más alta.
status_unknown: de situación desconocida
status_endangered: en peligro
status_threatened: amenazado
status_depleted: mermado
status_optimum: dentro de su intervalo óptimo
taxon_cetacean: un cetáceo
taxon_pinniped: un pinnípedo
taxon_sirenian: un sirenio
taxon_otter: una nutria
method_standing: el stock se toma como {taxon}, {status}.
method_mpbr: la PBR modificada supone una tasa de crecimiento Rmax de {rate} y un factor de
  recuperación F de {factor}.
method_us_mmpa: Según la Ley de Protección de Mamíferos Marinos de EE. UU. (GAMMS 2023; 50 CFR
  229.2), un stock es estratégico si las muertes de origen humano superan su PBR, o si está
  catalogado o mermado. Salvo que se indique, el factor de recuperación es 0,1 si está en peligro
  y, si no, 0,5, que baja a 0,48, 0,45 o 0,4 cuando el CV de las muertes medias supera 0,3,
  0,6 o 0,8. La meta de mortalidad nula se cumple si las pesquerías causan como mucho el 10 %
  de la PBR. Una pesquería es de categoría I con el 50 % de la PBR o más; de la III si todas
  juntas causan como mucho el 10 %, o ella sola el 1 %; y si no, de la II.
method_us_import: Según las normas de importación de EE. UU. (50 CFR 216.3 y 216.24(h), hacia
  2022), el límite de captura incidental es la PBR. Salvo que se indique, su factor de recuperación
  es 0,1 si el stock está en peligro y, si no, 0,5, que baja hasta 0,4 si las muertes son imprecisas.
  Una pesquería está exenta si las exportadoras juntas causan como mucho el 10 % del límite,
  o ella sola el 1 %. Se supone que todas exportan.
method_ospar: OSPAR y HELCOM usan una PBR modificada, fijada para que un stock esté al 80 %
  de su tamaño sin pesca en 100 años con una probabilidad del 80 %. Se muestra redondeada hacia
  abajo.
outcome_legal: With a PBR of {limit:count}, the legal status of the stock or of a fishery would
  then be worse.
flag_no_abundance: no hay estimación del tamaño de la población, así que no puede fijarse un
  límite. Eso no es un límite de cero; un conteo lo resolvería.
flag_no_deaths: no se dio ninguna cifra de muertes, lo que no significa que no las haya. Estímelas.
past_limit: Límite fijado ese año
history_caption: muertes por fuente, frente al límite fijado cada año. A cada barra le faltan
  las fuentes sin seguimiento ese año.
present_caption: muertes por fuente, frente al límite actual. A cada barra le faltan las fuentes
  sin seguimiento ese año.
history_alt: Barras apiladas de muertes anuales, con el límite como línea. Las muertes promedian
  ahora {deaths}, y el límite es {limit}.
doubt_status_unstated: el factor de recuperación es el de un stock en peligro, que es estratégico
  por pocos que mueran.
fix_status_unstated: Indique su «status».
as_source: los límites
head_exceeded: '{term}, {mortality}, {likely} exceeds {rule} of {limit}.'
head_at_risk: '{term}, {mortality}, may exceed {rule} of {limit}, with a probability of {probability}.'
head_within: '{term}, {mortality}, is very likely below {rule} of {limit}.'
head_unknown: the data cannot tell whether {term}, {mortality}, is below {rule} of {limit}.
head_over_any: '{term}, {mortality}, is probably too high.'
head_no_limit: no reliable limit can be set, because {why}.
head_no_limit_alone: no se dio ninguna cifra de muertes, y no puede fijarse un límite fiable,
  pues {why}.
head_limit_alone: '{rule} is {limit} {limit:animal|animals} a year. No estimate of mortality was
  given, so the data cannot tell whether the limit is met.'
head_no_size: abundance is unknown, so the data cannot tell whether {term}, {mortality}, is sustainable.
head_critical: it is below {rule} only if the minimum population estimate is at least {size}.
head_many: among the {total} stocks, {term} {clauses}.
count_exceeded: probably exceeds {rule} in {count}
count_at_risk: may exceed {rule} in {count}
count_undetermined: no pueden juzgarse en {count}
count_within: is very likely below {rule} in {count}
many_worst: el más grave es {stock}, con unas {deaths} al año frente a un límite de {limit}
many_closest: el más cercano es {stock}, con unas {deaths} al año frente a un límite de {limit}
aside_strategic_yes: según la ley de EE. UU. el stock es «estratégico», de atención prioritaria.
aside_strategic_no: según la ley de EE. UU. el stock no es «estratégico», o de atención prioritaria.
alarm_listed: según la ley de EE. UU. el stock es «estratégico», pues está {status}.
alarm_exceeded: probablemente superan {rule}, que es de {limit} al año.
alarm_at_risk: pueden superar {rule}, que es de {limit} al año.
step_cut: 'Para respetar el límite, reduzca las muertes a {limit} al año o menos: un recorte
  de al menos el {share}.'
step_narrow: No dé por respetado el límite. Reduzca las muertes, o acote la incertidumbre, sobre
  todo en {input}.
step_keep: No deje que las muertes pasen de {limit} al año, y siga contando tanto las muertes
  como la población.
step_count: Estime las muertes anuales, por ejemplo con observadores a bordo, y compárelas con
  este límite.
step_survey: Haga un conteo de la población. Hasta entonces, no dé por seguras las muertes.
steps_exceeded: Reduzca las muertes hasta el límite en {stocks}.
steps_at_risk: Reduzca las muertes, o estímelas con más precisión, en {stocks}.
steps_undetermined: 'No los dé por seguros hasta cubrir las lagunas de abajo: {stocks}.'
steps_within: Donde las muertes respetan el límite, manténgalas así, y siga contando muertes
  y animales.
question: ¿respetan las muertes {rule}?
question_strategic: ¿cuál es su situación según la ley de EE. UU.?
topic: ¿Lo respeta?
basis: the probability of exceeding it is {probability}.
basis_none: no puede fijarse un límite fiable.
basis_listed: está {status}, y por eso es de atención prioritaria por pocos que mueran.
by_growth_rate: 'El límite es un rango porque depende de cada cuánto paren las hembras: {limits}.'
also_exceeded: Las muertes probablemente superan {rule} en {stocks}.
bar_deaths: Muertes
bar_other_deaths: Las muertes podrían ser
bar_other_limit: El límite podría ser
bars_alt: Barras de animales al año. {bars}.
legend_bad: Probable exceso
legend_warn: Puede superarlo
legend_unknown: No se sabe
legend_good: Lo respeta
load_axis: Muertes como parte del límite
stocks_axis: Stocks, en el orden de la tabla
load_caption: Las muertes de cada stock frente a su propio límite, que es el 100 %. Las líneas
  abarcan las muertes plausibles (intervalo del 95 %).
load_alt: Puntos de las muertes como parte del límite de cada stock. Lo superan en {over} de
  los {total} stocks.
key_in_part: Esta tabla muestra solo algunos de los casos.
why_status_unstated: el stock puede estar catalogado en peligro
todo_status_unstated: indique su situación legal.
head_may_be_worse: el riesgo puede ser mayor, pues {why}.
step_goal: Reduce bycatch towards the zero mortality rate goal, which is a tenth of the PBR.
deaths_could_be: '{why}, y la cifra real podría ser {deaths}'
limit_could_be: '{why}, y el límite podría bajar a {limit}'
aside_borrowed: ese límite se basa en tasas de supervivencia tomadas de otras especies, que
  pueden no valer para esta.
step_precaution: Meanwhile, as a precaution, bring annual mortality below {limit}. From {deaths}
  a year, that is a reduction of about {share}.
topic_strategic: En la ley de EE. UU.
answer_strategic_yes: Estratégico
answer_strategic_no: No estratégico
rule_at: '{rule}, de {limit} al año'
head_many_no_deaths: cada uno de los {total} stocks tiene abajo su límite, pero no se dio ninguna
  cifra de muertes, así que los datos no permiten saber si se respeta alguno.
bar_counted_deaths: Muertes contadas, un mínimo
outcome_discounted: Allowing for a possible decline since then would lower {rule:rule} to {limit:count}.
head_risen_over: '{term} rose from {start_deaths:count} a year in {start_years} to {end_deaths:count}
  in {end_years}, and is now above {rule} of {limit}.'
head_risen_near: '{term} rose from {start_deaths:count} a year in {start_years} to {end_deaths:count}
  in {end_years}, and may now exceed {rule} of {limit}.'
head_fallen_under: '{term} has fallen to about {deaths:count} a year in {first_year:year}–{last_year:year},
  which is below {rule} of {limit}.'
head_fallen_near: '{term} has fallen to about {deaths:count} a year in {first_year:year}–{last_year:year},
  but may still exceed {rule} of {limit}.'
head_mean: la media de {years} es de {deaths} al año.
step_fallen: Mantenga las muertes por debajo de {limit} al año y siga vigilándolas para confirmar
  que la caída se mantiene.
counted_minimum: Las cifras de {sources} son un recuento mínimo.
counted_complete: Las cifras de {sources} no tienen un error declarado y se tomaron como completas.
counted_all_complete: Las muertes no tienen un error declarado y se tomaron como completas.
break_even: El límite se superaría si se registra menos del {share:share} de esas muertes.
doubt_limit_exceeded: the projections meet their objective at the present mortality, but that
  mortality exceeds {rule:rule} ({limit:count}). The limit takes precedence, because it allows
  for errors that the projections leave out.
why_limit_exceeded: las muertes superan el límite
todo_limit_exceeded: reduzca las muertes hasta el límite.
step_survey_by: Vuelva a contar la población a más tardar en {year:year}.
stocks_recent_rise: Las muertes anuales han subido recientemente por encima de su media en {stocks}.
stocks_recent_fall: Las muertes anuales han bajado por debajo de su media en {stocks}.
stocks_complete: Las muertes sin un error declarado se tomaron como completas en {stocks}.
stocks_break_even: 'El límite se superaría si se registra menos de esta proporción de las muertes:
  {stocks}.'
term_us_mmpa: human-caused mortality and serious injury
term_us_import: mortality and serious injury in fisheries
amount: given as {deaths} {deaths:animal|animals} a year
amount_in: estimated at {deaths} {deaths:animal|animals} a year in {years}
amount_recorded: recorded at {deaths} {deaths:animal|animals} a year in {years} (a minimum)
amount_unseen: estimated at zero in {years} (no deaths were observed)
head_unknown_limit: the data cannot tell whether {term}, {mortality}, is sustainable.
head_limit_doubted: the limit may be too high, because {why}.
head_nothing_known: neither abundance nor mortality is known, so the data cannot tell whether
  the population is at risk.
the_limit: the limit
head_all_exceeded: '{term} probably exceeds {rule} in each of the {total} stocks.'
head_all_at_risk: '{term} may exceed {rule} in each of the {total} stocks.'
head_all_undetermined: the data cannot tell whether {term} is below {rule} in any of the {total}
  stocks.
head_all_within: '{term} is very likely below {rule} in each of the {total} stocks.'
key_r_max: Maximum growth (Rmax)
key_recovery_factor: Recovery factor
key_per_year: per year
assumed_taxon: the taxon (cetacean)
assumed_status: the legal status (not listed)
question_goal: is {rule} met?
question_others: is mortality below all the other limits?
question_exempt: are all the fisheries exempt from the US import rule?
basis_no_deaths: no estimate of mortality was given.
basis_goal: mean bycatch is {share} of the PBR, and the goal is 10% or less.
basis_strategic_yes: its mean mortality exceeds the PBR, which makes it a priority for action.
basis_strategic_no: it is not listed, and its mean mortality is below the PBR.
basis_strategic_undetermined: it is strategic, or a priority for action, if mortality exceeds
  the PBR or if it is listed.
others_exceeded: it probably exceeds {rules}.
others_at_risk: it may exceed {rules}.
others_undetermined: the data cannot tell for {rules}.
others_within: it is very likely below {rules}.
step_keep_lower: Keep annual mortality below {lower}, a precautionary level that is lower than
  {limit} because {why}.
step_other_limit: Reduce annual mortality to below {limit}, which is lower than {main}.
picture_both: Survey estimates (left), and annual mortality against the limit (right).
mortality_rate: Mortality amounts to {share} of the population a year.
stocks_undated: The limits rest on the abundance that is stated for each stock.
probability: Probability of exceeding
fix_abundance_exact: Give its CV.
picture_one: Annual mortality against the limit.
picture_intervals: Shading and error bars show 95% intervals.
basis_recent_fall: the mean is higher, because it includes the years before the fall.
basis_recent_rise: the mean is lower, because it includes the years before the rise.
aside_strategic_yes_by_mean: under US law, which uses that mean, the stock is strategic.
aside_strategic_no_by_mean: under US law, which uses that mean, the stock is not strategic.
key_nmin: Minimum estimate (Nmin)
bar_recent_deaths: Recent mortality
head_unknown_because: the data cannot tell whether {term} is sustainable. It is {mortality}, and
  {rule} is {limit}, but {why}.
answer_risen_over: Not recently
answer_fallen_under: Only recently
basis_assumed_unlisted: its mean mortality is below the PBR, and it is assumed not to be listed.
question_zmrg: is bycatch insignificant (the zero mortality rate goal)?
step_cut_minimum: Reduce annual mortality to below {limit}, a reduction of at least {share}.
step_survey_now: Survey the population again soon.
key_recent: Recent deaths per year
modelled_for: modelled for {year:year}
break_even_remote: The limit would be exceeded only if fewer than {share:share} of such deaths
  are recorded.
