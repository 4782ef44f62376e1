no_input: '«{step}» no se calculó, porque falta el resultado de este paso: {stage}.'
small_sample: la edad de primera reproducción se basa en solo {animals} animales.
separated: ningún animal inmaduro es mayor que uno maduro, así que la muestra dice poco sobre
  cómo varía la edad de madurez.
no_afr: no se da la edad de primera reproducción, porque el método elegido no tiene ajuste para
  la muestra o para el {share} de sus remuestreos. Ayudarían el método de Firth o más animales.
resamples_lost: el {share} de los remuestreos de madurez no tuvo ajuste y se excluyó, así que
  la edad de primera reproducción es menos segura de lo que se muestra.
stand_in_curves: 'la supervivencia se toma de otras especies y, de las {total} curvas usadas,
  {count} son sustitutas: se ajustaron a datos distintos de los del método original.'
unobserved: ningún observador cubrió {strata}. A ese esfuerzo se le asignó la tasa conjunta del
  año, un supuesto cuyo error no está en el intervalo.
no_deaths_seen: 'los observadores no vieron ninguna muerte. Eso no demuestra que no las hubo:
  las cifras contemplan lo que su cobertura pudo pasar por alto.'
few_deaths_seen: la estimación de captura se basa en muy pocas muertes observadas ({count}).
dispersion_unknown: los datos de observadores son demasiado pocos para saber si las muertes ocurren
  en grupos. Si es así, el intervalo de la captura es demasiado estrecho.
negative_rates_dropped: el {share} de las tablas de vida no da crecimiento. El ajuste del stock
  las excluye, lo que lo hace más optimista.
no_positive_rates: el stock no se ajustó, porque las tablas de vida casi no dan tasas de crecimiento
  positivas.
no_survivors: 'el ajuste bayesiano falló: ninguna trayectoria extraída de las distribuciones a
  priori sobrevive a la mortalidad. Amplíe la distribución a priori del tamaño del stock.'
few_surveys: con menos de tres años de conteos, la tasa de crecimiento proviene más de su distribución
  a priori que de los datos.
imprecise: 'el ajuste bayesiano es impreciso: {draws} muestras efectivas y un error del {share}
  en Nmin.'
heavy_weights: unas pocas muestras pesan mucho en el ajuste bayesiano (k de Pareto {value}), así
  que su error puede estar subestimado.
overshoot: en el {share} del ajuste bayesiano el stock rebasa su capacidad y oscila, y allí el
  modelo y su ajuste son dudosos.
ml_failed: el ajuste de máxima verosimilitud falló.
on_bound: el valor de mejor ajuste para {parameter} está en el borde de su rango permitido, así
  que lo fija ese rango y no los datos.
undetermined: los datos no determinan {parameter}.
not_converged: el ajuste de máxima verosimilitud no convergió.
starts_disagree: solo {count} de {total} puntos de partida alcanzan el mejor ajuste de máxima
  verosimilitud, así que es dudoso.
poor_fit: los conteos se alejan del stock ajustado más de lo que permite su precisión declarada,
  así que los intervalos son demasiado estrechos.
retrospective: la estimación de abundancia cambia mucho al quitar los últimos conteos (rho de
  Mohn {value}).
diagnostics_failed: no se pudo calcular el perfil o el análisis retrospectivo.
no_mature_start: la proyección empieza sin hembras maduras, así que su disminución no tiene sentido.
abundance_exact: la abundancia se toma como exacta, así que los límites no dejan margen por su
  incertidumbre.
borderline: un veredicto está a menos del error de Monte Carlo de su umbral, así que otra semilla
  podría cambiarlo. Más réplicas podrían resolverlo.
