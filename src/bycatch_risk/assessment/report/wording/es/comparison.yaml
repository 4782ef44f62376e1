introduction: Un valor publicado se considera reproducido si el nuestro queda dentro de la
  tolerancia indicada.
counterparts: 'Las tablas y figuras de {name} se corresponden así con las nuestras: {pairs}.'
summary_caption: Número de valores de {name} que se reproducen, según dónde aparecen.
details_caption: Cada valor publicado junto al nuestro.
selected_caption: Valores publicados junto a los nuestros. Se omiten los no comprobables,
  y de las tablas largas solo se enumeran las excepciones.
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
truth_title: Estimaciones y valores reales
truth_caption: Las estimaciones junto a los valores reales con los que se simularon los datos.
stage: Etapa
truth: Valor real
estimate: Estimación
inside: Dentro del intervalo
from_aside: un método modificado
place: '{count} de los {total} valores de su {where}'
reproduces: 'Esta evaluación reproduce lo siguiente de {name}: {places}.'
none_reproduces: Ningún valor de {name} se reproduce con el método que allí se describe.
does_not: 'No se reproducen los siguientes valores:'
no_cause: Se desconoce la causa.
untested_stand_in: 'Estos valores no pueden comprobarse, porque requieren una tabla de la
  que solo hay un sustituto inventado: {places}.'
untested_tuned: 'Estos valores no pueden comprobarse, porque se eligió un parámetro para que
  coincidieran: {places}.'
untested_no_estimate: 'Estos valores no pueden comprobarse, porque esta evaluación no los
  estima: {places}.'
aside: También se aplicaron métodos modificados, solo para explicar las diferencias. Coinciden
  con {count} de los {total} valores con los que se compararon.
truth_text: Los datos son simulados, por lo que se conocen los valores reales. El intervalo
  del 95 % contiene el valor real en {inside} de las {total} estimaciones.
place_whole: todos los valores de su {where}
