term_afr: edad de primera reproducción (AFR)
is_afr: La edad a la que una hembra típica tiene su primera cría.
term_aic: criterio de información de Akaike (ΔAIC)
is_aic: Un índice que compara modelos ajustados a los mismos datos, con una penalización por
  cada parámetro. Cuanto menor, mejor; una diferencia inferior a 2 es leve.
term_bootstrap: bootstrap
is_bootstrap: Un método para medir la incertidumbre de una estimación, que la recalcula con
  muchas remuestras de los datos.
term_bycatch: captura incidental
is_bycatch: Los animales que mueren de forma no intencional en artes de pesca.
term_capacity: capacidad de carga (K)
is_capacity: El tamaño en el que se estabilizaría la población sin mortalidad de origen humano.
term_coverage: cobertura de observadores
is_coverage: La proporción del esfuerzo de pesca que se observa.
term_cv: coeficiente de variación (CV)
is_cv: El error estándar de una estimación, dividido por la estimación. Con 0,2, el valor real
  probablemente difiere de ella en menos de un 40 %. Con 0,5, podría ser más del doble o menos
  de la mitad.
term_depletion: nivel de merma (N/K)
is_depletion: La abundancia como proporción de la capacidad de carga.
term_elasticity: elasticidad
is_elasticity: El cambio porcentual de λ que resulta de un cambio del 1 % en una tasa vital.
term_interval: intervalo del 95 %
is_interval: Un rango que contiene el valor real 19 de cada 20 veces, si se cumplen los supuestos
  del método. Es un intervalo de credibilidad si procede de un ajuste bayesiano, y de confianza
  en los demás casos.
term_lambda: tasa finita de crecimiento (λ)
is_lambda: El factor por el que se multiplica la población en un año. La población disminuye
  si λ es menor que 1.
term_likelihood: máxima verosimilitud (NLL)
is_likelihood: El ajuste con el que los datos son más probables. Cuanto menor es el logaritmo
  negativo de la verosimilitud (NLL), mejor es el ajuste.
term_median: mediana
is_median: El valor central de una distribución. Es tan probable que el valor real esté por
  encima como por debajo.
term_mnpl: nivel de máxima productividad neta (MNPL)
is_mnpl: La abundancia con la que la población suma más animales en un año. Por debajo de este
  nivel, la población se considera mermada.
term_monte_carlo: error de Monte Carlo
is_monte_carlo: Lo que variaría una cifra simulada si se repitiera la simulación. No mide la
  incertidumbre de los datos.
term_nmin: estimación de abundancia mínima (Nmin)
is_nmin: El percentil 20 de la estimación de abundancia. La abundancia real lo supera con una
  probabilidad del 80 %.
term_pbr: remoción biológica potencial (PBR)
is_pbr: El límite de EE. UU. para la mortalidad anual de origen humano. Es el producto de Nmin,
  la mitad de la tasa máxima de crecimiento y el factor de recuperación.
term_prior: distribución a priori
is_prior: Lo que se supone de una cantidad antes de ver los datos. La distribución a posteriori
  es lo que se sabe después.
term_quasi: cuasiextinción
is_quasi: Una disminución hasta tan pocas hembras que es improbable que la población se recupere.
term_r_max: tasa máxima de crecimiento (rmax)
is_r_max: La tasa de crecimiento anual de la población cuando es pequeña y no hay mortalidad
  de origen humano. Los valores críticos R, R/2 y R/4 permiten remover todo ese crecimiento,
  la mitad o la cuarta parte.
term_stock: stock
is_stock: Una población que se evalúa y se maneja como una unidad.
term_strategic: estratégico
is_strategic: Según la ley de EE. UU., un stock es estratégico si está en peligro, amenazado
  o mermado, o si su mortalidad de origen humano supera la PBR.
term_stratum: estrato
is_stratum: Una parte de una pesquería, como un área, una temporada o un arte, cuya captura
  incidental se estima por separado.
term_undetermined: indeterminado
is_undetermined: Los datos no permiten saberlo. Este veredicto no significa que la población
  esté a salvo.
term_zmrg: meta de tasa de mortalidad cero (ZMRG)
is_zmrg: La meta de EE. UU. de que la captura incidental sea insignificante, es decir, del 10 %
  de la PBR o menos.
term_msy: rendimiento máximo sostenible
is_msy: La mayor mortalidad anual que la población puede compensar año tras año.
term_recovery_factor: factor de recuperación
is_recovery_factor: Un número entre 0,1 y 1 que reduce la PBR, para tener en cuenta la incertidumbre
  o acelerar la recuperación de un stock mermado.
