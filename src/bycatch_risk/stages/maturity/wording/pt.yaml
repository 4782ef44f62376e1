title: Idade da primeira reprodução
as_source: o ajuste da maturidade
finding: the age at first reproduction is {mean} years (95% confidence interval {interval}).
method: 'A fração de fêmeas maduras na idade x segue uma curva logística, a ogiva. A idade
  da primeira reprodução (AFR) é a idade em que metade está madura, mais o tempo de gestação
  g:'
equation: p de x é a função logística de b1 mais b2 x, e a AFR é menos b1 sobre b2, mais
  g.
settings: a ogiva é ajustada por {method}, com {replicates} reamostras sorteadas {resample};
  g é de {gestation} {gestation:ano|anos}.
by_firth: verossimilhança penalizada de Firth (1993)
by_ml: máxima verossimilhança simples
by_least_squares: mínimos quadrados sobre as proporções das classes de idade
from_animals: entre todos os animais
from_within_age: dentro de cada classe de idade
caption: Idade com 50% de maturidade e bootstrap da idade da primeira reprodução (AFR),
  em anos. MV é a máxima verossimilhança simples. As duas últimas colunas são frações das
  reamostras.
animals: Animais
age50: Idade a 50%
age50_ml: Por MV
afr: AFR média
separated: Separadas
no_fit: Sem ajuste
fit: Curva ajustada
observed: Observado
mature_axis: Fêmeas maduras (%)
afr_axis: Idade da primeira reprodução (anos)
ogive_caption: a fração de fêmeas maduras em cada idade, que chega à metade aos {age} anos.
  Pontos maiores representam mais animais.
ogive_alt: Uma curva em S da fração de fêmeas maduras por idade, que cruza a metade com
  {age} {age:ano|anos}.
afr_caption: distribuição bootstrap da idade da primeira reprodução, com média de {mean}
  {mean:ano|anos}. As lacunas, se houver, surgem porque uma amostra pequena permite poucas
  reamostras diferentes.
afr_alt: Histograma da idade da primeira reprodução, com 95% dela entre {low} e {high} anos.
method_bootstrap: A incerteza vem de um bootstrap. Uma reamostra é separada se nela nenhum
  animal imaturo é mais velho que um maduro; a máxima verossimilhança simples não tem então
  resposta finita. As reamostras sem ajuste são contadas e excluídas. O ajuste recebe um
  alerta se menos de 1% das amostras simuladas a partir da ogiva ficam tão longe dela quanto
  os dados.
flag_small_sample: a idade da primeira reprodução se baseia em só {animals} {animals:animal|animais}.
  Mais fêmeas de idade conhecida a tornariam mais firme.
flag_separated: nenhum animal imaturo é mais velho que um maduro, então a amostra diz pouco
  sobre como varia a idade de maturação. Mais animais perto dessa idade diriam mais.
flag_no_afr: não se dá a idade da primeira reprodução, porque o método escolhido não tem
  ajuste para a amostra ou para {share:share} das suas reamostras. O método de Firth ou mais animais
  ajudariam.
flag_resamples_lost: '{share:share} das reamostras de maturidade ficaram sem ajuste e foram excluídas,
  então a idade da primeira reprodução é menos certa do que se mostra. O método de Firth
  as mantém.'
flag_ogive_misfit: a curva de maturidade não se ajusta aos dados. Ela cruza 50% com {fitted}
  {fitted:ano|anos}, mas a maioria das fêmeas está madura a partir da idade {observed},
  e {share:share} das mais velhas estão. Confira como foram classificadas as fêmeas velhas ou
  em repouso, ou informe “afr” em life_tables.
text_sample: A amostra tem {count} {count:fêmea|fêmeas} de idade conhecida.
unreliable: mas esse número não é confiável, pois sua curva não se ajusta aos dados, e ele
  ainda nada diz sobre o risco da pesca.
step_check: Não use esta idade até que a classificação das fêmeas seja conferida.
head: females first give birth at about {mean} years of age.
fix_small_sample: Add more females of known age.
fix_separated: Add more animals near that age.
fix_no_afr: 'Use “method: firth”, or add more animals.'
fix_resamples_lost: 'With “method: firth” they are kept.'
fix_ogive_misfit: Check how old or resting females were classified, or state “life_tables.afr”.
