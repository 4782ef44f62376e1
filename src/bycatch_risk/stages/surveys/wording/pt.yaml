title: Tendência dos levantamentos
finding_falling: 'os levantamentos mostram um declínio claro de {years}: {rate} ao ano (plausivelmente
  de {low} a {high}; chance de declínio de {chance}).'
finding_rising: 'os levantamentos mostram um aumento claro de {years}: {rate} ao ano (plausivelmente
  de {low} a {high}).'
finding_unclear: 'os levantamentos de {years} não distinguem aumento de declínio: a variação
  anual fica entre {low} e {high} (chance de declínio de {chance}).'
many_falling: Os levantamentos mostram um declínio anual claro em {stocks}.
method: Ajusta-se uma reta aos logaritmos dos levantamentos, cada um ponderado pela sua
  precisão, sem modelo populacional. Os levantamentos absolutos têm um nível em comum, e
  cada série relativa tem o seu. Quando variam mais do que seus CVs admitem, a variância
  da inclinação é aumentada na mesma medida. Um declínio ou aumento é dito claro a partir
  de 95% de chance.
caption: A variação anual nos levantamentos, sem modelo populacional.
count: Levantamentos
years: Anos
rate: Variação anual
chance: Chance de declínio
index_axis: Animais, ou índice
figure_caption: Os levantamentos, com a faixa que cada um admite (intervalo de 95%), e sua
  tendência (tracejada).
alt: Levantamentos por ano, com tendências de {rates} ao ano.
doubt_old_survey: o último levantamento é de {year:year}, {age} {age:ano|anos} antes desta avaliação.
fix_old_survey: 'Um novo levantamento resolveria, ou uma justificativa de que o antigo
  ainda vale (para o analista: limits.abundance_stable).'
doubt_latest_survey: o levantamento de {year:year}, sozinho, dá {size:animals} {size:animal|animais},
  com margem de {error_share:share} para mais ou para menos.
fix_latest_survey: Um levantamento novo ou mais preciso definiria melhor o tamanho.
doubt_scattered_surveys: os levantamentos variam mais do que seus CVs admitem, como se o
  de {year:year} tivesse um CV de {cv}.
fix_scattered_surveys: 'Faça o modelo populacional considerar esse erro adicional (para
  o analista: extra_survey_cv), e tome dele o tamanho da população.'
doubt_unexplained_decline: os levantamentos mostram queda de {rate:rate} ao ano, que as mortes
  informadas não explicam.
fix_unexplained_decline: 'Procure outras causas de morte. Um modelo populacional com as
  mortes passadas poderia avaliar o peso delas (para o analista: unexplained_loss).'
question: os levantamentos mostram que a população se mantém?
topic: População se mantém?
basis: 'variação de {low} a {high} ao ano, de {years}. Chance de declínio: {chance}.'
alarm: os levantamentos mostram um declínio claro, de cerca de {rate} ao ano.
alarm_stocks: os levantamentos mostram um declínio claro em {stocks}.
step_falling: descubra por que a população está caindo.
tally: 'Estoques cujos levantamentos mostram declínio claro: {falling}. Aumento claro: {rising}.
  Nenhum dos dois: {unclear}.'
text: Esta tendência não usa modelo populacional, e por isso serve para conferir os que
  vierem a seguir.
why_old_survey: o último levantamento é antigo demais para ser confiável
todo_old_survey: faça um novo levantamento da população.
why_latest_survey: o último levantamento, sozinho, dá menos garantia sobre o tamanho da
  população
todo_latest_survey: faça um novo levantamento, mais preciso.
why_scattered_surveys: os levantamentos oscilam demais para serem confiáveis
todo_scattered_surveys: mande conferir os métodos dos levantamentos e incluir a dispersão
  deles na avaliação.
why_unexplained_decline: os levantamentos mostram queda mais rápida do que as mortes conhecidas
  explicam
todo_unexplained_decline: procure mortes que ficam sem registro.
step_falling_stocks: descubra por que a população está caindo em {stocks}.
