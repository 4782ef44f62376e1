title: Medidas de gestão
as_source: a comparação de medidas
all_meet: todas as {total} opções examinadas cumpririam {target}.
some_meet: das {total} opções examinadas, seria possível cumprir {target} com {options}.
one_meets: a opção {options} cumpriria {target}.
none_meets: nenhuma das opções examinadas cumpriria {target}.
none_assured: nenhuma das opções examinadas assegura que se cumpra {target}.
cannot_tell: >-
  não se demonstrou que alguma opção cumpra {target}. Os dados não permitem saber no caso de
  {options}.
lowest: a opção com menor mortalidade é {option}, com {deaths:count} {deaths:morte|mortes} por ano.
every_limit: o limite de todos os estoques
as_stated: >-
  estes resultados supõem que cada medida tem o efeito indicado em Métodos, e que no mais a pesca
  continua como nos anos avaliados.
uncounted: eles omitem as mortes que não são comparadas com o limite.
option: Opção
no_measure: Sem medidas
reduction: Redução
effort: Esforço cedido
p_exceed: Probabilidade de exceder o limite
within: Dentro do limite?
caption: >-
  Mortalidade anual com cada opção. O esforço cedido é uma parcela de todo o esforço registrado,
  descontado o que é deslocado.
caption_limit: O limite é {limit}.
limits_caption: Probabilidade de que a mortalidade com cada opção exceda cada limite.
limit_row: Limite (mortes por ano)
figure_caption: mortalidade anual média com cada opção, com seu intervalo de 95%.
figure_key: >-
  Um quadrado está dentro do limite, um triângulo pode excedê-lo, uma cruz o excede e um círculo
  vazio é indeterminado.
figure_alt: >-
  Um ponto e um intervalo para a mortalidade anual com cada opção. As médias são: {means}.
method: >-
  Nas fontes e nos estratos que uma opção seleciona, a mortalidade é multiplicada pela parcela do
  esforço que resta, e por 1 − cumprimento × (1 − razão de taxas). O esforço deslocado passa a
  outros estratos do mesmo ano na proporção do esforço deles, e assume suas taxas de captura
  acidental. Os efeitos das opções combinadas são multiplicados.
method_draws: >-
  Todas as opções usam as mesmas amostras da mortalidade atual. Com registros de observadores, o
  intervalo de cada opção reflete os estratos que restam, inclusive aqueles sem mortes observadas
  (Fay e Feuer 1997).
definitions_caption: Definição de cada opção.
applies_to: Aplica-se a
change: Mudança
all_fisheries: Todas as pescarias
combines: combina {options}
states_effort: 'parcela do esforço que resta: {value}'
states_displaced: 'parcela deslocada: {value}'
states_to: deslocada para {cells}
states_rate: 'razão de taxas: {value}'
states_compliance: 'cumprimento: {value}'
fitted: o efeito ajustado de {term}
outcome_options: Isso mudaria o veredito sobre {options:labels}.
flag_fitted_effect: >-
  o efeito de {options:labels} é estimado com registros de observadores e não com um experimento, e
  pode decorrer de outras diferenças entre viagens.
flag_selects_nothing: >-
  nada muda com {options:labels}, porque nenhuma das mortes selecionadas está no total atual.
flag_undivided_sources: >-
  algumas fontes não se dividem nos estratos selecionados por {options:labels}, e suas mortes ficam
  inalteradas.
fix_undivided_sources: Se essa é a intenção, indique “source” em “where”.
flag_displaced_effort_lost: >-
  com {options:labels}, parte do esforço é deslocada para estratos que outra medida restringe, e
  supõe-se que deixa de pescar. Se for deslocada de novo, a mortalidade será maior.
fix_displaced_effort_lost: Indique em “to” estratos que continuem abertos.
