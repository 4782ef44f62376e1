term_afr: edad de primera reproducción (AFR)
is_afr: La edad a la que una hembra típica tiene su primera cría.
term_aic: criterio de Akaike (ΔAIC)
is_aic: Compara ajustes a los mismos datos, con una penalización por parámetro. Menor es mejor,
  y una diferencia de menos de 2 es leve.
term_bootstrap: bootstrap
is_bootstrap: Halla la incertidumbre de una estimación reajustándola a muchos remuestreos de
  los datos.
term_bycatch: captura incidental
is_bycatch: Animales que las artes de pesca matan sin pretenderlo.
term_capacity: capacidad de carga (K)
is_capacity: El tamaño en que se estabilizaría la población sin pesca.
term_coverage: cobertura
is_coverage: La parte de la pesca que presencian los observadores.
term_cv: coeficiente de variación (CV)
is_cv: El error estándar de una estimación como fracción de ella. Con 0,2 la verdad queda probablemente
  a menos de un 40 % de la estimación; con 0,5 podría ser más del doble o menos de la mitad.
term_depletion: agotamiento (N/K)
is_depletion: La población como fracción de su tamaño sin pesca.
term_elasticity: elasticidad
is_elasticity: El cambio porcentual de λ ante un cambio del 1 % en una tasa.
term_interval: intervalo del 95 %
is_interval: Un rango que contiene el valor verdadero 19 de cada 20 veces, si se cumplen los
  supuestos del método. «Plausiblemente» indica un rango así.
term_lambda: tasa finita de incremento (λ)
is_lambda: El factor por el que se multiplica la población en un año. Por debajo de 1, disminuye.
term_likelihood: máxima verosimilitud (NLL)
is_likelihood: El ajuste con el que los datos son más probables. Una log-verosimilitud negativa
  (NLL) menor indica mejor ajuste.
term_median: mediana
is_median: 'El valor central: es tan probable que la verdad esté por encima como por debajo.'
term_mnpl: tamaño saludable (MNPL)
is_mnpl: Un tamaño igual o mayor que el nivel de máxima productividad neta, el tamaño más productivo,
  en el que la población suma más animales al año.
term_monte_carlo: error de Monte Carlo
is_monte_carlo: Cuánto cambiaría una cifra simulada si se repitiera la simulación. No dice nada
  de la incertidumbre de los datos.
term_nmin: estimación mínima de la población (Nmin)
is_nmin: Una cifra prudente del tamaño de la población, que esta supera con un 80 % de probabilidad.
term_pbr: remoción biológica potencial (PBR)
is_pbr: 'El límite estadounidense de muertes anuales: Nmin, por la mitad de la tasa máxima de
  crecimiento, por un factor de seguridad.'
term_prior: distribución previa
is_prior: Lo que se supone de una cantidad antes de ver los datos. La posterior es lo que se
  sabe después.
term_quasi: cuasiextinción
is_quasi: Una caída a tan pocas hembras que la población está prácticamente perdida.
term_r_max: tasa máxima de crecimiento (rmax)
is_r_max: Cuánto crece la población en un año cuando es pequeña y no hay pesca. Los límites
  R, R/2 y R/4 permiten matar todo ese crecimiento, la mitad o un cuarto.
term_stock: stock
is_stock: Una población que se evalúa y gestiona como una unidad.
term_strategic: estratégico
is_strategic: En la ley de EE. UU., un stock catalogado o agotado, o del que las personas matan
  más que su PBR.
term_stratum: estrato
is_stratum: Una parte de la pesquería, como un área, una temporada o un arte, cuyas muertes
  se estiman por separado.
term_undetermined: indeterminado
is_undetermined: Los datos no permiten saberlo. No significa que sea seguro.
term_zmrg: meta casi nula (ZMRG)
is_zmrg: 'La meta estadounidense de que las muertes por pesca sean insignificantes: un décimo
  de la PBR o menos.'
term_msy: maximum sustainable yield
is_msy: The highest annual mortality that the population can replace year after year.
term_recovery_factor: recovery factor
is_recovery_factor: A number from 0.1 to 1 that lowers the PBR, to allow for uncertainty or to
  speed the recovery of a depleted stock.
