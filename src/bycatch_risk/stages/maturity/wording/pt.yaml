title: Idade da primeira reprodução
as_source: o ajuste da maturidade
finding: 'a idade da primeira reprodução é de {mean} anos (intervalo de confiança de 95%:
  {interval}).'
method: 'A proporção de fêmeas maduras na idade x segue uma curva logística, a ogiva de maturidade.
  A idade da primeira reprodução (AFR) é a idade em que metade das fêmeas está madura, mais o
  tempo de gestação g:'
equation: p de x é a função logística de b1 mais b2 x, e a AFR é menos b1 sobre b2, mais g.
settings: a ogiva foi ajustada por {method}, com {replicates} reamostras sorteadas {resample},
  e g é de {gestation} {gestation:ano|anos}.
by_firth: verossimilhança penalizada de Firth (1993)
by_ml: máxima verossimilhança ordinária
by_least_squares: mínimos quadrados sobre as proporções de fêmeas maduras em cada classe etária
from_animals: entre todos os animais
from_within_age: dentro de cada classe etária
caption: Idade de 50% de maturidade e estimativas por bootstrap da idade da primeira reprodução
  (AFR), em anos. MV é a máxima verossimilhança ordinária. As duas últimas colunas são proporções
  das reamostras.
animals: Animais
age50: Idade de 50% de maturidade
age50_ml: Idem, por MV
afr: AFR média
separated: Com separação
no_fit: Sem ajuste
fit: Curva ajustada
observed: Observado
mature_axis: Fêmeas maduras (%)
afr_axis: Idade da primeira reprodução (anos)
ogive_caption: proporção de fêmeas maduras em cada idade, que chega a 50% aos {age} anos. Pontos
  maiores representam mais animais.
ogive_alt: Curva em S da proporção de fêmeas maduras por idade, que cruza a metade na idade de
  {age} {age:ano|anos}.
afr_caption: distribuição bootstrap da idade da primeira reprodução, com média de {mean}
  {mean:ano|anos}. Eventuais lacunas ocorrem porque uma amostra pequena permite poucas reamostras
  distintas.
afr_alt: Histograma da idade da primeira reprodução, com 95% dos valores entre {low} e {high}
  anos.
method_bootstrap: A incerteza foi estimada por bootstrap. Há separação em uma reamostra quando
  nenhum animal imaturo é mais velho que um maduro, caso em que a máxima verossimilhança ordinária
  não tem estimativa finita. As reamostras sem ajuste foram contadas e excluídas. O ajuste recebe
  um alerta se menos de 1% das amostras simuladas a partir da ogiva se desviam dela tanto quanto
  os dados.
flag_small_sample: a idade da primeira reprodução baseia-se em apenas {animals}
  {animals:animal|animais}.
flag_separated: nenhum animal imaturo é mais velho que um maduro, de modo que a amostra informa
  pouco sobre a variação da idade de maturação.
flag_no_afr: a idade da primeira reprodução não é apresentada, porque o método escolhido não
  consegue ajustar a amostra, ou {share:share} das suas reamostras.
flag_resamples_lost: em {share:share} das reamostras de maturidade não houve ajuste, e elas foram
  excluídas, de modo que a idade da primeira reprodução é mais incerta do que se mostra.
flag_ogive_misfit: a ogiva de maturidade não se ajusta aos dados. Ela cruza 50% na idade de {fitted}
  {fitted:ano|anos}, enquanto a maioria das fêmeas está madura a partir da idade {observed}, e
  a proporção de maduras entre as mais velhas é de {share:share}.
text_sample: A amostra tem {count} {count:fêmea|fêmeas} de idade conhecida.
unreliable: esta estimativa não é confiável, porque a curva de maturidade não se ajusta aos dados,
  e nada informa sobre o risco da pesca.
step_check: Não use esta idade antes de verificar a classificação das fêmeas.
head: as fêmeas têm o primeiro filhote por volta dos {mean} anos de idade.
fix_small_sample: Acrescente mais fêmeas de idade conhecida.
fix_separated: Acrescente mais animais próximos dessa idade.
fix_no_afr: 'Use “method: firth” ou acrescente mais animais.'
fix_resamples_lost: 'Com “method: firth”, elas são mantidas.'
fix_ogive_misfit: Verifique como foram classificadas as fêmeas velhas ou em repouso, ou informe
  “life_tables.afr”.
