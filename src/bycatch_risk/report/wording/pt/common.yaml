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
unprinted: Esta tabela é longa demais para ser impressa. Ela está na planilha e em
no_findings: não foi possível calcular nenhum resultado com estes dados.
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
calving_interval: Intervalo entre partos de {years} {years:ano|anos}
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
draws_axis: Proporção dos sorteios (%)
animals_axis: Abundância
thousands_axis: Abundância (milhares)
lambda_axis: Taxa finita de crescimento, λ (por ano)
years_ahead: Anos de projeção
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
is_stand-in: Estes números são fictícios e substituem a tabela real.
is_simulated: Estes números são simulados.
rests_on_stand-in: Com dados substitutos.
rests_on_simulated: Dados simulados.
banner_stand-in: Usa dados substitutos fictícios
banner_simulated: 'Dados simulados: não é uma população real'
caution_stand-in: Dados fictícios substituem tabelas não publicadas em {files}. Eles apenas mostram
  como o método funciona.
caution_simulated: Os dados em {files} são simulados e não descrevem nenhuma população real.
provenance_text: Os resultados foram calculados com {versions}, a partir da semente {seed}. A
  mesma configuração, as mesmas tabelas e as mesmas versões produzem os mesmos números. O arquivo
  estimates.csv traz os resultados com precisão total, cada um com seu erro padrão de Monte Carlo.
checksums_caption: Somas de verificação dos arquivos de entrada e das estimativas.
stamp_stand-in: De uma análise que usa dados fictícios
stamp_simulated: Dados simulados
every_year: a cada ano
every_years: a cada {years} {years:ano|anos}
some_stocks: A análise “{step}” abrange apenas alguns dos estoques das tabelas ({stocks}) e nada
  informa sobre os demais.
flag_no_input: a análise “{step:title}” não foi realizada, porque {stage:source} não produziu
  resultado.
flag_borderline: um veredito está tão próximo do seu limiar que outra execução da simulação poderia
  alterá-lo.
undetermined: indeterminado
doubt: Alternativa ou alerta
effect: Efeito
withholds: veredito suspenso
warns: alerta
doubts_caption: Alternativas compatíveis com os dados e seu efeito sobre os vereditos. Um veredito
  favorável é suspenso, e fica indeterminado, se não se mantiver sob alguma alternativa.
from_count: 'contagem mínima de {year:year}: {count}'
title_options: Opções de manejo
page_one: Resumo e recomendações
status: Situação
annex: Anexo
question: Pergunta
verdict: Resposta
basis: Fundamento
status_caption: A resposta a cada pergunta.
more_stocks: Os casos mais graves vêm primeiro. A seção Resultados traz mais {count}.
more_cautions: A seção Diagnósticos traz mais {count} {count:ressalva|ressalvas}.
see_why: Corrija os problemas listados na seção Diagnósticos e refaça a avaliação.
proviso_stand-in: 'Com dados substitutos fictícios, que não são evidência sobre a população real:'
proviso_simulated: 'Com dados simulados, e não de uma população real:'
model_written: O texto padrão deste relatório foi escrito por um modelo de linguagem e não foi
  revisado por nenhuma pessoa.
title_introduction: Introdução
title_discussion: Discussão
title_glossary: Glossário
title_more_results: Outras tabelas e figuras
title_comparison_rows: Valores publicados, linha a linha
by_authors: Esta avaliação é de autoria de {names}.
licensed: Sua licença é {licence}.
answer_yes: Sim
answer_no: Não
answer_likely: Muito provavelmente
answer_unlikely: Provavelmente não
answer_perhaps: Talvez não
answer_unknown: Não se sabe
because: '{what}, porque {why}.'
but: No entanto, {sentence}
tally: '{question} Entre os {total} estoques, a resposta é {counts}.'
tally_part: “{answer}” para {count}
no_limit_examined: a mortalidade não foi comparada com nenhum limite.
cannot_judge: este resultado, por si só, não mostra se a população pode sustentar a captura
  incidental.
add_limits: Para avaliar o risco da pesca, estime a abundância e a captura incidental anual, e
  compare essa captura com um limite de mortalidade.
not_shown_safe: '{remedy} Enquanto isso, não deixe a mortalidade aumentar nem presuma que ela
  seja sustentável.'
other_cases: As tabelas trazem os demais estoques e cenários.
growth_axis: Crescimento anual (%)
namely: '{first}: {second}'
answer_surely_not: Quase certamente não
almost_certainly: quase certamente
probably: provavelmente
step_made_up: Não tome decisões com dados fictícios. Com dados reais, as recomendações seriam
  as seguintes.
scenarios_differ: '{stage:title}: ao menos um veredito muda {count:no cenário|nos cenários}
  {names}.'
quoted: “{text}”
semicolon: '; '
caveats: Ressalvas
for_analyst: Para o analista
key_figures: Valores principais
advice: Recomendações
fix_made_up: Substitua-os por tabelas reais.
fix_borderline: Aumente “replicates”.
too_few_data: os dados são insuficientes.
assumed_mark: '* Adotado por padrão.'
assumed: 'Adotou-se por padrão: {things}.'
also_assumed: 'Também se adotou: {things}.'
assumed_year: o ano da avaliação ({year:year})
interval_of: 'intervalo de 95%: {interval}'
cv_of: CV {cv}
same_reason: Pelo mesmo motivo.
answer_probably: Provavelmente
answer_not_assured: Sem garantia
flag_composition_ignored: >-
  as projeções ignoram o sexo e a idade indicados dos animais mortos, porque não foi dada uma
  história de vida.
fix_composition_ignored: Acrescente “population.life_history”.
flag_too_many_births: >-
  com esta história de vida, a taxa de crescimento suposta exige até {births} nascimentos por fêmea
  por ano. Mais de um não é verossímil, e as projeções podem ser otimistas demais.
fix_too_many_births: >-
  Reduza “r_max”, ou verifique as taxas de sobrevivência e a idade do primeiro parto.
flag_unstable_mnpl: >-
  esta história de vida não admite um MNPL tão alto quanto {share:share} da capacidade de suporte: a
  população do modelo então oscila, mesmo sem mortalidade.
fix_unstable_mnpl: Reduza “mnpl”.
title_changes: Mudanças desde a avaliação anterior
