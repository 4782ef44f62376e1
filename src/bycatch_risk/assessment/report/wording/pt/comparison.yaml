introduction: Um valor publicado é considerado reproduzido se o nosso valor estiver dentro da
  tolerância indicada para ele.
counterparts: 'As tabelas e figuras de {name} correspondem às nossas da seguinte forma: {pairs}.'
summary_caption: Número de valores de {name} que são reproduzidos, por local de publicação.
details_caption: Cada valor publicado ao lado do nosso.
selected_caption: Valores publicados ao lado dos nossos. Omitem-se os valores que não podem ser
  testados e, de uma tabela longa, listam-se apenas as exceções.
where: Publicado em
basis: Comparado com
from_run: esta avaliação
from_printed: seus próprios números publicados
reproduced: reproduzido
differs: difere
not_testable: não testável
stand_in: 'não testável: substituto'
tuned: 'não testável: usado na calibração'
no_estimate: 'não testável: sem estimativa'
unexplained: (causa desconhecida)
cause: Causa
case: Caso
quantity: Grandeza
published: Publicado
computed: Nosso
tolerance: Tolerância
verdict: Veredito
truth_title: Estimativas e valores verdadeiros
truth_caption: As estimativas ao lado dos valores verdadeiros a partir dos quais os dados foram
  simulados.
stage: Etapa
truth: Valor verdadeiro
estimate: Estimativa
inside: Dentro do intervalo
from_aside: um método alterado
place: '{count} dos {total} valores em “{where}”'
reproduces: 'Esta avaliação reproduz os seguintes resultados de {name}: {places}.'
none_reproduces: Nenhum valor de {name} é reproduzido pelo seu método tal como descrito.
does_not: 'Os seguintes valores não são reproduzidos:'
no_cause: A causa é desconhecida.
untested_stand_in: 'Estes valores não podem ser testados, porque dependem de uma tabela da qual
  só há uma substituta fictícia: {places}.'
untested_tuned: 'Estes valores não podem ser testados, porque uma configuração foi escolhida para
  reproduzi-los: {places}.'
untested_no_estimate: 'Estes valores não podem ser testados, porque esta avaliação não os estima:
  {places}.'
aside: Também foram executados métodos alterados, apenas para explicar as diferenças. Eles
  reproduzem {count} dos {total} valores com que foram comparados.
truth_text: Como os dados foram simulados, os valores verdadeiros são conhecidos. O intervalo
  de 95% contém o valor verdadeiro em {inside} das {total} estimativas.
place_whole: todos os valores em “{where}”
