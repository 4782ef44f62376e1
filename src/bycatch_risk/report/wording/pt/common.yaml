language: Português
and: '{first} e {last}'
others: mais {count}
span: '{low} a {high}'
'yes': sim
'no': não
subtitle: Avaliação do risco da captura incidental
contents: Sumário
index: Avaliações do risco da captura incidental
workbook: Todas as tabelas (Excel)
unprinted: Longa demais para imprimir; veja a planilha ou
no_findings: Não foi possível calcular nenhum resultado com estes dados.
table: Tabela
figure: Figura
text: Texto
title_data: Dados de entrada
title_methods: Métodos
title_results: Resultados
title_diagnostics: Diagnósticos
title_comparison: Comparação com valores publicados
title_references: Referências
title_provenance: Procedência
stock: Estoque
scenario: Cenário
calving_interval: Calving interval {years} {years:year|years}
mean: Média
median: Mediana
sd: DP
cv: CV
low95: 2,5%
high95: 97,5%
p05: 5%
p95: 95%
mc_error: Erro de Monte Carlo
interval95: Intervalo de 95%
deaths_a_year: Mortes por ano
age_axis: Idade (anos)
draws_axis: Fração dos sorteios (%)
animals_axis: Animais
thousands_axis: Animais (milhares)
lambda_axis: Taxa finita de crescimento, λ (por ano)
years_ahead: Anos desde o início
from: segundo {stage}
from_survey: 'levantamento de {year:year}: {mean}; CV {cv}'
lognormal: lognormal, média {mean}; CV {cv}
normal: normal, média {mean}; DP {sd}
beta: beta, média {mean}; DP {sd}
uniform: uniforme, {low} a {high}
log_uniform: log-uniforme, {low} a {high}
quantiles: quantis em {file}
own: como fornecido
published: publicado
fitted: ajustado
stand-in: substituto
simulated: simulado
is_stand-in: 'Tabela substituta: estes números são inventados.'
is_simulated: Estes números são simulados.
rests_on_stand-in: Com dados substitutos.
rests_on_simulated: Dados simulados.
banner_stand-in: Usa dados substitutos inventados
banner_simulated: 'Dados simulados: não é uma população real'
caution_stand-in: 'Dados substitutos: {files}. Estes números foram inventados para fazer
  as vezes de tabelas não publicadas e só mostram como o método funciona. Troque-os pelas
  tabelas reais.'
caution_simulated: 'Dados simulados: {files}. Não descrevem nenhuma população real. Troque-os
  por tabelas reais.'
provenance_text: Calculado com {versions}, a partir da semente {seed}. Com a mesma configuração,
  tabelas e versões, os números são os mesmos. O arquivo estimates.csv traz os resultados
  com precisão total, cada um com seu erro padrão de Monte Carlo.
checksums_caption: Somas de verificação dos arquivos de entrada e das estimativas.
stamp_stand-in: De uma análise que usa dados inventados
stamp_simulated: Dados simulados
every_year: a cada ano
every_years: a cada {years} {years:ano|anos}
some_stocks: '“{step}” abrange só alguns dos estoques das tabelas: {stocks}. Nada diz sobre
  os demais.'
flag_no_input: “{step:title}” não foi calculado, porque uma etapa anterior ({stage:source}) não deu resultado.
flag_borderline: um veredito está tão perto do seu limiar que repetir a simulação poderia
  mudá-lo. Mais simulações (“replicates”) podem resolver isso.
undetermined: indeterminado
doubt: A dúvida e o que a resolveria
effect: Efeito
withholds: veredito suspenso
warns: alerta
doubts_caption: Dúvidas que os próprios dados da avaliação levantam. Um veredito tranquilizador
  que não resista a uma delas fica indeterminado.
from_count: 'contagem mínima de {year:year}: {count}'
title_options: Opções
page_one: A resposta
status: Situação
annex: Anexo
question: Pergunta
verdict: Resposta
basis: Os números
status_caption: A resposta a cada pergunta.
more_stocks: Os mais graves vêm primeiro. A seção Resultados traz mais {count}.
more_cautions: A seção Diagnósticos traz mais {count} {count:ressalva|ressalvas}.
see_why: Corrija o que está listado abaixo e refaça a avaliação.
proviso_stand-in: 'Com dados substitutos inventados, que não são evidência sobre a população
  real:'
proviso_simulated: 'Com dados simulados, não de uma população real:'
model_written: O texto fixo deste relatório em português foi escrito por um modelo de linguagem
  e não foi revisado por nenhuma pessoa.
title_introduction: Introdução
title_discussion: Discussão
title_glossary: Glossário
title_more_results: Outras tabelas e figuras
title_comparison_rows: Valores publicados, linha a linha
by_authors: Esta avaliação é de autoria de {names}.
licensed: 'Sua licença: {licence}.'
answer_yes: Sim
answer_no: Não
answer_likely: Muito provável
answer_unlikely: Provavelmente não
answer_perhaps: Sem garantia
answer_unknown: Não se sabe
because: '{what}, porque {why}.'
but: Mas {sentence}
tally: '{question} Entre os {total} estoques: {counts}.'
tally_part: “{answer}” para {count}
no_limit_examined: Nenhum limite de mortes foi examinado.
cannot_judge: Só isso não permite saber se a população suporta as mortes que a pesca causa.
add_limits: 'Para julgar o risco da pesca, obtenha uma estimativa do tamanho da população
  e outra das mortes anuais (para o analista: uma seção “limits”).'
not_shown_safe: '{remedy} Até lá, não deixe as mortes aumentarem nem considere a população
  a salvo.'
other_cases: Os demais estoques e cenários estão nas tabelas.
growth_axis: Crescimento (% ao ano)
namely: '{first}: {second}'
answer_surely_not: Quase certo que não
almost_certainly: quase certamente
probably: provavelmente
step_made_up: 'Não aja com base neste relatório: ele usa dados inventados. Com dados reais,
  recomendaria o seguinte.'
scenarios_differ: '{stage:title}: at least one verdict changes under the {count:scenario|scenarios}
  {names}.'
quoted: “{text}”
semicolon: '; '
caveats: Caveats
for_analyst: For the analyst
key_figures: Key figures
advice: Advice
fix_made_up: Replace them with real tables.
fix_borderline: Raise “replicates”.
too_few_data: the data are not sufficient.
assumed_mark: '* Assumed by default.'
assumed: 'Assumed by default: {things}.'
also_assumed: 'Also assumed: {things}.'
assumed_year: the year of the assessment ({year:year})
interval_of: 95% interval {interval}
cv_of: CV {cv}
same_reason: For the same reason.
answer_probably: Probably
answer_not_assured: Not assured
