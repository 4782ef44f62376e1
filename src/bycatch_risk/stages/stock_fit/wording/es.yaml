title: Ajuste del stock
as_source: el ajuste del stock
finding: The model estimates {size} animals at the start of {year:year} (95% credible interval
  {interval}), with an Nmin of {nmin}.
stocks_under: 'Probablemente agotados, por debajo de un tamaño saludable: {stocks}.'
stocks_over: 'Muy probablemente con un tamaño saludable: {stocks}.'
flagged_scenarios: Se probaron otras versiones del modelo de población, y {count} de {total}
  {count:dio|dieron} una advertencia. La respuesta no se basa en ellas.
method: La abundancia N al inicio de cada año sigue un modelo logístico generalizado (CIAT 2009),
  con tasa de crecimiento r, capacidad de carga K y muertes C. Salvo que se indique, empieza
  en K el primer año de la tabla de mortalidad, y la pérdida no explicada m y el error de proceso
  σ son cero. La forma z se deduce del nivel de máxima productividad neta (MNPL), la fracción
  de K en que el stock suma más animales.
dynamics_equation: El N del año siguiente es el de este año, más la producción densodependiente,
  menos las muertes.
method_errors: Los conteos I y las muertes registradas son lognormales en torno al valor real,
  cada uno con su CV. La capturabilidad q es 1 en un conteo absoluto y toma su óptimo en una
  serie relativa. El sesgo δ es 1 salvo que se indique, y las muertes sin CV se conocen con
  exactitud. Un CV adicional de los conteos se suma al de cada uno en cuadratura. Con muertes
  centradas, las muertes reales son lognormales con las registradas como media.
errors_equation: Los logaritmos de los conteos y de las muertes registradas son normales en torno
  a los de sus valores reales, menos la mitad de la varianza.
method_fits: El ajuste de máxima verosimilitud (MV) mantiene cada parámetro dentro del rango de
  su distribución a priori y obtiene la DE de N por el método delta. El ajuste bayesiano, por
  muestreo de importancia adaptativo, es plano en ln K salvo que se indique; da los intervalos,
  Nmin (el percentil 20 de N) y todo lo que usan las etapas siguientes. La log-verosimilitud negativa
  (NLL) no lleva constantes, y el AIC cuenta solo los parámetros estimados.
settings_caption: Supuestos de cada ajuste.
mnpl: MNPL
r_prior: r a priori
other_settings: Otros supuestos
median_unbiased: conteos insesgados en la mediana
known_mortality: muertes conocidas con exactitud
process_error: error de proceso {sd}
dropped: sin los conteos de {years}
later: '{deaths} {deaths:muerte|muertes} por año tras el final de la tabla'
r_changes: 'r₂ desde {year:year}: {prior}'
K_changes: 'K₂/K desde {year:year}: {prior}'
status_caption: Estado al inicio del año, según el ajuste bayesiano. Nmin es una cifra prudente
  de la abundancia, y MNPL el tamaño más productivo.
abundance: Abundancia
nmin: Nmin
depletion: Proporción de K
under_mnpl: Prob. bajo el MNPL
nmin_caption: Nmin en los últimos años, en animales.
fits_caption: Estimaciones de máxima verosimilitud, con N en el año final, y Nmin de ambos ajustes.
fits_caption_short: estimaciones de máxima verosimilitud y Nmin de ambos ajustes.
scenarios_caption: sensibilidad a los supuestos del modelo. k cuenta los parámetros estimados.
  ΔAIC es respecto del caso base y solo se da cuando la verosimilitud es de los mismos datos.
in_thousands: Los animales están en miles.
extra: Otros
ml_nmin: Nmin, MV
bayes_nmin: Nmin, Bayes
posterior_median: Mediana a posteriori
ml: Máxima verosimilitud
survey: Conteo
index: Índice, reescalado
trajectory_caption: abundancia ajustada y conteos con sus intervalos del 95 %.
trajectory_alt: Abundancia ajustada por año con los conteos como puntos, que termina en {sizes}
  animales.
nmin_figure_caption: Nmin por año, según el ajuste bayesiano.
nmin_alt: Líneas de Nmin por año, que terminan en {sizes} animales.
not_comparable: AIC no comparable
aic_caption: ΔAIC respecto del caso base (izquierda; menor es mejor) y Nmin (derecha), por escenario.
aic_alt: Barras de la diferencia de AIC y puntos de Nmin por escenario. Nmin es de {sizes} animales.
diagnostics: Un ajuste se señala si tiene menos de 4 000 muestras efectivas, un error de Monte
  Carlo en Nmin mayor del 0,5 %, unas pocas muestras con gran parte del peso, una estimación en
  un borde, no más de la mitad de sus puntos de partida en el mejor óptimo, residuos con una p
  de chi cuadrado menor de 0,01, o un rho de Mohn fuera de ±0,2.
checks_caption: Comprobaciones de los pesos de importancia, los valores iniciales y los residuos.
ess: Muestras efectivas
nmin_error: Error de Nmin
largest_weight: Mayor peso
pareto_k: k de Pareto
starts: Inicios que coinciden
fit_p: p de chi cuadrado
retrospective_caption: Reajustes sin los últimos conteos. Un error escalado (MASE) menor que 1
  significa que el modelo predice un conteo retenido mejor que el conteo anterior.
rho: Rho de Mohn
mase: MASE
inside: Conteos retenidos dentro de su intervalo del 95 %
no_retrospective: Un análisis retrospectivo necesita al menos cuatro años de conteos, y un conteo
  absoluto o un tamaño a priori en cada reajuste. Los ajustes que no lo cumplen no lo tienen.
diagnostics_caption: diagnósticos del ajuste.
diagnostics_alt: 'Paneles de diagnóstico de un ajuste con tasa de crecimiento {rate}: {panels}.'
panel_residuals: Residuos
panel_r_density: A priori y a posteriori
panel_profile: Perfil de verosimilitud
panel_retrospective: Retrospectivo
panel_hindcast: Conteos retenidos
about_residuals: La mayoría de los residuos debería caer en la banda gris, sin tendencia.
about_r_density: Si la distribución a posteriori se parece a la a priori, los datos dicen poco
  sobre r.
about_profile: Los valores de r bajo la línea de puntos forman su intervalo del 95 %.
about_retrospective: Cada reajuste termina en su último conteo.
about_hindcast: Cada conteo retenido se predice con los anteriores.
residual_axis: Residuo (DE)
r_axis: Tasa r (anual)
prior: A priori
posterior: A posteriori
all_surveys: Todos los conteos
peel: Sin los últimos conteos
predicted: Predicción, intervalo del 95 %
remaining: '{stock} (al {share} de su tamaño sin pesca)'
flag_negative_rates_dropped: el {share:share} de las tablas de vida no da crecimiento. El ajuste del
  stock las excluye, lo que lo hace más optimista. Las tasas de supervivencia propias de la
  población lo resolverían.
flag_no_positive_rates: el stock no se ajustó, porque las tablas de vida casi no dan tasas de crecimiento
  positivas.
flag_no_survivors: 'el ajuste bayesiano falló: ninguna trayectoria extraída de las distribuciones a
  priori sobrevive a la mortalidad. Amplíe la distribución a priori del tamaño del stock.'
flag_few_surveys: con menos de tres años de conteos, la tasa de crecimiento es más supuesta
  que medida. Más conteos la medirían.
flag_imprecise: el modelo de población no se calculó con precisión suficiente ({draws} extracciones
  efectivas y un error del {share:share}). Aumente sus «replicates».
flag_heavy_weights: el modelo de población descansa en unas pocas de sus corridas simuladas,
  así que su error puede estar subestimado. Aumente sus «replicates».
flag_overshoot: en el {share:share} de las corridas del modelo la población rebasa su capacidad y
  oscila, y ahí el modelo es dudoso. Permítale menos crecimiento.
flag_ml_failed: el ajuste de máxima verosimilitud falló.
flag_on_bound: el valor de mejor ajuste para {parameter:parameter} está en el borde de su rango permitido, así
  que lo fija ese rango y no los datos.
flag_undetermined: los datos no determinan {parameter:parameter}, así que importa lo que se supuso al
  respecto. Ayudarían más años de conteos.
flag_not_converged: el ajuste de máxima verosimilitud no convergió.
flag_starts_disagree: solo {count} de {total} puntos de partida alcanzan el mejor ajuste de máxima
  verosimilitud, así que es dudoso.
flag_poor_fit: 'los conteos se alejan del modelo de población más de lo que permite su precisión
  declarada, así que sus rangos son demasiado estrechos. Admita ese error adicional (para el
  analista: extra_survey_cv, en priors).'
flag_retrospective: la estimación del tamaño de la población cambia mucho al quitar los últimos
  conteos, así que el próximo puede volver a cambiarla.
flag_diagnostics_failed: no se pudo calcular el perfil o el análisis retrospectivo.
parameter_r: la tasa de crecimiento
parameter_r_after: la tasa de crecimiento posterior
parameter_K: la capacidad de carga
parameter_K_factor: el cambio en la capacidad de carga
parameter_bias: el sesgo de la mortalidad
parameter_size: la abundancia
centred_mortality: muertes centradas en las registradas
parameter_start_depletion: la fracción inicial de K
parameter_unexplained_loss: la pérdida anual no explicada
parameter_extra_survey_cv: el CV adicional de los conteos
parameter: Parámetro
parameters_caption: Otros parámetros del ajuste bayesiano. Un intervalo que abarca toda su distribución
  previa indica que los datos dicen poco de él.
flag_deaths_inflated: 'el modelo de población supone que las muertes pasadas superan en un {share:share}
  a las declaradas, solo porque son imprecisas; las que se comparan con un límite no se elevan.
  Haga que se corrija (para el analista: «mortality_error: centred»).'
finding_rejected: El modelo de población no concuerda con los conteos, así que no da ni su tamaño
  ni cuán agotada está.
stocks_rejected: 'El modelo de población no concuerda con los conteos, así que no da tamaño
  ni agotamiento: {stocks}.'
stocks_undetermined: 'Los datos no permiten saber si estos tienen un tamaño saludable: {stocks}.'
shares_rest_on: Las fracciones del tamaño sin pesca suponen {starts}.
from_unfished: un stock sin pesca en {year:year}
from_stated: que estaba al {start} de ese tamaño en {year:year}
flag_falling_surveys: 'los conteos caen un {rate:rate} al año más rápido de lo que explican las muertes
  declaradas, así que puede haber muertes sin registrar. Busque otras causas de muerte, y deje
  que el modelo las estime (para el analista: unexplained_loss, en priors).'
doubt_unknown_start: the population model assumes no mortality before {year:year}, although {deaths:count}
  {deaths:animal was|animals were} already killed in that year.
outcome_any_start: Si se admite pesca anterior (un inicio en cualquier punto desde el {share:share}
  del tamaño sin pesca), la probabilidad de que hoy esté por debajo de un tamaño saludable es
  del {chance:probability}.
fix_unknown_start: 'Añada las muertes anteriores, o indique cuán agotada estaba ya (para el
  analista: start_depletion).'
doubt_mortality_table: the mortality table of the population model gives {deaths:count} {deaths:death|deaths}
  a year in {first_year:year}–{last_year:year}.
fix_mortality_table: Averigüe por qué difieren las dos cifras de muertes.
doubt_unexplained_loss: the population model estimates that {rate:rate} of the stock is lost each
  year beyond the reported mortality, which would make {deaths:count} {deaths:death|deaths} a
  year in total.
fix_unexplained_loss: Averigüe si esa pérdida es de origen humano.
doubt_may_be_depleted: la mejor estimación es el {share:share} del tamaño sin pesca, pero hay un {chance:probability}
  de probabilidad de que la población esté por debajo de un tamaño saludable.
fix_may_be_depleted: 'Lo resolverían más conteos, o conocer mejor su crecimiento y su historia
  temprana (para el analista: r y start_depletion).'
flag_unknown_years: dentro de {years} se desconocen las muertes de algunas fuentes o de todas,
  y el modelo de población tuvo que completarlas. Sus rangos no recogen ese error; unas estimaciones
  para esos huecos lo remediarían.
flag_minimum_deaths: el ajuste toma el recuento de {sources:labels} por todas esas muertes, aunque
  es un mínimo. Indique en «found» la proporción que se encuentra.
question: is the population above its maximum net productivity level ({mnpl} of carrying capacity)?
topic: ¿Tamaño saludable?
head_under: 'la población está {likely} agotada: sus {size} animales son cerca del {depletion}
  de su tamaño sin pesca, y un tamaño saludable es el {mnpl} o más.'
head_over: the population, of about {size} animals, is very likely above its maximum net productivity
  level, and so is not depleted.
head_undetermined: los datos no permiten saber si la población, de unos {size} animales, tiene
  un tamaño saludable.
head_rejected: los datos no permiten saber qué tamaño tiene la población, ni cuán agotada está.
alarm_stocks: 'algunos están probablemente agotados: {stocks}.'
step_limits: Para saber cuántas muertes pueden admitirse, añada a la evaluación una sección
  «limits» u «outlook».
key_caption: El estado de los primeros stocks, sin las cifras que una duda retiene.
checks_warn: Un control del modelo de población dio advertencias. La respuesta no se basa en
  ese control, pero pida a un estadístico que lea las notas de sus tablas.
picture_caption: La población a lo largo de los años, según un modelo ajustado a los conteos
  y a las muertes conocidas. La línea es del modelo, no un conteo.
text_doubted: Aun así se dan las cifras del ajuste bayesiano, de las que no hay que fiarse donde
  persista una duda.
growth: the maximum growth rate is estimated at {median} a year (95% credible interval {interval}).
growth_fixed: la tasa máxima de crecimiento está fijada en el {median} anual.
text_scenarios: El ajuste se corrió también con otros supuestos.
text_sensitivity: Con otros supuestos, en {count} {count:ajuste|ajustes}, Nmin cambia un {span}.
why_falling_surveys: los conteos caen más rápido de lo que explican las muertes conocidas
todo_falling_surveys: busque muertes que no se estén registrando.
why_poor_fit: los conteos oscilan demasiado para fiarse de ellos
todo_poor_fit: haga revisar los métodos de los conteos, y que la evaluación admita su dispersión.
why_unknown_start: el registro de muertes empieza después que la pesca
todo_unknown_start: haga estimar las muertes anteriores, por ejemplo con registros antiguos
  de pesca.
why_mortality_table: otra tabla de la evaluación da más muertes
todo_mortality_table: averigüe qué cifra de muertes es la correcta.
why_unexplained_loss: se pierden más animales de los que explican las muertes conocidas
todo_unexplained_loss: averigüe si esa pérdida es de origen humano.
why_may_be_depleted: su tamaño sin pesca es demasiado incierto
todo_may_be_depleted: siga haciendo conteos, y reconstruya las primeras muertes.
step_depleted: donde la población está agotada, menos muertes acelerarían su recuperación.
doubt_prior_decides: los conteos dicen poco sobre si la población puede crecer más de un {rate:rate}
  al año, así que decide un supuesto.
fix_prior_decides: 'Lo resolverían las tasas de supervivencia y natalidad de la propia población
  (para el analista: la distribución previa de r).'
why_prior_decides: los conteos no muestran a qué ritmo puede crecer la población
todo_prior_decides: mida sus tasas de supervivencia y natalidad.
flag_recent_trend_missed: in {first_year:year}–{last_year:year}, the known mortality implies a
  change of {fitted_rate:change} a year in the population model, but the surveys show {rate:change}.
why_recent_trend_missed: el modelo poblacional no sigue la tendencia reciente de los conteos
todo_recent_trend_missed: averigüe qué ha cambiado en los últimos diez años.
flag_prior_bound: la estimación del parámetro ({parameter:parameter}) se acumula en un límite
  de su distribución a priori ({bound}), de modo que la fija ese límite y no los datos. Compruebe
  si la distribución a priori es demasiado estrecha.
why_prior_bound: una distribución a priori del modelo poblacional es demasiado estrecha para los
  conteos
todo_prior_bound: haga ajustar de nuevo el modelo con una distribución a priori más amplia.
changed_capacity: esa proporción se refiere a la capacidad de carga desde {year:year}; la población
  está al {share} de su tamaño de {first_year:year}.
doubt_minimum_history: las muertes pasadas por {sources:labels} son un recuento mínimo, por lo
  que la población puede estar más reducida de lo que muestra el modelo.
fix_minimum_history: Indique la proporción que se encuentra, en «found».
why_minimum_history: las muertes pasadas que se contaron son solo un mínimo
todo_minimum_history: estime qué proporción de los animales muertos se encuentra.
depletion_known: If the population was {start}, it is now at {depletion} of carrying capacity
  (95% credible interval {interval}). The probability that it is below the maximum net productivity
  level (MNPL, {mnpl} of K) is {probability}.
depletion_undetermined: The data cannot tell whether the population is above its maximum net productivity
  level (MNPL, {mnpl} of K). The model puts it at {depletion} of carrying capacity (95% credible
  interval {interval}) if it was {start}, but that estimate should not be relied on.
abundance_in: Abundance in {year:year}
key_growth: Maximum growth rate
share_of_K: '{share} of K'
basis: the estimate is {depletion} of carrying capacity. The probability that it is below {mnpl}
  is {probability}.
fix_negative_rates_dropped: State the population's own rates under “life_tables.survival”.
fix_no_survivors: Widen the prior on abundance or on K.
fix_imprecise: Raise “stock_fit.replicates”.
fix_heavy_weights: Raise “stock_fit.replicates”.
fix_overshoot: Lower the upper end of the prior on r.
fix_undetermined: More years of surveys would help.
fix_poor_fit: Allow for the additional error with a prior on “extra_survey_cv”.
fix_deaths_inflated: 'To remove this effect, set “mortality_error: centred”.'
fix_falling_surveys: Look for other causes of death, and let the model estimate them with a prior
  on “unexplained_loss”.
fix_unknown_years: Add estimates for the missing years.
fix_minimum_deaths: State the detection rate under “found”.
fix_recent_trend_missed: Look for a recent rise in mortality or a loss of habitat, and let the
  model estimate it with “unexplained_loss”, “r_change” or “K_change”.
fix_prior_bound: Check whether the prior is too narrow.
text_parameter: '{name} is estimated at {median} (95% credible interval {interval}; prior: {prior}).'
growth_of_many: The median estimates of the maximum growth rate are {span} a year.
key_depletion: Share of carrying capacity
