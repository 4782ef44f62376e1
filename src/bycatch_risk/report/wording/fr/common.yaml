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
unprinted: Trop long pour être imprimé ; voir le classeur ou
no_findings: Aucun résultat n’a pu être calculé à partir de ces données.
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
calving_interval: Calving interval {years} {years:year|years}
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
animals_axis: Animaux
thousands_axis: Animaux (milliers)
lambda_axis: Taux de multiplication, λ (par an)
years_ahead: Années depuis le départ
from: d’après {stage}
from_survey: 'comptage de {year:year} : {mean} ; CV {cv}'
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
is_stand-in: 'Un substitut : ces chiffres sont inventés.'
is_simulated: Ces chiffres sont simulés.
rests_on_stand-in: D’après des données de substitution.
rests_on_simulated: Données simulées.
banner_stand-in: Utilise des données de substitution inventées
banner_simulated: 'Données simulées : population fictive'
caution_stand-in: 'Données de substitution : {files}. Ces chiffres ont été inventés
  pour tenir lieu de tableaux non publiés, et ne font qu’illustrer la méthode. Remplacez-les
  par les vrais tableaux.'
caution_simulated: 'Données simulées : {files}. Elles ne décrivent aucune population
  réelle. Remplacez-les par de vrais tableaux.'
provenance_text: Calculé avec {versions}, à partir de la graine {seed}. La même configuration,
  les mêmes tableaux et les mêmes versions donnent les mêmes chiffres. Le fichier
  estimates.csv contient les résultats non arrondis, chacun avec son erreur type de
  Monte-Carlo.
checksums_caption: Sommes de contrôle des fichiers d’entrée et des estimations.
stamp_stand-in: Tiré d’une analyse qui utilise des données inventées
stamp_simulated: Données simulées
every_year: chaque année
every_years: tous les {years} {years:an|ans}
some_stocks: 'L’étape « {step} » ne couvre qu’une partie des stocks des tableaux :
  {stocks}. Elle ne dit rien des autres.'
flag_no_input: L’étape « {step:title} » n’a pas été calculée, faute de résultat pour {stage:source}.
flag_borderline: un verdict est si proche de son seuil qu’il pourrait changer si l’on
  relançait la simulation. Davantage de simulations (« replicates ») pourraient trancher.
undetermined: indéterminé
doubt: Le doute, et ce qui le lèverait
effect: Effet
withholds: verdict suspendu
warns: mise en garde
doubts_caption: Doutes que soulèvent les données mêmes de l’évaluation. Un verdict
  rassurant qui ne résiste pas à l’un d’eux reste indéterminé.
from_count: 'décompte minimal de {year:year} : {count}'
title_options: Options
page_one: La réponse
status: État
annex: Annexe
question: Question
verdict: Réponse
basis: Les chiffres
status_caption: La réponse à chaque question.
more_stocks: Les cas les plus graves viennent en premier. La section Résultats en
  donne {count} de plus.
more_cautions: La section Diagnostics contient {count} {count:autre mise|autres mises}
  en garde.
see_why: Corrigez les points ci-dessous, puis relancez l’évaluation.
proviso_stand-in: 'D’après des données de substitution inventées, qui ne prouvent
  rien sur la population réelle :'
proviso_simulated: 'D’après des données simulées, et non une population réelle :'
model_written: Le texte fixe en français de ce rapport a été rédigé par un modèle
  de langage, et aucune personne ne l’a relu.
title_introduction: Introduction
title_discussion: Discussion
title_glossary: Glossaire
title_more_results: Autres tableaux et figures
title_comparison_rows: Valeurs publiées, ligne par ligne
by_authors: Cette évaluation a été réalisée par {names}.
licensed: 'Sa licence : {licence}.'
answer_yes: Oui
answer_no: Non
answer_likely: Très probable
answer_unlikely: Probablement pas
answer_perhaps: Pas garanti
answer_unknown: On ne sait pas
because: '{what}, car {why}.'
but: Mais {sentence}
tally: '{question} Sur les {total} stocks : {counts}.'
tally_part: « {answer} » pour {count}
no_limit_examined: Aucune limite de mortalité n’a été examinée.
cannot_judge: Cela ne suffit pas à dire si la population supporte la mortalité due
  à la pêche.
add_limits: 'Pour juger du risque lié à la pêche, faites estimer l’effectif de la
  population et sa mortalité annuelle (pour l’analyste : une section « limits »).'
not_shown_safe: '{remedy} D’ici là, ne laissez pas la mortalité augmenter, et ne tenez
  pas la population pour hors de danger.'
other_cases: Les autres stocks et scénarios figurent dans les tableaux.
growth_axis: Croissance (% par an)
namely: '{first} : {second}'
answer_surely_not: Presque sûrement pas
almost_certainly: presque certainement
probably: probablement
step_made_up: 'N’agissez pas sur la foi de ce rapport : il repose sur des données
  inventées. Avec des données réelles, il conseillerait ce qui suit.'
scenarios_differ: '{stage:title}: at least one verdict changes under the {count:scenario|scenarios}
  {names}.'
quoted: « {text} »
semicolon: ' ; '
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
