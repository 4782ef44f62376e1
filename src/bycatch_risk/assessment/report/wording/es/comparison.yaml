introduction: A published value counts as reproduced if our value lies within its stated tolerance.
counterparts: 'De {name} a este informe: {pairs}.'
summary_caption: Veredictos sobre los valores de {name}, según dónde aparecen.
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
place: '{count} de los {total} valores de su {where}'
reproduces: 'Lo que se reproduce de {name}: {places}.'
none_reproduces: Ningún valor de {name} se reproduce con su método tal como lo describe.
does_not: 'Lo que no se reproduce, y por qué:'
no_cause: Se desconoce la causa.
untested_stand_in: 'Lo que no puede comprobarse, porque requiere una tabla de la que solo hay
  un sustituto inventado: {places}.'
untested_tuned: 'Lo que no puede comprobarse, porque se eligió un ajuste para que coincidiera:
  {places}.'
untested_no_estimate: 'Lo que no puede comprobarse, porque esta corrida no tiene esa estimación:
  {places}.'
aside: También se corrieron métodos alterados, solo para explicar las diferencias. Coinciden
  con {count} de los {total} valores con que se comparan.
truth_text: 'Los datos son simulados, así que se conoce la verdad. Estimaciones cuyo intervalo
  del 95 % la contiene: {inside} de {total}.'
place_whole: todos los valores de su {where}
