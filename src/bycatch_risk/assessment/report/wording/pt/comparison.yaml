introduction: A published value counts as reproduced if our value lies within its stated tolerance.
counterparts: 'De {name} para este relatório: {pairs}.'
summary_caption: Vereditos sobre os valores de {name}, conforme o lugar em que foram publicados.
details_caption: Cada valor publicado comparado com o nosso.
selected_caption: Valores publicados comparados com os nossos. Os não testáveis ficam de
  fora e, de uma tabela longa, só se listam as raras diferenças.
where: Publicado em
basis: Comparado com
from_run: esta avaliação
from_printed: seus próprios números publicados
reproduced: reproduzido
differs: difere
not_testable: não testável
stand_in: 'não testável: substituto'
tuned: 'não testável: calibrado por ele'
no_estimate: 'não testável: sem estimativa'
unexplained: (causa desconhecida)
cause: Causa
case: Caso
quantity: Grandeza
published: Publicado
computed: Nosso
tolerance: Tolerância
verdict: Veredito
truth_title: Estimativas e valores reais
truth_caption: As estimativas ao lado dos valores reais a partir dos quais os dados foram
  simulados.
stage: Etapa
truth: Valor real
estimate: Estimativa
inside: Contém o real
from_aside: um método alterado
place: '{count} dos {total} valores em “{where}”'
reproduces: 'O que se reproduz de {name}: {places}.'
none_reproduces: Nenhum valor de {name} é reproduzido pelo seu método tal como descrito.
does_not: 'O que não se reproduz, e por quê:'
no_cause: A causa é desconhecida.
untested_stand_in: 'O que não pode ser testado, por exigir uma tabela da qual só há uma
  substituta inventada: {places}.'
untested_tuned: 'O que não pode ser testado, porque uma configuração foi escolhida para
  reproduzi-lo: {places}.'
untested_no_estimate: 'O que não pode ser testado, porque esta execução não tem tal estimativa:
  {places}.'
aside: Também foram executados métodos alterados, só para explicar as diferenças. Eles reproduzem
  {count} dos {total} valores com que foram comparados.
truth_text: 'Os dados foram simulados, então o valor real é conhecido. Estimativas cujo
  intervalo de 95% o contém: {inside} de {total}.'
place_whole: todos os valores em “{where}”
