title: Modelo de Leslie
finding_many: A população diminui em {declining} das {total} combinações de taxas de natalidade
  e sobrevivência examinadas, antes de qualquer morte adicional. Seu crescimento anual vai
  de {rates}.
finding_one: Com as taxas de natalidade e sobrevivência informadas, a população varia {rates}
  ao ano.
finding_spare: Onde ela cresce, mortes adicionais de {rates} da população por ano deteriam
  esse crescimento.
finding_none: Ela não tem crescimento de sobra, então qualquer morte adicional agrava o
  declínio.
finding_ranking: O que mais afeta o crescimento é {first}, com pelo menos {times} {times:vez|vezes}
  o efeito da mesma variação proporcional em qualquer outro parâmetro.
adult_survival_plain: a sobrevivência dos adultos
birth_interval_plain: o tempo entre partos
afr_plain: a idade da primeira reprodução
juvenile_survival_plain: a sobrevivência no primeiro ano
adult_survival: Sobrevivência adulta (AS)
birth_interval: Intervalo entre partos (IB)
afr: Idade da primeira reprodução (AFR)
juvenile_survival: Sobrevivência no 1º ano (JS)
ranking_caption: Os parâmetros, ordenados por quanto a mesma variação proporcional reduz
  o fator de crescimento anual λ, na média de todas as combinações.
parameter: Parâmetro
change: Variação
mean_effect: Variação de λ
lower: '{change} menor'
higher: '{change} maior'
method: 'O modelo de Fifas et al. (1998) acompanha as fêmeas por idade, com razão sexual
  de 1:1 ao nascer. Elas sobrevivem ao primeiro ano com a taxa JS e aos seguintes com AS,
  e dão à luz a cada IB anos, da idade AFR até a longevidade ω. A taxa finita de crescimento
  λ resolve:'
equation: JS sobre duas vezes IB, vezes a soma, nas idades reprodutivas, de AS elevado a
  i menos um sobre lambda elevado a i, é igual a um.
life_span: a longevidade é de {years} {years:ano|anos}.
method_sensitivity: Uma sensibilidade finita é a variação de λ que mantém essa soma quando
  um parâmetro varia em certa porcentagem. Uma AFR alterada é arredondada para baixo, exceto
  na ordenação, em que a classe de idade conta em parte. As elasticidades, a estrutura estável,
  o valor reprodutivo e o tempo de geração vêm da matriz de Leslie (Caswell 2001).
method_closed: 'A soma tem uma forma fechada:'
closed_equation: A forma fechada da soma geométrica.
method_anchored: A forma ancorada, mostrada só para comparação, faz nela a substituição
  abaixo, sendo λ₀ o valor inicial. Ela não decorre do modelo, e o resultado são os valores
  exatos.
anchor_equation: Lambda elevado a AFR é substituído pelo lambda inicial elevado a AFR menos
  um, vezes lambda.
growth_caption: λ de cada combinação e a mortalidade anual adicional que o leva a 1. AFR
  e IB estão em anos. Uma população com λ abaixo de 1 não suporta nenhuma.
lambda: λ
extra_mortality: Mortalidade adicional, todas as idades
extra_adult_mortality: Mortalidade adicional, exceto no 1º ano
matrix_caption: tempo de geração (a idade média das mães, em anos) e as elasticidades de
  λ aos elementos da matriz, que somam 1.
generation_time: Tempo de geração
elasticity_births: Nascimentos
elasticity_juvenile: Sobrevivência no 1º ano
elasticity_adult: Sobrevivência posterior
changed: Alterado
exact: Exato
published: Publicado
anchored: Ancorado
exact_caption: variação de λ a partir de um valor inicial λ₀, quando um parâmetro varia
  em certa porcentagem. “Exato” resolve o modelo, e é o resultado.
published_caption: “Publicado” é o valor da publicação.
anchored_caption: “Ancorado” é a forma alterada dada em Métodos.
surfaces_caption: λ conforme as duas taxas de sobrevivência. A linha branca, onde houver,
  marca λ = 1.
surfaces_alt: Painéis de contornos de lambda conforme a sobrevivência adulta e a do primeiro
  ano, indo de {span}.
change_axis: Variação do parâmetro (%)
curves_caption: sensibilidade exata de λ a cada parâmetro, a partir de λ = 1 e de uma AFR
  de {afr} {afr:ano|anos}. Quanto mais inclinada a curva, maior a sensibilidade.
curves_alt: Quatro painéis de lambda conforme a variação percentual de cada parâmetro, para
  uma AFR de {afr} {afr:ano|anos}.
age_class: Ano de vida
stable_structure: Fração estável das fêmeas (%)
reproductive_value: Valor reprodutivo (ao nascer = 1)
structure_caption: estrutura etária estável e valor reprodutivo, para as combinações com
  o λ mais baixo, o do meio e o mais alto.
structure_alt: Curvas da fração estável e do valor reprodutivo por idade, para lambda de
  {rates}.
mean_case: Efeito médio nos casos listados
ranking_note: Os casos listados variam cada parâmetro em uma faixa própria, e por isso podem
  ordenar os parâmetros de outro modo.
head_all: com as taxas de natalidade e sobrevivência examinadas, a população cresce {rates}
  ao ano.
reason_all: mortes adicionais de {spare} da população por ano deteriam esse crescimento;
  nenhum número de mortes foi comparado com isso.
head_some: 'os dados não permitem saber se a população suporta alguma captura incidental:
  mesmo sem ela, diminui em {declining} dos {total} conjuntos supostos de taxas de natalidade
  e sobrevivência.'
reason_some: mesmo o melhor caso, que não serve de limite de gestão, suporta a perda de
  só {most} dos animais por ano.
head_none: 'com as taxas de natalidade e sobrevivência examinadas, a população não cresce:
  varia {rates} ao ano.'
reason_none: qualquer morte adicional agrava o declínio.
step_all: Estime o tamanho da população e suas mortes anuais, e compare os dois.
step_some: Não considere seguro nenhum nível de captura incidental. Meça as taxas da própria
  população, em primeiro lugar {rate}.
step_none: Mantenha a captura incidental o mais perto possível de zero, e confira as taxas
  com levantamentos.
question: a população cresce, antes de mortes adicionais?
basis: it fails to grow under {declining} of the {total} combinations of rates.
grows: Cresce
declines: Não cresce
survival_axis: Adultos que sobrevivem um ano (%)
picture_caption: Cada ponto é um conjunto de taxas de natalidade e sobrevivência. À esquerda
  da linha, a população diminui mesmo sem mortes adicionais.
picture_alt: Pontos de crescimento anual, de {rates}, conforme a sobrevivência adulta.
text_structure: Uma geração dura {span} anos. As mesmas taxas definem como as fêmeas se
  distribuem pelas idades e quanto cada idade vale para o crescimento futuro.
key_sets: Combinations of rates
key_growth: Annual growth
key_rate: Most influential rate
