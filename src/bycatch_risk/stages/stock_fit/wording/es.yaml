title: Ajuste del stock
as_source: el ajuste del stock
finding: 'El stock tenía unos {size} {size:animal|animales} al inicio de {year} (intervalo del 95 %: {low}
  a {high}), o sea el {depletion} de su tamaño sin pesca, suponiendo {start}. La probabilidad
  de que esté por debajo de su tamaño más productivo ({mnpl}) es {chance}.'
stocks_under: 'Probablemente por debajo del tamaño más productivo: {stocks}.'
stocks_over: 'Probablemente por encima del tamaño más productivo: {stocks}.'
flagged_stocks: Algunos ajustes son dudosos ({names}). Las notas al pie de sus tablas dicen por
  qué.
flagged_scenarios: 'Ajustes de sensibilidad con una advertencia, señalada en sus tablas: {count}
  de {total}.'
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
r_changes: 'r₂ desde {year}: {prior}'
K_changes: 'K₂/K desde {year}: {prior}'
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
flag_negative_rates_dropped: el {share} de las tablas de vida no da crecimiento. El ajuste del stock
  las excluye, lo que lo hace más optimista.
flag_no_positive_rates: el stock no se ajustó, porque las tablas de vida casi no dan tasas de crecimiento
  positivas.
flag_no_survivors: 'el ajuste bayesiano falló: ninguna trayectoria extraída de las distribuciones a
  priori sobrevive a la mortalidad. Amplíe la distribución a priori del tamaño del stock.'
flag_few_surveys: con menos de tres años de conteos, la tasa de crecimiento proviene más de su distribución
  a priori que de los datos.
flag_imprecise: 'el ajuste bayesiano es impreciso: {draws} muestras efectivas y un error del {share}
  en Nmin.'
flag_heavy_weights: unas pocas muestras pesan mucho en el ajuste bayesiano (k de Pareto {value}), así
  que su error puede estar subestimado.
flag_overshoot: en el {share} del ajuste bayesiano el stock rebasa su capacidad y oscila, y allí el
  modelo y su ajuste son dudosos.
flag_ml_failed: el ajuste de máxima verosimilitud falló.
flag_on_bound: el valor de mejor ajuste para {parameter} está en el borde de su rango permitido, así
  que lo fija ese rango y no los datos.
flag_undetermined: los datos no determinan {parameter}.
flag_not_converged: el ajuste de máxima verosimilitud no convergió.
flag_starts_disagree: solo {count} de {total} puntos de partida alcanzan el mejor ajuste de máxima
  verosimilitud, así que es dudoso.
flag_poor_fit: los conteos se alejan del stock ajustado más de lo que permite su precisión declarada,
  así que los intervalos del ajuste son demasiado estrechos. Una distribución previa para extra_survey_cv
  los ampliaría.
flag_retrospective: la estimación de abundancia cambia mucho al quitar los últimos conteos (rho de
  Mohn {value}).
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
flag_deaths_inflated: 'el ajuste supone muertes reales un {share} mayores que las registradas,
  solo porque son imprecisas. «mortality_error: centred» lo evitaría.'
finding_undetermined: 'El ajuste sitúa el stock en unos {size} {size:animal|animales} al inicio de {year}
  (intervalo del 95 %: {low} a {high}). Los datos no permiten saber si supera su tamaño más
  productivo.'
finding_rejected: Los conteos rechazan el ajuste del stock, así que este no da ni su tamaño
  ni su grado de agotamiento.
stocks_rejected: 'Los conteos rechazan el ajuste, que no da tamaño ni agotamiento: {stocks}.'
stocks_undetermined: 'Los datos no permiten saber si superan su tamaño más productivo: {stocks}.'
shares_rest_on: Las fracciones del tamaño sin pesca suponen {starts}.
from_unfished: un stock sin pesca en {year}
from_stated: el agotamiento indicado para {year} ({start})
flag_falling_surveys: los conteos caen un {rate} anual más rápido de lo que explican las muertes
  registradas, así que puede haber muertes sin registrar. Busque otras causas de muerte, y dé
  al ajuste una distribución previa para unexplained_loss.
doubt_unknown_start: el ajuste supone un stock sin pesca en {year}, pero ese año ya murieron
  {deaths} {deaths:animal|animales}.
outcome_any_start: Si entonces estaba en cualquier nivel desde el {share} de su tamaño sin pesca,
  la probabilidad de que hoy esté por debajo de su tamaño más productivo es {chance}.
mend_unknown_start: Añada las muertes anteriores, o indique start_depletion entre las distribuciones
  previas del ajuste.
doubt_mortality_table: la tabla de mortalidad del ajuste da {deaths} {deaths:muerte|muertes} por año de {first_year}
  a {last_year}.
mend_mortality_table: Averigüe por qué difieren las dos cifras de muertes.
doubt_unexplained_loss: según el ajuste, cada año se pierde un {rate} del stock además de las
  muertes registradas, lo que daría {deaths} {deaths:muerte|muertes} en total.
mend_unexplained_loss: Averigüe si esa pérdida es de origen humano.
doubt_may_be_depleted: la mejor estimación del ajuste es el {share} del tamaño sin pesca, pero
  deja una probabilidad del {chance} de que el stock esté por debajo de su tamaño más productivo.
mend_may_be_depleted: Lo resolverían más conteos, o distribuciones previas más estrechas para
  r y start_depletion.
flag_unknown_years: se desconocen todas o parte de las muertes de {years}. Se completaron según
  «unknown_years», un supuesto cuyo error no recogen los intervalos.
flag_minimum_deaths: el ajuste toma el recuento de {sources} por todas esas muertes, aunque
  es un mínimo. Indique en «found» la proporción que se encuentra.
