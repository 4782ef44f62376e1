title: Captura incidental
as_source: la estimación de captura
finding: '{term} in {years} is estimated at {mean} {mean:animal|animals} a year (95% confidence
  interval {interval}; CV {cv}).'
caption: Captura incidental, en animales por año.
years: Años
method_rates: 'Para cada tipo de pesca f, la captura por unidad de esfuerzo d se extrae de una
  distribución triangular entre la tasa media y la máxima. Su moda es el punto medio, salvo
  que la tabla dé una. Una tasa con error estándar y sin máximo es lognormal. Cada réplica toma
  el esfuerzo E de un año y al azar, para todos los tipos a la vez (Dans et al. 2003):'
equation_rates: La captura es la suma, sobre los tipos de pesca, de la tasa por el esfuerzo.
method_observer: En cada estrato s y año y, las muertes vistas D se expanden por el esfuerzo
  total E sobre el observado O. Los límites del 95 % son los de Fay y Feuer (1997), con la varianza
  multiplicada por una dispersión φ. El límite superior añade una muerte al estrato menos observado,
  así que no se cierra cuando no se vio ninguna. Las etapas siguientes reciben valores de la
  media de los años, de una mezcla a partes iguales de las dos gammas de esos límites.
equation_observer: La captura es la suma, sobre los estratos, de las muertes vistas por el esfuerzo
  total sobre el observado, con varianza cuasi-Poisson.
dispersion_stated: la dispersión se fija en {value}.
dispersion_estimated: 'la dispersión es {value}: la estimación de Pearson (grados de libertad:
  {freedom}), nunca menor que 1.'
types_caption: Captura incidental media por tipo de pesca.
share: Proporción
years_caption: Captura incidental por año, según los observadores. La cobertura es la proporción
  del esfuerzo que se observó.
coverage: Cobertura
seen: Muertes vistas
estimate: Estimación
rates_caption: distribución de la captura incidental anual, con media de {mean} y mediana de {median}
  {median:animal|animales}.
observer_caption: captura incidental por año con límites del 95 % (izquierda) y distribución de
  su media anual (derecha).
alt: Histograma de la captura incidental anual, con el 95 % entre {low} y {high} animales.
flag_unobserved: ningún observador cubrió {strata}. A ese esfuerzo se le asignó la tasa conjunta
  del año, un supuesto cuyo error no está en el intervalo. Ponga observadores allí.
flag_no_deaths_seen: los observadores no vieron ninguna muerte. La estimación es cero, pero su
  límite superior tiene en cuenta lo que pudieron pasar por alto. Una mayor cobertura reduciría
  ese límite.
flag_few_deaths_seen: la estimación de captura se basa en muy pocas muertes observadas ({count}).
  Más observadores la afianzarían.
flag_dispersion_unknown: los datos de observadores son demasiado pocos para saber si las muertes
  ocurren en grupos. Si es así, el intervalo de la captura es demasiado estrecho. Más viajes
  observados lo dirían.
flag_blind_stratum: only {share:share} of the effort in “{stratum}” was observed, with no deaths.
  Up to {deaths:count} {deaths:death|deaths} a year could have been missed there.
doubt_recent_years: in the latest years, {first_year:year}–{last_year:year}, mortality averaged
  {deaths:count} a year.
fix_recent_years: 'Tome esos años como la captura actual (para el analista: «years» en bycatch,
  o «recent_years» en stock_fit).'
doubt_absent_strata: the observer records omit {strata} in some years. If bycatch there was as
  in other years, the total is {deaths:count} a year.
fix_absent_strata: Añada registros de observadores de esos años, o filas con esfuerzo 0 donde
  no hubo pesca.
doubt_latest_effort: fishing effort has increased. At the effort of {year:year}, the observed
  rates give {deaths:count} {deaths:death|deaths} a year.
fix_latest_effort: Si ese esfuerzo va a mantenerse, elija en «years» los años que lo tienen.
doubt_bycatch_estimate: the bycatch analysis gives {deaths:count} {deaths:death|deaths} a year
  in {first_year:year}–{last_year:year}.
fix_bycatch_estimate: Averigüe por qué difieren las dos cifras de muertes.
doubt_old_deaths: las muertes se estimaron por última vez para {year:year}, {age} {age:año|años} antes de esta
  evaluación.
fix_old_deaths: Lo resolverían registros recientes de observadores.
method_hauls: 'En cada estrato s y año y, las muertes vistas D se elevan por el esfuerzo de
  la flota E sobre el observado O. Las muertes se agrupan, así que la varianza sale de mareas
  enteras t, con muertes d y esfuerzo o, de las que un estrato tiene n. No lleva corrección
  por población finita, y nunca es menor que la de recuentos de Poisson. Los límites del 95 %
  son los de Fay y Feuer (1997). El superior añade una marea con una muerte más que la peor, o un grupo de muertes al estrato menos observado,
  así que queda abierto donde no se vio ninguna:'
equation_hauls: La varianza es la suma, sobre las mareas, del cuadrado del residuo elevado de
  cada una.
dispersion_of_trips: de una marea a otra, la varianza de las muertes es {value} veces su media,
  que se toma como el tamaño de un grupo.
method_estimates: 'Cada fuente f se promedia sobre sus n años vigilados y; un cero cuenta, y
  un año sin vigilancia no. Después se suman las medias y las varianzas, donde k cuenta los
  años que tienen una (GAMMS 2023). Una fuente sin ninguna toma su varianza muestral entre n.
  Los valores simulados de cada fuente son lognormales:'
equation_estimates: La captura incidental es la suma de las medias de las fuentes, y su varianza,
  la suma de las suyas.
method_found: Una fuente que solo se ve en parte se divide por la proporción media que se encuentra,
  y cada valor simulado, por uno de esa proporción.
sources_caption: 'Quién mata cuántos: la media de cada fuente en sus años vigilados.'
monitored: Vigilada
remark: Observación
not_counted: no vigilada en estos años, y no contada
raised: 'dividida por la proporción encontrada: {share}'
minimum: un recuento mínimo
no_fishery: no es una pesquería
carried: como en sus últimos años vigilados
other_sources: Otras fuentes
sources_figure: muertes por año y fuente. Una fuente no suma nada el año en que no se vigiló,
  así que esas barras se quedan cortas.
sources_alt: Barras apiladas de muertes anuales por fuente. Ahora promedian {mean} en total.
flag_unmonitored_years: la flota pescó en {years} sin observadores, así que esas muertes se
  desconocen y no entran en la media. Mantenga observadores en ella todos los años.
flag_not_counted: los años usados no tienen cifras de {sources:labels}. Las muertes que haya ahí no
  se cuentan. Estímelas, o escriba 0 si no las hay.
flag_never_monitored: no hay cifras de {sources:labels} en ningún año, así que las muertes contadas
  son un mínimo. Estímelas o, si no las hay, escriba 0.
flag_carried_forward: se supone que {source:labels} mata como entre {first_year:year} y {last_year:year}. Una
  nueva estimación lo comprobaría.
flag_exact_sources: las muertes de {sources:labels} no tienen medida de error, y se toman como exactas.
  Indique su error (un CV).
flag_strandings_overlap: algunos animales de {sources:labels} pueden estar también en la estimación
  de una pesquería, y contarían dos veces. Compruebe si hay solapamiento.
doubt_absent_sources: there is no estimate for {sources:labels} in the years assessed. At the
  last known level, total mortality is {deaths:count} a year.
fix_absent_sources: Añada cifras de esos años, con 0 para una pesquería que no pescó.
doubt_recent_estimates: over the last five monitored years of each source, mortality averaged
  {deaths:count} a year.
fix_recent_estimates: Haga que esos años representen la captura actual, con «years» en bycatch.
flag_minimum_deaths: las muertes por {sources:labels} son un recuento mínimo. Indique la proporción
  que se encuentra, en «found».
finding_exact: '{term} in {years} is given as {mean} {mean:animal|animals} a year, with no measure
  of error.'
finding_unseen: los observadores no vieron ninguna muerte en {years}, pero pudieron pasar por
  alto hasta {high} al año.
head_many: en total mueren al año unos {total} animales de los {count} stocks.
text_seen: los observadores vieron {seen} {seen:muerte|muertes} en total, cubriendo el {coverage}
  de la pesca de cada año.
why_recent_years: las muertes han sido mayores en los últimos años
todo_recent_years: haga repetir la evaluación con sus últimos años.
why_recent_estimates: las muertes han sido mayores en los últimos años
todo_recent_estimates: haga repetir la evaluación con sus últimos años.
why_latest_effort: la pesca ha crecido desde entonces
todo_latest_effort: haga repetir la evaluación con el esfuerzo actual.
why_absent_strata: parte de la pesquería falta en los registros algunos años
todo_absent_strata: pregunte si esa parte de la pesquería pescó en los años que faltan, y ponga
  observadores en todas sus partes.
why_absent_sources: algunas fuentes de muertes no tienen cifras recientes
todo_absent_sources: vuelva a estimar las muertes de esas fuentes.
why_never_monitored: algunas fuentes de muertes nunca se contaron
todo_never_monitored: estime las muertes de esas fuentes.
why_bycatch_estimate: otra estimación de la evaluación da más muertes
todo_bycatch_estimate: averigüe qué cifra de muertes es la correcta.
why_old_deaths: la estimación de las muertes es demasiado antigua para fiarse de ella
todo_old_deaths: vuelva a poner observadores a bordo.
why_minimum_deaths: las muertes contadas son solo un mínimo
todo_minimum_deaths: estime qué parte de los animales muertos se encuentra.
step_blind: Ponga más observadores en «{stratum}», que apenas se vigila.
alarm_blind: las muertes en «{stratum}» son casi desconocidas, pues los observadores solo cubrieron
  el {share:share} de su pesca.
finding_counted: las muertes contadas en {years} suman {mean} al año; el número real se desconoce,
  y puede ser mucho mayor.
finding_recent_rise: mortality has risen to {deaths:count} a year in {first_year:year}–{last_year:year},
  against a mean of {mean:count} for {years}.
finding_recent_fall: mortality has fallen to {deaths:count} a year in {first_year:year}–{last_year:year},
  against a mean of {mean:count} for {years}.
doubt_recent_rise: mortality has risen, and averaged {deaths:count} a year in {first_year:year}–{last_year:year}.
fix_recent_rise: Averigüe si el aumento va a durar.
why_recent_rise: las muertes han aumentado en los dos últimos años
todo_recent_rise: averigüe por qué han aumentado las muertes.
doubt_recent_fall: mortality has fallen, and averaged {deaths:count} a year in {first_year:year}–{last_year:year}.
fix_recent_fall: 'Si la caída va a durar, use esos años como mortalidad actual (para el analista:
  «years» en bycatch).'
why_recent_fall: las muertes han disminuido en los últimos años
todo_recent_fall: siga vigilando para confirmar que la caída se mantiene.
doubt_minimum_deaths: the deaths from {sources:labels} are a minimum count. If only {share:share}
  of them are detected, total mortality could be {undercounted:count} a year.
fix_minimum_deaths: Indique la proporción que se encuentra, en «found».
doubt_no_deaths_seen: no deaths were observed, but at this observer coverage up to {upper:count}
  a year could have been missed.
fix_no_deaths_seen: Una mayor cobertura de observadores reduciría ese límite superior.
why_no_deaths_seen: se observó una parte demasiado pequeña de la pesca
todo_no_deaths_seen: observe una parte mayor de la pesca.
term_bycatch: bycatch
term_human: human-caused mortality
largest_source: The largest source is {source}, with {share} of the total.
a_minimum: a minimum
no_error: uncertainty not given
annual_estimate: annual mortality
note_gaps: Bars omit any source that was not monitored that year.
note_spans: A hatched bar is a mean over several years.
fix_unobserved: Place observers there.
fix_few_deaths_seen: More observer coverage would make it more precise.
fix_dispersion_unknown: Add more observed trips, or state “bycatch.dispersion”.
fix_blind_stratum: More observer coverage there would settle this.
fix_not_counted: Add estimates, or write 0 if there were no deaths.
fix_never_monitored: Add estimates, or write 0 if there were no deaths.
fix_exact_sources: Add a CV, if they are estimates.
key_mean: Mean deaths per year
