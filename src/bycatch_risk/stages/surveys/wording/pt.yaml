title: Tendência dos levantamentos
finding_falling: the surveys show a clear decline in {years}, with a change of {rate} a year (95%
  interval {low} to {high}; probability of decline {probability}).
finding_rising: 'os levantamentos mostram um aumento claro de {years}: {rate} ao ano (plausivelmente
  de {low} a {high}).'
finding_unclear: the surveys show no clear trend in {years}, with a change of {rate} a year (95%
  interval {low} to {high}; probability of decline {probability}).
method: Ajusta-se uma reta aos logaritmos dos levantamentos, cada um ponderado pela sua
  precisão, sem modelo populacional. Os levantamentos absolutos têm um nível em comum, e
  cada série relativa tem o seu. Quando variam mais do que seus CVs admitem, a variância
  da inclinação é aumentada na mesma medida. Um declínio ou aumento é dito claro a partir
  de 95% de chance.
count: Levantamentos
years: Anos
rate: Variação anual
index_axis: Animais, ou índice
figure_caption: Os levantamentos e a abundância suavizada, com os seus intervalos de 95%. Os índices
  são ajustados à escala da série suavizada.
alt: Levantamentos por ano, com tendências de {rates} ao ano.
doubt_old_survey: o último levantamento é de {year:year}, {age} {age:ano|anos} antes desta avaliação.
fix_old_survey: 'Um novo levantamento resolveria, ou uma justificativa de que o antigo
  ainda vale (para o analista: limits.abundance_stable).'
doubt_latest_survey: the survey of {year:year} alone gives {size:count} {size:animal|animals},
  with a CV of {cv}.
fix_latest_survey: Um levantamento novo ou mais preciso definiria melhor o tamanho.
doubt_unexplained_decline: os levantamentos caem {rate:rate} ao ano, de modo que a mortalidade
  pode ser maior que a registrada, ou o crescimento menor que o suposto.
fix_unexplained_decline: 'Procure outras causas de morte. Um modelo populacional com as
  mortes passadas poderia avaliar o peso delas (para o analista: unexplained_loss).'
question: os levantamentos mostram que a população se mantém?
topic: População se mantém?
basis: '{rate} a year in {years} (95% interval {low} to {high}).'
alarm: the surveys show a clear decline, of about {rate} a year in {years}.
alarm_stocks: os levantamentos mostram um declínio claro em {stocks}.
step_falling: descubra por que a população está caindo.
tally: Among the {total} stocks, the surveys show {parts}.
why_old_survey: a população pode ter diminuído desde o último levantamento, que é antigo
todo_old_survey: faça um novo levantamento da população.
why_latest_survey: o último levantamento, sozinho, dá menos garantia sobre o tamanho da
  população
todo_latest_survey: faça um novo levantamento, mais preciso.
why_unexplained_decline: o declínio nos levantamentos aponta para mortes não registradas ou crescimento
  lento
todo_unexplained_decline: procure mortes que ficam sem registro.
step_falling_stocks: descubra por que a população está caindo em {stocks}.
survey_trend_caption: Variação anual em toda a série de levantamentos, segundo uma reta.
smoothed_surveys_caption: Variação anual recente e abundância suavizada. A abundância refere-se
  ao ano do último levantamento ou, se este for antigo, ao ano da avaliação.
smoothed: Abundância suavizada
nmin: Nmin
whole_series: em toda a série ({years}), a variação é de {rate} ao ano.
alarm_steep: the surveys show that the population fell by about {share} between {first_year:year}
  and {last_year:year}.
text_smoothing: Smoothing the surveys gives an abundance of {size:animals} in {year:year}, with
  an Nmin of {nmin:animals}.
method_smoothing: O modelo de suavização deixa a inclinação de ln N variar como um processo de
  Ornstein–Uhlenbeck e admite erro de levantamento além dos CVs declarados. Calcula-se a média
  sobre uma grade dos seus parâmetros, ponderados pela verossimilhança marginal; as distribuições
  a priori são próprias deste programa. A tendência recente é a variação anual média dos últimos
  dez anos. Um declínio é claro se qualquer das duas tendências o mostrar, a menos que a recente
  seja claramente crescente. O modelo acompanha com atraso uma mudança brusca, por isso nunca
  atenua um veredito alarmante.
doubt_smoothed_abundance: em conjunto, os levantamentos dão {size:animals} {size:animal|animais}
  em {year:year}, com um Nmin de {nmin:animals}.
fix_smoothed_abundance: Outro levantamento mostraria qual estimativa está correta.
why_smoothed_abundance: os levantamentos, em conjunto, admitem uma população menor
todo_smoothed_abundance: faça um novo levantamento da população.
doubt_zero_count: o levantamento de {year:year} não encontrou animais, e excluí-lo pode ocultar
  um declínio.
fix_zero_count: 'Um novo levantamento resolveria a dúvida. Se 0 significa que não houve levantamento,
  acrescente “missing: [0]” à tabela.'
why_zero_count: um levantamento não encontrou animais
todo_zero_count: faça um novo levantamento da população.
doubt_growth_refuted: a projeção supõe um crescimento de pelo menos {assumed_rate:rate} ao ano,
  mas os levantamentos de {first_year:year} a {last_year:year} admitem no máximo {rate:rate}.
fix_growth_refuted: Um ajuste do modelo populacional estimaria a taxa de crescimento e a depleção
  a partir dos dados.
why_growth_refuted: os levantamentos refutam o crescimento que a projeção supõe
todo_growth_refuted: descubra por que a população não cresce como esperado.
doubt_small_population: com menos de {fewest} animais, a população corre risco
  pelo acaso de nascimentos e mortes (estocasticidade demográfica), que a projeção omite.
fix_small_population: Uma análise de viabilidade com estocasticidade demográfica levaria isso
  em conta.
why_small_population: a população é pequena demais para um modelo que ignora o acaso de nascimentos
  e mortes
todo_small_population: solicite uma análise de viabilidade.
finding_zero: o levantamento de {year:year} não encontrou animais, embora os outros levantamentos
  de {years} variem {rate} ao ano.
basis_zero: o levantamento de {year:year} não encontrou animais.
recent: in {years} alone, the change is {rate} a year (95% interval {low} to {high}; probability
  of decline {probability}).
probability: Probability of decline
answer_falling: Decline
answer_rising: Increase
answer_unclear: No clear trend
tally_falling: a clear decline in {count}
tally_rising: a clear increase in {count}
tally_unclear: no clear trend in {count}
note_index: Each relative index is scaled to the smoothed series.
basis_unclear: the annual change in {years} could be anywhere from {low} to {high}.
basis_earlier_decline: it follows a larger decline since {year:year}.
