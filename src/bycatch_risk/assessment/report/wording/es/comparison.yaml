finding: 'De {total} valores de {name}: {reproduced} reproducidos, {differs} distintos, {not_testable}
  no comprobables.'
introduction: Un valor de {name} se reproduce si el nuestro está dentro de la tolerancia indicada,
  y difiere en caso contrario. No es comprobable si necesita una tabla de la que solo hay un sustituto,
  o si algún supuesto se eligió para igualarlo. Los valores de un método alterado, calculados
  solo para explicar una diferencia, no se cuentan en la primera página.
counterparts: 'De {name} a este informe: {pairs}.'
summary_caption: Veredictos sobre los valores de {name}, según dónde aparecen.
causes: 'Causas conocidas de las diferencias:'
details_caption: Cada valor publicado frente al nuestro.
selected_caption: Valores publicados frente a los nuestros. Se omiten los no comprobables, y
  de una tabla larga solo se enumeran las diferencias aisladas.
where: Aparece en
basis: Comparado con
from_run: esta evaluación
from_printed: sus propias cifras impresas
reproduced: reproducido
differs: difiere
not_testable: no comprobable
stand_in: 'no comprobable: sustituto'
tuned: 'no comprobable: calibrado con él'
no_estimate: 'no comprobable: sin estimación'
unexplained: (causa desconocida)
cause: Causa
case: Caso
quantity: Cantidad
published: Publicado
computed: Nuestro
tolerance: Tolerancia
verdict: Veredicto
truth_title: Las estimaciones frente al valor real
truth_caption: Las estimaciones junto a los valores reales con los que se simularon los datos.
stage: Etapa
truth: Valor real
estimate: Estimación
inside: Contiene al real
from_aside: un método alterado
