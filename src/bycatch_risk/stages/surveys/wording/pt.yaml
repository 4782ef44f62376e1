title: Tendência da abundância
finding_falling: 'os levantamentos mostram um declínio claro em {years}, com variação de {rate}
  ao ano (intervalo de 95%: {low} a {high}; probabilidade de declínio: {probability}).'
finding_rising: 'os levantamentos mostram um aumento claro em {years}, de {rate} ao ano (intervalo
  de 95%: {low} a {high}).'
finding_unclear: 'os levantamentos não mostram tendência clara em {years}, com variação de {rate}
  ao ano (intervalo de 95%: {low} a {high}; probabilidade de declínio: {probability}).'
method: Ajustou-se uma reta aos logaritmos das estimativas dos levantamentos, cada uma ponderada
  por sua precisão. Os levantamentos absolutos compartilham um intercepto, e cada índice relativo
  tem o seu. Se as estimativas se dispersam mais do que seus CVs admitem, a variância da inclinação
  é ampliada na mesma medida. Um declínio ou aumento é considerado claro se sua probabilidade
  for de pelo menos 95%.
count: Levantamentos
years: Anos
rate: Variação anual
index_axis: Abundância ou índice
figure_caption: Estimativas dos levantamentos e abundância suavizada, com intervalos de 95%.
alt: Estimativas dos levantamentos por ano, com tendências de {rates} ao ano.
doubt_old_survey: o último levantamento é de {year:year}, {age} {age:ano|anos} antes desta avaliação,
  e a população pode ter diminuído desde então.
fix_old_survey: Acrescente um novo levantamento, ou explique em “limits.abundance_stable” por
  que o antigo continua válido.
doubt_latest_survey: o levantamento de {year:year}, isoladamente, indica {size:count}
  {size:animal|animais}, com CV de {cv}.
fix_latest_survey: Um levantamento novo ou mais preciso resolveria a questão.
doubt_unexplained_decline: os levantamentos mostram um declínio de {rate:rate} ao ano, de modo
  que a mortalidade pode ser maior que a registrada, ou o crescimento mais lento que o suposto.
fix_unexplained_decline: Investigue outras causas de morte. Um modelo populacional pode estimá-las
  com uma distribuição a priori para “unexplained_loss”.
question: que tendência os levantamentos mostram?
topic: Tendência
basis: '{rate} ao ano em {years} (intervalo de 95%: {low} a {high}; probabilidade de declínio:
  {probability}).'
alarm: os levantamentos mostram um declínio claro, de cerca de {rate} ao ano em {years}.
alarm_stocks: os levantamentos mostram um declínio claro em {stocks}.
step_falling: investigue por que a população está diminuindo.
tally: Entre os {total} estoques, os levantamentos mostram {parts}.
why_old_survey: o último levantamento é antigo, e a população pode ter diminuído desde então
todo_old_survey: faça um novo levantamento da população.
why_latest_survey: o último levantamento, isoladamente, admite uma abundância menor que a estimativa
  usada
todo_latest_survey: faça um novo levantamento, mais preciso.
why_unexplained_decline: o declínio nos levantamentos sugere mortes não registradas ou crescimento
  lento
todo_unexplained_decline: investigue se há mortes não registradas.
step_falling_stocks: investigue por que a abundância está diminuindo em {stocks}.
survey_trend_caption: Variação anual da abundância em toda a série de levantamentos, por regressão
  log-linear.
smoothed_surveys_caption: Variação anual recente e abundância suavizada. A abundância refere-se
  ao ano do último levantamento ou, se ele for antigo, ao ano da avaliação.
smoothed: Abundância suavizada
nmin: Nmin
whole_series: em toda a série ({years}), a variação é de {rate} ao ano.
alarm_steep: os levantamentos mostram que a população diminuiu cerca de {share} entre
  {first_year:year} e {last_year:year}.
text_smoothing: A suavização dos levantamentos indica uma abundância de {size:animals} em
  {year:year}, com Nmin de {nmin:animals}.
method_smoothing: Um modelo de suavização também combina os levantamentos. Ele permite que a
  inclinação de ln N varie como um processo de Ornstein–Uhlenbeck e admite erro nos levantamentos
  além dos CVs informados. Seus resultados são a média sobre uma grade de valores dos parâmetros,
  ponderados pela verossimilhança marginal, com distribuições a priori escolhidas para este
  programa. A tendência recente é a variação anual média nos últimos dez anos. Um declínio é
  claro se qualquer das duas tendências o mostrar, a menos que a tendência recente seja de aumento
  claro. O modelo reage com atraso a uma mudança brusca, e por isso nunca é usado para atenuar
  um veredito alarmante.
doubt_smoothed_abundance: em conjunto, os levantamentos indicam {size:animals} {size:animal|animais}
  em {year:year}, com Nmin de {nmin:animals}.
fix_smoothed_abundance: Outro levantamento mostraria qual estimativa está correta.
why_smoothed_abundance: os levantamentos, em conjunto, indicam uma abundância menor que a estimativa
  usada
todo_smoothed_abundance: faça um novo levantamento da população.
doubt_zero_count: o levantamento de {year:year} não encontrou nenhum animal, e excluí-lo pode
  ocultar um declínio.
fix_zero_count: 'Um novo levantamento resolveria a questão. Se 0 significa que não houve
  levantamento, acrescente “missing: [0]” à tabela.'
why_zero_count: um levantamento não encontrou nenhum animal
todo_zero_count: faça um novo levantamento da população.
doubt_growth_refuted: as projeções supõem um crescimento de pelo menos {assumed_rate:rate} ao
  ano, mas os levantamentos de {first_year:year}–{last_year:year} admitem no máximo {rate:rate}.
fix_growth_refuted: Um modelo populacional estimaria a taxa de crescimento e a depleção a partir
  dos dados.
why_growth_refuted: os levantamentos contradizem o crescimento que as projeções supõem
todo_growth_refuted: investigue por que a população não cresce como esperado.
doubt_small_population: com menos de {fewest} animais, a população corre risco devido à variação
  aleatória de nascimentos e mortes (estocasticidade demográfica), que as projeções omitem.
fix_small_population: Uma análise de viabilidade (“pva”) leva essa variação em conta.
why_small_population: a população é tão pequena que eventos aleatórios, ignorados pelo modelo,
  podem decidir seu destino
todo_small_population: solicite uma análise de viabilidade populacional.
finding_zero: o levantamento de {year:year} não encontrou nenhum animal, embora os outros
  levantamentos de {years} mostrem uma variação de {rate} ao ano.
basis_zero: o levantamento de {year:year} não encontrou nenhum animal.
recent: 'considerando apenas {years}, a variação é de {rate} ao ano (intervalo de 95%: {low} a
  {high}; probabilidade de declínio: {probability}).'
probability: Probabilidade de declínio
answer_falling: Declínio
answer_rising: Aumento
answer_unclear: Sem tendência clara
tally_falling: declínio claro em {count}
tally_rising: aumento claro em {count}
tally_unclear: ausência de tendência clara em {count}
note_index: Cada índice relativo é ajustado à escala da série suavizada.
basis_unclear: a variação anual em {years} pode estar entre {low} e {high}.
basis_earlier_decline: essa tendência sucede a um declínio maior desde {year:year}.
method_sum: Os blocos de cada ano foram somados, assim como as suas variâncias.
method_mean: As estimativas de cada ano foram combinadas por média, ponderadas pelo inverso da
  variância.
method_multiplier: Cada levantamento foi multiplicado por {value} (CV {cv}) para obter a abundância
  total. Esse erro é o mesmo em todos os anos, de modo que alarga cada estimativa de abundância,
  mas não afeta a tendência.
method_pooled: A estimativa de abundância é a média dos levantamentos dos últimos oito anos, ponderados
  pelo inverso da variância. Essa ponderação favorece as estimativas baixas.
flag_pooled_falling: os levantamentos de {first_year:year}–{last_year:year} foram combinados embora
  mostrem um declínio, de modo que a média pode superestimar a abundância atual.
flag_pooled_rising: os levantamentos de {first_year:year}–{last_year:year} foram combinados embora
  mostrem um aumento, de modo que a média pode subestimar a abundância atual.
fix_pooled_falling: 'Escreva “estimate: latest”.'
fix_pooled_rising: 'Escreva “estimate: latest”.'
