caption: Tabelas de entrada.
no_tables: Esta avaliação não lê nenhuma tabela. Suas entradas são as configurações descritas
  em Métodos.
notes: 'Na leitura das tabelas, os seguintes itens foram ignorados ou interpretados:'
contents: '{content}, conforme a leitura de {file}.'
file: Arquivo
content: Conteúdo
rows: Linhas
status: Situação
source: Fonte
kind_maturity: Maturidade por idade
kind_survivorship: Curvas de sobrevivência
kind_sensitivity_cases: Casos de sensibilidade
kind_rates: Captura por unidade de esforço
kind_effort: Esforço de pesca
kind_observer: Registros de observadores
kind_mortality: Mortalidade por ano
kind_catches: Capturas de anos isolados
kind_limits_in_force: Limites em vigor
kind_surveys: Levantamentos de abundância
kind_quantiles: Quantis
kind_truth: Valores verdadeiros
kind_published: Valores publicados
age: Idade (anos)
immature: Imaturas
mature: Maduras
species: Espécie
survivorship: Sobrevivência
afr: AFR
afr_sd: DP da AFR
fishing_type: Tipo de pesca
mean: Taxa média
max: Taxa máxima
mode: Moda
year: Ano
effort: Esforço
stratum: Estrato
observed_effort: Esforço observado
total_effort: Esforço total
deaths: Mortes observadas
stock: Estoque
mortality: Mortes
cv: CV
abundance: Abundância
series: Série
kind: Tipo
absolute: absoluto
relative: relativo
count: contagem mínima
se: EP
kind_hauls: Lances observados
kind_fleet: Esforço da frota
kind_estimates: Mortalidade por fonte
kind_stocks: Táxon e situação dos estoques
kind_past_limits: Limites de anos anteriores
limit: Limite
serious_injuries: Das quais lesões graves
