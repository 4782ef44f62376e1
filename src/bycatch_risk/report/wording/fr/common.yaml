language: Français
and: '{first} et {last}'
others: '{count} autres'
span: '{low} à {high}'
'yes': oui
'no': non
subtitle: Évaluation du risque lié aux captures accidentelles
contents: Sommaire
index: Évaluations du risque lié aux captures accidentelles
workbook: Tous les tableaux (Excel)
unprinted: Ce tableau est trop long pour être imprimé. Il figure dans le
  classeur et dans
no_findings: aucun résultat n’a pu être calculé à partir de ces données.
table: Tableau
figure: Figure
text: Texte
title_data: Données d’entrée
title_methods: Méthodes
title_results: Résultats
title_diagnostics: Diagnostics
title_comparison: Comparaison avec les valeurs publiées
title_references: Références
title_provenance: Provenance
stock: Stock
scenario: Scénario
calving_interval: Intervalle entre mises bas de {years} {years:an|ans}
mean: Moyenne
median: Médiane
sd: Écart-type
cv: CV
low95: 2,5 %
high95: 97,5 %
p05: 5 %
p95: 95 %
mc_error: Erreur de Monte-Carlo
interval95: Intervalle à 95 %
deaths_a_year: Morts par an
age_axis: Âge (ans)
draws_axis: Part des tirages (%)
animals_axis: Abondance
thousands_axis: Abondance (milliers)
lambda_axis: Taux de multiplication, λ (par an)
years_ahead: Années de projection
from: d’après {stage}
from_survey: 'recensement de {year:year} : {mean} ; CV {cv}'
lognormal: log-normale, moyenne {mean} ; CV {cv}
normal: normale, moyenne {mean} ; écart-type {sd}
beta: bêta, moyenne {mean} ; écart-type {sd}
uniform: uniforme, de {low} à {high}
log_uniform: log-uniforme, de {low} à {high}
quantiles: quantiles dans {file}
own: tel que fourni
published: publié
fitted: ajusté
stand-in: substitut
simulated: simulé
is_stand-in: Ces chiffres sont inventés, et tiennent lieu du vrai tableau.
is_simulated: Ces chiffres sont simulés.
rests_on_stand-in: D’après des données de substitution.
rests_on_simulated: Données simulées.
banner_stand-in: Utilise des données de substitution inventées
banner_simulated: 'Données simulées : population fictive'
caution_stand-in: Des données de substitution inventées remplacent des tableaux
  non publiés dans {files}. Elles ne font qu’illustrer la méthode.
caution_simulated: Les données contenues dans {files} sont simulées, et
  ne décrivent aucune population réelle.
provenance_text: Les résultats ont été calculés avec {versions}, à partir
  de la graine {seed}. La même configuration, les mêmes tableaux et les
  mêmes versions donnent les mêmes chiffres. Le fichier estimates.csv contient
  les résultats non arrondis, chacun avec son erreur type de Monte-Carlo.
checksums_caption: Sommes de contrôle des fichiers d’entrée et des estimations.
stamp_stand-in: Tiré d’une analyse qui utilise des données inventées
stamp_simulated: Données simulées
every_year: chaque année
every_years: tous les {years} {years:an|ans}
some_stocks: L’analyse « {step} » ne couvre qu’une partie des stocks des
  tableaux ({stocks}), et ne dit rien des autres.
flag_no_input: L’analyse « {step:title} » n’a pas été réalisée, faute de
  résultat pour {stage:source}.
flag_borderline: un verdict est si proche de son seuil qu’il pourrait changer
  si l’on relançait la simulation.
undetermined: indéterminé
doubt: Hypothèse alternative ou avertissement
effect: Effet
withholds: verdict suspendu
warns: avertissement
doubts_caption: Hypothèses alternatives compatibles avec les données, et
  leur effet sur les verdicts. Un verdict rassurant est suspendu, et déclaré
  indéterminé, s’il ne résiste pas à l’une d’elles.
from_count: 'décompte minimal de {year:year} : {count}'
title_options: Options de gestion
page_one: Résumé et avis
status: État
annex: Annexe
question: Question
verdict: Réponse
basis: Justification
status_caption: La réponse à chaque question.
more_stocks: Les cas les plus graves viennent en premier. La section Résultats
  en donne {count} de plus.
more_cautions: La section Diagnostics contient {count} {count:autre mise|autres
  mises} en garde.
see_why: Corrigez les problèmes signalés dans la section Diagnostics, puis
  relancez l’évaluation.
proviso_stand-in: 'D’après des données inventées, qui ne prouvent rien sur
  la population réelle :'
proviso_simulated: 'D’après des données simulées, et non une population
  réelle :'
model_written: Le texte standard de ce rapport a été rédigé par un modèle
  de langage, et aucune personne ne l’a relu.
title_introduction: Introduction
title_discussion: Discussion
title_glossary: Glossaire
title_more_results: Autres tableaux et figures
title_comparison_rows: Valeurs publiées, ligne par ligne
by_authors: Cette évaluation a été réalisée par {names}.
licensed: Elle est diffusée sous licence {licence}.
answer_yes: Oui
answer_no: Non
answer_likely: Très probablement
answer_unlikely: Probablement pas
answer_perhaps: Peut-être pas
answer_unknown: Indéterminé
because: '{what}, car {why}.'
but: Toutefois, {sentence}
tally: '{question} Sur les {total} stocks, la réponse est {counts}.'
tally_part: « {answer} » pour {count}
no_limit_examined: la mortalité n’a été comparée à aucune limite.
cannot_judge: ce résultat ne suffit pas à dire si la population peut supporter
  les captures accidentelles.
add_limits: Pour juger du risque lié à la pêche, estimez l’abondance et
  les captures accidentelles annuelles, puis comparez ces captures à une
  limite de mortalité.
not_shown_safe: '{remedy} En attendant, ne laissez pas la mortalité augmenter,
  et ne la présumez pas soutenable.'
other_cases: Les autres stocks et scénarios figurent dans les tableaux.
growth_axis: Accroissement annuel (%)
namely: '{first} : {second}'
answer_surely_not: Presque certainement pas
almost_certainly: presque certainement
probably: probablement
step_made_up: N’agissez pas d’après des données inventées. Avec des données
  réelles, l’avis serait le suivant.
scenarios_differ: '{stage:title} : au moins un verdict change dans {count:le
  scénario|les scénarios} {names}.'
quoted: « {text} »
semicolon: ' ; '
caveats: Mises en garde
for_analyst: Pour l’analyste
key_figures: Chiffres clés
advice: Avis
fix_made_up: Remplacez-les par de vrais tableaux.
fix_borderline: Augmentez « replicates ».
too_few_data: les données sont insuffisantes.
assumed_mark: '* Valeur par défaut.'
assumed: 'Hypothèses par défaut : {things}.'
also_assumed: 'Également par défaut : {things}.'
assumed_year: l’année de l’évaluation ({year:year})
interval_of: 'intervalle à 95 % : {interval}'
cv_of: CV {cv}
same_reason: Pour la même raison.
answer_probably: Probablement
answer_not_assured: Pas garanti
flag_composition_ignored: >-
  les projections ignorent le sexe et l’âge indiqués des animaux morts, car aucun trait d’histoire
  de vie n’est fourni.
fix_composition_ignored: Ajoutez « population.life_history ».
flag_too_many_births: >-
  avec ces traits d’histoire de vie, le taux de croissance supposé exige jusqu’à {births} naissances
  par femelle et par an. Plus d’une n’est pas vraisemblable, et les projections peuvent donc être
  trop optimistes.
fix_too_many_births: >-
  Abaissez « r_max », ou vérifiez les taux de survie et l’âge à la première mise bas.
flag_unstable_mnpl: >-
  ces traits d’histoire de vie n’admettent pas un MNPL aussi élevé que {share:share} de la capacité
  de charge : la population modélisée oscille alors, même sans mortalité.
fix_unstable_mnpl: Abaissez « mnpl ».
title_changes: Changements depuis l’évaluation précédente
