title: Modelo poblacional
as_source: el modelo poblacional
finding: 'El modelo estima {size} animales a comienzos de {year:year} (intervalo de
  credibilidad del 95 %: {interval}), con una Nmin de {nmin}.'
stocks_under: 'Estos stocks están probablemente mermados, es decir, por debajo del
  nivel de máxima productividad neta (MNPL): {stocks}.'
stocks_over: 'Estos stocks están muy probablemente por encima del nivel de máxima
  productividad neta (MNPL): {stocks}.'
flagged_scenarios: '{count} de los otros {total} escenarios del modelo poblacional
  {count:generó|generaron} alguna advertencia, anotada bajo su tabla. Los resultados
  principales no se basan en ellos.'
method: La abundancia N al comienzo de cada año sigue un modelo logístico generalizado
  (IATTC 2009), con tasa de crecimiento r, capacidad de carga K y mortalidad C. Salvo
  indicación contraria, la población parte de K en el primer año de la tabla de mortalidad,
  y la pérdida no explicada m y el error de proceso σ son cero. El parámetro de forma
  z se deduce del nivel de máxima productividad neta (MNPL), que es la proporción
  de K con la que la población suma más animales en un año.
dynamics_equation: La N del año siguiente es la de este año, más la producción densodependiente,
  menos las muertes.
method_errors: Las estimaciones de los conteos I y la mortalidad notificada son lognormales
  en torno a los valores reales, cada una con su propio CV. La capturabilidad q es
  1 para un conteo absoluto, y toma su valor de mejor ajuste para un índice relativo.
  El sesgo δ es 1 salvo indicación contraria, y la mortalidad sin CV se trata como
  exacta. Si hay un CV adicional de los conteos, se suma en cuadratura al CV de cada
  uno. Si la mortalidad está centrada, la mortalidad real es lognormal y su media
  es el valor notificado.
errors_equation: Los logaritmos de los conteos y de las muertes notificadas son normales
  en torno a los logaritmos de sus valores reales, menos la mitad de la varianza.
method_fits: El ajuste bayesiano usa muestreo de importancia adaptativo, con una distribución
  a priori uniforme para ln K salvo que se indique otra. De él proceden los intervalos
  de credibilidad, Nmin (el percentil 20 de N) y todo lo que usan los análisis posteriores.
  Un ajuste por máxima verosimilitud (MV) sirve de comprobación. Mantiene cada parámetro
  dentro del rango de su distribución a priori, y da la DE de N por el método delta.
  El logaritmo negativo de la verosimilitud (NLL) omite las constantes, y el AIC cuenta
  solo los parámetros estimados.
settings_caption: Configuración del modelo poblacional.
mnpl: MNPL
r_prior: Distribución a priori de r
other_settings: Otras opciones
median_unbiased: los conteos son insesgados en mediana
known_mortality: la mortalidad se conoce sin error
process_error: error de proceso de {sd}
dropped: sin los conteos de {years}
later: '{deaths} {deaths:muerte|muertes} al año tras el final de la tabla'
r_changes: 'r₂ desde {year:year}: {prior}'
K_changes: 'K₂/K desde {year:year}: {prior}'
status_caption: Estado al comienzo del año, según el ajuste bayesiano. Nmin es la
  estimación de abundancia mínima, y MNPL, el nivel de máxima productividad neta.
abundance: Abundancia
nmin: Nmin
depletion: Proporción de K
under_mnpl: Probabilidad de estar bajo el MNPL
nmin_caption: Nmin en los últimos años, en animales.
fits_caption: Estimaciones de máxima verosimilitud, con N en el último año, y Nmin
  según ambos ajustes.
fits_caption_short: estimaciones de máxima verosimilitud, y Nmin según ambos ajustes.
scenarios_caption: sensibilidad a los supuestos del modelo. k es el número de parámetros
  estimados. ΔAIC es la diferencia con el caso base, y solo se da para ajustes a los
  mismos datos.
in_thousands: Los animales se expresan en miles.
extra: Otros
ml_nmin: Nmin, MV
bayes_nmin: Nmin, bayesiana
posterior_median: Mediana a posteriori
ml: Máxima verosimilitud
survey: Conteo
index: Índice reescalado
trajectory_caption: abundancia estimada, y estimaciones de los conteos con sus intervalos
  del 95 %.
trajectory_alt: Abundancia ajustada por año, con los conteos como puntos, que termina
  en {sizes} animales.
nmin_figure_caption: Nmin por año, según el ajuste bayesiano.
nmin_alt: Líneas de Nmin por año, que terminan en {sizes} animales.
not_comparable: AIC no comparable
aic_caption: ΔAIC respecto al caso base (izquierda; cuanto menor, mejor) y Nmin (derecha),
  por escenario.
aic_alt: Barras de la diferencia de AIC y puntos de Nmin por escenario. Nmin es de
  {sizes} animales.
diagnostics: Un ajuste genera una advertencia si tiene menos de 4.000 muestras efectivas,
  un error de Monte Carlo de Nmin superior al 0,5 %, unas pocas muestras con gran
  parte del peso o una estimación en una cota. También la genera si no más de la mitad
  de sus puntos iniciales alcanzan el mejor óptimo, si sus residuos tienen una p de
  ji cuadrado inferior a 0,01 o si el rho de Mohn queda fuera de ±0,2.
checks_caption: Comprobaciones de los pesos de importancia, los valores iniciales
  y los residuos.
ess: Muestras efectivas
nmin_error: Error de Monte Carlo de Nmin
largest_weight: Peso máximo
pareto_k: k de Pareto
starts: Puntos iniciales que coinciden
fit_p: Valor p de ji cuadrado
retrospective_caption: Análisis retrospectivo, en el que el modelo se reajusta sin
  los últimos conteos. Un error absoluto medio escalado (MASE) menor que 1 indica
  que el modelo predice un conteo excluido mejor que el conteo anterior.
rho: Rho de Mohn
mase: MASE
inside: Conteos excluidos dentro de su intervalo del 95 %
no_retrospective: Un análisis retrospectivo requiere al menos cuatro años con conteos
  y, en cada reajuste, un conteo absoluto o una distribución a priori de la abundancia.
  Se omite en los ajustes que no los tienen.
diagnostics_caption: diagnósticos del ajuste.
diagnostics_alt: 'Paneles de diagnóstico de un ajuste con una tasa de crecimiento
  de {rate}: {panels}.'
panel_residuals: Residuos
panel_r_density: A priori y a posteriori
panel_profile: Perfil de verosimilitud
panel_retrospective: Retrospectivo
panel_hindcast: Conteos excluidos
about_residuals: La mayoría de los residuos debería quedar dentro de la banda gris,
  sin tendencia.
about_r_density: Si la distribución a posteriori se parece a la distribución a priori,
  los datos informan poco sobre r.
about_profile: Los valores de r bajo la línea de puntos forman su intervalo de confianza
  del 95 %.
about_retrospective: Cada reajuste termina en su último conteo.
about_hindcast: Cada conteo excluido se predice a partir de los anteriores.
residual_axis: Residuo (en DE)
r_axis: Tasa de crecimiento r (anual)
prior: A priori
posterior: A posteriori
all_surveys: Todos los conteos
peel: Sin los últimos conteos
predicted: Predicción, intervalo del 95 %
remaining: '{stock} ({share} de K)'
flag_negative_rates_dropped: el {share:share} de las tablas de vida no da crecimiento.
  El modelo poblacional las excluye, lo que lo hace más optimista.
flag_no_positive_rates: no se ajustó el modelo poblacional, porque las tablas de vida
  casi no dan tasas de crecimiento positivas.
flag_no_survivors: el ajuste bayesiano falló, porque ninguna población extraída de
  las distribuciones a priori sobrevive a la mortalidad notificada.
flag_few_surveys: con menos de tres años de conteos, la tasa de crecimiento es más
  un supuesto que una estimación.
flag_imprecise: el modelo poblacional no se calculó con suficiente precisión ({draws}
  muestras efectivas y un error de Monte Carlo del {share:share}).
flag_heavy_weights: los resultados del modelo poblacional dependen de unas pocas muestras,
  por lo que su error puede estar subestimado.
flag_overshoot: en el {share:share} de las muestras, la población modelada rebasa
  su capacidad de carga y oscila, lo cual no es realista.
flag_ml_failed: el ajuste por máxima verosimilitud falló.
flag_on_bound: el valor de mejor ajuste para {parameter:parameter} está en el borde
  del rango permitido, por lo que lo determina ese rango y no los datos.
flag_undetermined: los datos no determinan {parameter:parameter}, por lo que su distribución
  a priori influye.
flag_not_converged: el ajuste por máxima verosimilitud no convergió.
flag_starts_disagree: solo {count} de {total} puntos iniciales {count:alcanza|alcanzan}
  el mejor ajuste por máxima verosimilitud, por lo que ese ajuste no es fiable.
flag_poor_fit: los conteos se apartan del modelo poblacional más de lo que admite
  su precisión indicada, por lo que los intervalos del modelo son demasiado estrechos.
flag_retrospective: la estimación de abundancia cambia notablemente al excluir los
  últimos conteos, por lo que el próximo conteo puede volver a cambiarla.
flag_diagnostics_failed: no se pudo calcular el perfil de verosimilitud o el análisis
  retrospectivo.
parameter_r: la tasa de crecimiento
parameter_r_after: la tasa de crecimiento posterior
parameter_K: la capacidad de carga
parameter_K_factor: el cambio de la capacidad de carga
parameter_bias: el sesgo de la mortalidad
parameter_size: la abundancia
centred_mortality: la mortalidad está centrada en los valores notificados
parameter_start_depletion: la proporción inicial de K
parameter_unexplained_loss: la pérdida anual no explicada
parameter_extra_survey_cv: el CV adicional de los conteos
parameter: Parámetro
parameters_caption: Otros parámetros del ajuste bayesiano. Un intervalo tan amplio
  como la distribución a priori indica que los datos informan poco sobre el parámetro.
flag_deaths_inflated: el modelo poblacional sitúa la mortalidad pasada un {share:share}
  por encima de los valores notificados, solo porque estos son imprecisos. La mortalidad
  que se compara con un límite no se aumenta.
finding_rejected: El modelo poblacional no concuerda con los conteos, por lo que no
  da ninguna estimación de la abundancia ni del nivel de merma.
stocks_rejected: El modelo no concuerda con los conteos de {stocks}, por lo que no
  estima su abundancia ni su nivel de merma.
stocks_undetermined: 'Los datos no permiten saber si estos stocks están por encima
  del MNPL: {stocks}.'
shares_rest_on: Estas estimaciones suponen que cada stock estaba {starts}.
from_unfished: en su capacidad de carga en {year:year}
from_stated: al {start} de su capacidad de carga en {year:year}
flag_falling_surveys: los conteos disminuyen un {rate:rate} al año más de lo que explica
  la mortalidad notificada, por lo que puede haber muertes no registradas.
doubt_unknown_start: el modelo poblacional supone que no hubo mortalidad antes de
  {year:year}, aunque ese año ya {deaths:murió|murieron} {deaths:count} {deaths:animal|animales}.
outcome_any_start: Si la población partió de cualquier nivel superior al {share:share}
  de la capacidad de carga, la probabilidad de que hoy esté por debajo del MNPL es
  de {chance:probability}.
fix_unknown_start: Añada la mortalidad anterior, o indique una distribución a priori
  para «start_depletion».
doubt_mortality_table: la tabla de mortalidad del modelo poblacional da {deaths:count}
  {deaths:muerte|muertes} al año en {first_year:year}–{last_year:year}.
fix_mortality_table: Averigüe por qué difieren las dos estimaciones de mortalidad.
doubt_unexplained_loss: el modelo poblacional estima que cada año se pierde un {rate:rate}
  del stock además de la mortalidad notificada, lo que daría un total de {deaths:count}
  {deaths:muerte|muertes} al año.
fix_unexplained_loss: Averigüe si esa pérdida es de origen humano.
doubt_may_be_depleted: se estima que la población está al {share:share} de la capacidad
  de carga, pero la probabilidad de que esté por debajo del MNPL es de {chance:probability}.
fix_may_be_depleted: Se resolvería con más conteos, o con distribuciones a priori
  mejor fundadas para «r» y «start_depletion».
flag_unknown_years: la mortalidad de algunas fuentes se desconoce en parte de {years},
  por lo que el modelo poblacional la imputó. Sus intervalos no incluyen ese error.
flag_minimum_deaths: el modelo poblacional trata las cifras de muertes por {sources:labels}
  como completas, aunque son un recuento mínimo.
question: ¿supera la población su nivel de máxima productividad neta ({mnpl} de la
  capacidad de carga)?
topic: ¿Supera el MNPL?
head_under: 'la población está {likely} mermada: sus {size} animales son cerca del
  {depletion} de la capacidad de carga, por debajo del nivel de máxima productividad
  neta ({mnpl}).'
head_over: la población, de unos {size} animales, muy probablemente supera su nivel
  de máxima productividad neta, por lo que no está mermada.
head_undetermined: los datos no permiten saber si la población, de unos {size} animales,
  está mermada.
head_rejected: los datos no permiten saber el tamaño de la población ni su nivel de
  merma.
alarm_stocks: 'estos stocks están probablemente mermados: {stocks}.'
step_limits: Para saber qué mortalidad es sostenible, amplíe la evaluación con límites
  de mortalidad o proyecciones.
key_caption: Estado de los primeros stocks, sin las cifras cuyo veredicto se suspende.
checks_warn: el ajuste por máxima verosimilitud, que solo sirve para comprobar el
  modelo poblacional, generó advertencias. Se anotan junto a sus resultados.
picture_caption: Abundancia estimada por un modelo poblacional ajustado a los conteos
  y a la mortalidad conocida.
text_doubted: Cuando se suspende un veredicto, las cifras del modelo no deben considerarse
  fiables.
growth: 'la tasa máxima de crecimiento se estima en {median} al año (intervalo de
  credibilidad del 95 %: {interval}).'
growth_fixed: la tasa máxima de crecimiento se fijó en {median} al año.
text_scenarios: El modelo se ajustó también con otros supuestos.
text_sensitivity: En {count} {count:ajuste|ajustes} con otros supuestos, el cambio
  de Nmin es de {span}.
why_falling_surveys: los conteos disminuyen más rápido de lo que explica la mortalidad
  conocida
todo_falling_surveys: investigue si hay muertes no registradas.
why_poor_fit: los conteos varían más de lo que admite su precisión indicada
todo_poor_fit: revise los métodos de conteo y tenga en cuenta la variación adicional
  en la evaluación.
why_unknown_start: el registro de mortalidad comienza después que la pesquería
todo_unknown_start: estime la mortalidad anterior, por ejemplo con registros antiguos
  del esfuerzo de pesca.
why_mortality_table: otra tabla de esta evaluación da una mortalidad mayor
todo_mortality_table: averigüe qué estimación de mortalidad es la correcta.
why_unexplained_loss: se pierden más animales de los que explica la mortalidad conocida
todo_unexplained_loss: averigüe si esa pérdida es de origen humano.
why_may_be_depleted: su capacidad de carga es demasiado incierta
todo_may_be_depleted: continúe los conteos y reconstruya la mortalidad de los primeros
  años.
step_depleted: una mortalidad menor aceleraría la recuperación.
doubt_prior_decides: los conteos no permiten saber si la población puede crecer más
  de un {rate:rate} al año, por lo que el resultado depende de un supuesto.
fix_prior_decides: Base la distribución a priori de «r» en las tasas de supervivencia
  y natalidad de la propia población.
why_prior_decides: los conteos no permiten saber a qué ritmo puede crecer la población
todo_prior_decides: mida las tasas de supervivencia y natalidad de la población.
flag_recent_trend_missed: en {first_year:year}–{last_year:year}, la mortalidad conocida
  implica un cambio de {fitted_rate:change} al año en el modelo poblacional, pero
  los conteos muestran {rate:change}.
why_recent_trend_missed: los conteos recientes son más bajos de lo que explica la
  mortalidad conocida
todo_recent_trend_missed: investigue si hay muertes no registradas o pérdida de hábitat.
flag_prior_bound: el valor estimado para {parameter:parameter} está junto a una cota
  de su distribución a priori ({bound}), por lo que lo determina esa cota y no los
  datos.
why_prior_bound: una distribución a priori del modelo poblacional es demasiado estrecha
  para los conteos
todo_prior_bound: vuelva a ajustar el modelo con una distribución a priori más amplia.
changed_capacity: esa proporción se refiere a la capacidad de carga desde {year:year},
  cuando cambió. La población está al {share} de su tamaño de {first_year:year}.
doubt_minimum_history: las muertes pasadas por {sources:labels} son un recuento mínimo,
  por lo que la población puede estar más mermada de lo que muestra el modelo.
fix_minimum_history: Indique la tasa de detección en «found».
why_minimum_history: las muertes registradas en el pasado son solo un mínimo
todo_minimum_history: estime qué proporción de las muertes se detecta.
depletion_known: 'Si la población estaba {start}, hoy está al {depletion} de la capacidad
  de carga (intervalo de credibilidad del 95 %: {interval}). La probabilidad de que
  esté por debajo del nivel de máxima productividad neta (MNPL, {mnpl} de K) es de
  {probability}.'
depletion_undetermined: 'Los datos no permiten saber si la población supera su nivel
  de máxima productividad neta (MNPL, {mnpl} de K). El modelo la sitúa en el {depletion}
  de la capacidad de carga (intervalo de credibilidad del 95 %: {interval}) si estaba
  {start}, pero esa estimación no debe considerarse fiable.'
abundance_in: Abundancia en {year:year}
key_growth: Tasa máxima de crecimiento
share_of_K: '{share} de K'
basis: se estima en el {depletion} de la capacidad de carga. La probabilidad de que
  no llegue al {mnpl} es de {probability}.
fix_negative_rates_dropped: Indique las tasas de la propia población en «life_tables.survival».
fix_no_survivors: Amplíe la distribución a priori de la abundancia o de K.
fix_imprecise: Aumente «stock_fit.replicates».
fix_heavy_weights: Aumente «stock_fit.replicates».
fix_overshoot: Reduzca el extremo superior de la distribución a priori de r.
fix_undetermined: Convendría tener más años de conteos.
fix_poor_fit: Tenga en cuenta el error adicional con una distribución a priori para
  «extra_survey_cv».
fix_deaths_inflated: 'Para eliminar este efecto, indique «mortality_error: centred».'
fix_falling_surveys: Busque otras causas de muerte, y deje que el modelo las estime
  con una distribución a priori para «unexplained_loss».
fix_unknown_years: Añada estimaciones de los años que faltan.
fix_minimum_deaths: Indique la tasa de detección en «found».
fix_recent_trend_missed: Investigue si hay un aumento reciente de la mortalidad o
  una pérdida de hábitat, y deje que el modelo lo estime con «unexplained_loss», «r_change»
  o «K_change».
fix_prior_bound: Compruebe si la distribución a priori es demasiado estrecha.
text_parameter: '{name} se estima en {median} (intervalo de credibilidad del 95 %:
  {interval}; distribución a priori: {prior}).'
growth_of_many: Las medianas estimadas de la tasa máxima de crecimiento son de {span}
  al año.
key_depletion: Proporción de la capacidad de carga
