blind_stratum: >-
  as amostras dos registros de observadores agora consideram um estrato sem mortes observadas
fitted_deaths: >-
  o ajuste populacional agora repassa as mortes declaradas, e não 1 + CV² vezes esse valor
generic_test: >-
  o teste de regras com um estoque genérico agora usa os parâmetros do PBR indicados para os limites
counts_trend: a tendência das contagens sem CV agora é testada com o t de Student
none_seen: se os observadores não viram nenhuma morte, a estimativa agora é zero
zero_years: >-
  os anos sem variância, como os anos sem mortes, já não alargam a distribuição da mortalidade
prior_on_r: a distribuição a priori padrão de r agora vai até o dobro do Rmax do táxon
missed_trend: >-
  um ajuste que não acompanha a tendência recente dos levantamentos agora é rejeitado, e não dá
  projeções
other_causes: uma fonte cujo nome indica outra causa, como a caça, já não conta como pescaria
self_reports: >-
  os diários de bordo e as entrevistas agora são mínimos, para os quais não se planeja cobertura de
  observadores
injuries: as lesões graves agora contam como mortes
default_depletion: >-
  a depleção padrão das projeções agora concorda com os levantamentos e com a situação legal
capped_by_msy: a mortalidade recomendada agora não supera o rendimento máximo sustentável
loss_in_test: o teste de regras agora inclui a perda não explicada do ajuste
recovery_years: os anos de recuperação agora significam o mesmo no teste de regras e nas projeções
survey_to_settle: >-
  o levantamento que resolveria um veredito agora também deve elevar o Nmin suavizado
