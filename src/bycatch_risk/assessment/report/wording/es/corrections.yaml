blind_stratum: >-
  las muestras de los registros de observadores ahora tienen en cuenta un estrato sin muertes
  observadas
fitted_deaths: >-
  el ajuste poblacional ahora transmite las muertes declaradas, y no 1 + CV² veces ese valor
generic_test: >-
  la prueba de reglas con un stock genérico ahora usa los parámetros del PBR indicados para los
  límites
counts_trend: la tendencia de los conteos sin CV ahora se contrasta con la t de Student
none_seen: si los observadores no vieron ninguna muerte, la estimación ahora es cero
zero_years: >-
  los años sin varianza, como los años sin muertes, ya no ensanchan la distribución de la mortalidad
prior_on_r: la distribución previa predeterminada de r ahora llega al doble del Rmax del taxón
missed_trend: >-
  un ajuste que no sigue la tendencia reciente de los censos ahora se rechaza, y no da proyecciones
other_causes: una fuente cuyo nombre indica otra causa, como la caza, ya no cuenta como pesquería
self_reports: >-
  los cuadernos de pesca y las entrevistas ahora son mínimos, para los que no se planifica cobertura
  de observadores
injuries: las lesiones graves ahora cuentan como muertes
default_depletion: >-
  el agotamiento predeterminado de las proyecciones ahora concuerda con los censos y con la
  situación legal
capped_by_msy: la mortalidad recomendada ahora no supera el rendimiento máximo sostenible
loss_in_test: la prueba de reglas ahora incluye la pérdida no explicada del ajuste
recovery_years: >-
  los años de recuperación ahora significan lo mismo en la prueba de reglas que en las proyecciones
survey_to_settle: el censo que resolvería un veredicto ahora también debe elevar el Nmin suavizado
