opening: la evaluación anterior correspondía a {year:year}.
nothing_shared: >-
  las dos evaluaciones no tienen ninguna cifra clave ni veredicto en común. Pueden ser de stocks
  distintos.
same_verdicts: los veredictos son los mismos que antes.
same_figures: las cifras clave son las mismas que antes, dentro del error de Monte Carlo.
more_verdicts: también {count:cambió|cambiaron} {count} {count:veredicto|veredictos} más.
more_figures: también {count:cambió|cambiaron} {count} {count:cifra|cifras} clave más.
rose: '{name} subió de {before} a {after}.'
fell: '{name} bajó de {before} a {after}.'
verdict: el veredicto sobre {question} pasó de «{before}» a «{after}».
verdict_on: Veredicto sobre {question}
item: Cifra o veredicto
before: Anterior
after: Actual
caption: Cifras clave y veredictos, en la evaluación anterior y en la actual.
figure_bycatch_mean: la mortalidad anual media
figure_total_mean: la mortalidad anual estimada de todas las fuentes
figure_limit: '{rule:rule}'
figure_p_exceed: la probabilidad de superar {rule:rule}
figure_abundance: la abundancia
figure_nmin: la estimación mínima de la población (Nmin)
figure_recovery_factor: el factor de recuperación
figure_depletion_p50: la abundancia respecto de la capacidad de carga
figure_advised_deaths: la mayor mortalidad que cumple el objetivo a largo plazo
figure_p_goal: la probabilidad de cumplir la meta del análisis de viabilidad
figure_r_max_p50: la tasa máxima de crecimiento
figure_lambda: la tasa finita de crecimiento
figure_afr: la edad de primera reproducción
rule: '{rule:rule}'
rule_tested: '{rule:rule} como regla de manejo'
category: la categoría de {fishery}
question_strategic: la situación del stock según la ley de EE. UU.
question_zero_mortality_goal: la meta de tasa de mortalidad cero según la ley de EE. UU.
question_present: el objetivo a largo plazo
question_mnpl: el estado de la población
question_goal: la meta del análisis de viabilidad
question_a3: el criterio A3 de la UICN
question_mature_a3: el criterio A3 de la UICN para las hembras maduras
verdict_within: probablemente dentro del límite
verdict_at_risk: puede superarse
verdict_exceeded: probablemente superado
verdict_undetermined: indeterminado
verdict_yes: estratégico
verdict_no: no estratégico
verdict_met: cumplido
verdict_not_met: no cumplido
verdict_missed: no cumplido
verdict_over: sobre el MNPL
verdict_under: bajo el MNPL
verdict_safe: robusta
verdict_fragile: falla una prueba de sesgo
verdict_unsafe: falla
verdict_none: no indicado
verdict_exempt: exenta
verdict_export: de exportación
same_tables: Las tablas de entrada contienen los mismos datos que antes.
table_new: La tabla {file} es nueva.
table_gone: La tabla {file} ya no se usa.
table_reread: >-
  El archivo {file} es el mismo, pero otros ajustes u otra versión lo leen de otra manera.
renamed: '{file}, que sustituye a {before},'
table_altered: La tabla {file} {how}.
years_added: añade datos de {years}
years_removed: elimina los datos de {years}
years_revised: modifica los datos de {years}
rows_differ: tiene otros datos
same_settings: Los ajustes son los mismos que antes.
cases_added: 'Estos análisis son nuevos: {names}.'
cases_removed: 'Estos análisis ya no se realizan: {names}.'
settings: >-
  Estos ajustes difieren, incluidos los valores predeterminados que se derivan de los datos:
  {settings}.
setting: '{key} era {before} y ahora es {after}'
unset: sin valor
same_release: >-
  Ambas evaluaciones usaron la versión {release} del programa, por lo que no influyó ninguna
  corrección.
other_release: La evaluación anterior usó la versión {before} del programa, y esta usa la {after}.
corrections: >-
  Las correcciones hechas desde entonces pueden explicar parte del cambio en las cifras clave:
  {corrections}.
no_correction: Ninguna corrección posterior explica un cambio en una cifra clave.
other_checks: >-
  Las versiones también difieren en las alternativas que debe superar un veredicto, por lo que este
  puede cambiar aun con las mismas cifras.
year_new: La mortalidad de {year:year} se estima en {after}.
year_revised: La estimación de {year:year} se revisó de {before} a {after}.
averaged: La mortalidad se promediaba en {before}, y ahora se promedia en {after}.
no_other_setting: Los demás ajustes son los mismos que antes.
on_page_one: >-
  {count} {count:veredicto ha|veredictos han} cambiado desde la evaluación anterior, como explica la
  sección de cambios.
figure_present_p_objective: la probabilidad de cumplir el objetivo a largo plazo
