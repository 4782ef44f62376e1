title: Modelo de Leslie
finding_many: Antes de qualquer mortalidade adicional, a população diminui em {declining} das
  {total} combinações de taxas de natalidade e sobrevivência. Seu crescimento anual é de {rates}.
finding_one: Com as taxas de natalidade e sobrevivência informadas, a população varia {rates}
  ao ano.
finding_spare: Nos casos em que a população cresce, uma mortalidade adicional de {rates} ao ano
  anularia esse crescimento.
finding_none: A população não cresce, de modo que qualquer mortalidade adicional aceleraria seu
  declínio.
finding_ranking: O parâmetro que mais influencia o crescimento é {first}, cujo efeito é pelo menos
  {times} vezes o da mesma variação proporcional em qualquer outro parâmetro.
adult_survival_plain: a sobrevivência adulta
birth_interval_plain: o intervalo entre partos
afr_plain: a idade da primeira reprodução
juvenile_survival_plain: a sobrevivência no primeiro ano
adult_survival: Sobrevivência adulta (AS)
birth_interval: Intervalo entre partos (IB)
afr: Idade da primeira reprodução (AFR)
juvenile_survival: Sobrevivência no primeiro ano (JS)
ranking_caption: Parâmetros ordenados pela redução que a mesma variação proporcional causa na
  taxa finita de crescimento λ, na média de todas as combinações.
parameter: Parâmetro
change: Variação
mean_effect: Variação de λ
lower: '{change} menor'
higher: '{change} maior'
method: 'O modelo de Fifas et al. (1998) acompanha as fêmeas por idade, com razão sexual de 1:1
  ao nascer. A sobrevivência é JS no primeiro ano e AS nos anos seguintes. As fêmeas têm um filhote
  a cada IB anos, da idade AFR até a longevidade ω. A taxa finita de crescimento λ é a solução
  de:'
equation: JS sobre duas vezes IB, vezes a soma, sobre as idades reprodutivas, de AS elevado a
  i menos um sobre lambda elevado a i, é igual a um.
life_span: a longevidade é de {years} {years:ano|anos}.
method_sensitivity: Uma sensibilidade finita é a variação de λ que mantém essa soma inalterada
  quando um parâmetro varia em dada porcentagem. A AFR alterada é arredondada para baixo, exceto
  na ordenação dos parâmetros, em que sua classe etária conta parcialmente. As elasticidades,
  a estrutura etária estável, o valor reprodutivo e o tempo de geração vêm da matriz de Leslie
  (Caswell 2001).
method_closed: 'A soma tem uma forma fechada:'
closed_equation: A forma fechada da soma geométrica.
method_anchored: A forma ancorada, mostrada apenas para comparação, faz a seguinte substituição
  na forma fechada, em que λ₀ é o valor inicial. Ela não decorre do modelo, e por isso devem ser
  usados os valores exatos.
anchor_equation: Lambda elevado a AFR é substituído pelo lambda inicial elevado a AFR menos um,
  vezes lambda.
growth_caption: λ de cada combinação e a mortalidade anual adicional que o reduziria a 1. AFR
  e IB estão em anos. Uma população com λ menor que 1 não sustenta nenhuma mortalidade adicional.
lambda: λ
extra_mortality: Mortalidade adicional, todas as idades
extra_adult_mortality: Mortalidade adicional, após o primeiro ano
matrix_caption: tempo de geração (idade média das mães, em anos) e elasticidades de λ aos elementos
  da matriz, que somam 1.
generation_time: Tempo de geração
elasticity_births: Nascimentos
elasticity_juvenile: Sobrevivência no primeiro ano
elasticity_adult: Sobrevivência posterior
changed: Parâmetro
exact: Exato
published: Publicado
anchored: Ancorado
exact_caption: variação de λ a partir de um valor inicial λ₀ quando um parâmetro varia em dada
  porcentagem. “Exato” é a solução do modelo.
published_caption: “Publicado” é o valor que consta da publicação.
anchored_caption: “Ancorado” é a forma alterada descrita em Métodos.
surfaces_caption: λ em função das duas taxas de sobrevivência. A linha branca, quando presente,
  marca λ = 1.
surfaces_alt: Painéis de isolinhas de lambda em função da sobrevivência adulta e no primeiro ano,
  com valores de {span}.
change_axis: Variação do parâmetro (%)
curves_caption: sensibilidade exata de λ a cada parâmetro, a partir de λ = 1 e de uma AFR de {afr}
  {afr:ano|anos}. Quanto mais inclinada a linha, maior a sensibilidade.
curves_alt: Quatro painéis de lambda em função da variação percentual de cada parâmetro, para
  uma AFR de {afr} {afr:ano|anos}.
age_class: Ano de vida
stable_structure: Proporção estável de fêmeas (%)
reproductive_value: Valor reprodutivo (recém-nascida = 1)
structure_caption: estrutura etária estável e valor reprodutivo, para as combinações com λ mínimo,
  intermediário e máximo.
structure_alt: Curvas da proporção estável e do valor reprodutivo por idade, para lambda de {rates}.
mean_case: Efeito médio nos casos listados
ranking_note: Os casos listados variam cada parâmetro em uma faixa diferente, e por isso podem
  ordenar os parâmetros de outra forma.
head_all: com as taxas de natalidade e sobrevivência examinadas, a população cresce {rates} ao
  ano.
reason_all: uma mortalidade adicional de {spare} ao ano anularia esse crescimento, mas nenhuma
  estimativa de captura incidental foi comparada com esse valor.
head_some: 'os dados não permitem saber se a população pode sustentar alguma captura incidental:
  mesmo sem captura, ela diminui em {declining} das {total} combinações supostas de taxas de
  natalidade e sobrevivência.'
reason_some: mesmo no melhor caso, uma mortalidade adicional de {most} ao ano anularia seu
  crescimento.
head_none: 'com as taxas de natalidade e sobrevivência examinadas, a população não cresce: ela
  varia {rates} ao ano.'
reason_none: qualquer mortalidade adicional aceleraria seu declínio.
step_all: Estime a abundância e a captura incidental anual, e compare essa captura com um limite
  de mortalidade.
step_some: Não presuma que algum nível de captura incidental seja sustentável, nem use o melhor
  caso como limite. Meça as taxas vitais da própria população, priorizando {rate}.
step_none: Mantenha a captura incidental o mais perto possível de zero e confronte as taxas vitais
  com levantamentos.
question: a população cresceria sem captura incidental?
basis: ela não cresce em {declining} das {total} combinações de taxas.
grows: Cresce
declines: Não cresce
survival_axis: Sobrevivência adulta anual (%)
picture_caption: Cada ponto é uma combinação de taxas de natalidade e sobrevivência. À esquerda
  da linha, a população diminui mesmo sem captura incidental.
picture_alt: Pontos do crescimento anual ({rates}) em função da sobrevivência adulta.
text_structure: O tempo de geração é de {span} anos.
key_sets: Combinações de taxas
key_growth: Crescimento anual
key_rate: Taxa mais influente
