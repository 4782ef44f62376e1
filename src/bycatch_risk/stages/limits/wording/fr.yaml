title: Limites de mortalité
verdict: les captures accidentelles {clauses}.
clause_joint: ' ; elles '
is_exceeded: dépassent probablement {rules}
is_at_risk: risquent de dépasser {rules}
is_within: respectent très probablement {rules}
every_limit: chaque limite examinée
without_bycatch: le nombre de morts par an ne devrait pas dépasser {limits}. Aucun
  chiffre de captures accidentelles n’a été fourni pour comparer.
under: '{limit} selon {rule}'
many: Les captures accidentelles dépassent probablement au moins une limite dans {over}
  des {total} cas.
many_without_bycatch: Des limites ont été calculées pour {total} cas. Aucun chiffre
  de captures accidentelles n’a été fourni pour comparer.
size: environ {count} {count:animal|animaux}
size_in: environ {count} {count:animal|animaux} en {year:year}
size_only: Les limites reposent sur une population comptant {size}.
spread: ' (plausiblement entre {low} et {high})'
mortality: Les captures accidentelles sont d’environ {deaths} {deaths:animal|animaux} par
  an{spread}, soit {share} d’une population comptant {size}.
weakest: 'Parmi les erreurs prises en compte, ce qui rend la comparaison la plus incertaine :
  {input}.'
input_r_max: le taux de croissance de la population
input_abundance: l’effectif de la population
input_bycatch: le nombre de morts
catch_over: la mortalité de {year:year} ({catch}) dépasse toutes les limites.
catch_under: la mortalité de {year:year} ({catch}) respecte toutes les limites.
catch_mixed: la mortalité de {year:year} ({catch}) dépasse certaines des limites.
catch_across: la mortalité de {year:year} ({catch}) dépasse peut-être certaines des limites.
key_caption: Les limites, en morts par an.
key_caption_risks: Les limites, en morts par an, et la probabilité que les captures
  accidentelles dépassent chacune.
method: 'Chaque règle convertit l’abondance en une limite annuelle, et sert un objectif
  qui lui est propre. N est la meilleure estimation de l’abondance : le chiffre indiqué
  ou issu d’un comptage, ou la médiane d’un ajustement du stock.'
rules_caption: Les règles et leurs objectifs.
rule: Règle
formula: Limite annuelle
objective: Objectif
method_nmin: 'Nmin est le 20e centile de l’abondance. Pour un ajustement du stock,
  c’est celui de la loi a posteriori. Pour une estimation assortie d’un CV, il vaut,
  avec u = 0,842 :'
nmin_equation: N min est N fois l’exponentielle de moins u fois l’écart-type sur l’échelle
  logarithmique.
method_pbr: le prélèvement biologique potentiel (Wade 1998) suppose un taux de croissance
  Rmax de {rate} et un facteur de rétablissement F de {factor}.
pbr_equation: Le PBR est N min fois la moitié de R max fois le facteur de rétablissement.
method_growth: Les limites des règles R utilisent la médiane de rmax. Leur probabilité
  de dépassement associe des tirages des captures accidentelles, de l’abondance et
  de rmax ; un rmax négatif n’autorise aucune mort.
method_fixed: Une règle qui n’utilise pas le rmax propre à la population fixe un seul
  nombre d’animaux, et sa probabilité est celle que les captures accidentelles dépassent
  ce nombre. Pour une part de N, elle est aussi calculée sur des tirages de l’abondance
  réelle, et la pire des deux est présentée.
method_verdicts: « Dépasse probablement » signifie une probabilité de 50 % ou plus, « peut dépasser »
  de 10 % à 50 %, et « très probablement dans la limite » moins de 10 %. Ce dernier verdict est
  retenu, comme « indéterminé », s’il ne résiste pas à une alternative que permettent les mêmes
  données. Un verdict alarmant est atténué si la mortalité a baissé depuis.
limit: Limite
limit_word: limite
limit_of: Limite {rule}
chance: Probabilité de dépassement
percent: Part de N
verdict_header: Verdict
exceeded: probablement dépassée
at_risk: risque de dépassement
within: très probablement respectée
limit_inputs_caption: Ce sur quoi reposent les limites. Le cas échéant, les captures
  accidentelles sont une moyenne, en animaux par an, et rmax une médiane.
abundance_source: Source de N
abundance: Abondance
nmin: Nmin
r_max_source: Source de rmax
r_max: rmax
bycatch_source: Source des captures
bycatch: Captures accidentelles
limits_caption: Chaque limite, en part de la population et en morts par an.
limits_in_force_caption: Les limites en vigueur et les nouvelles, en morts par an.
old_abundance: Ancien N
old_nmin: Ancien Nmin
in_force: Limite en vigueur
new_limit: Nouvelle limite
change: Variation
past_catches_caption: Les captures d’années isolées face aux limites, réduites aux
  valeurs uniques ci-dessus.
catch: Captures
certainly_over: Leur valeur basse dépasse
possibly_over: Seule leur valeur haute dépasse
uncertainty_caption: Part de chaque entrée dans l’incertitude du rapport entre mortalité
  supportable et captures accidentelles (indices de Sobol d’ordre un de son rang,
  ramenés à 100 %). Les différences entre scénarios ne sont pas comptées.
best_estimate: Meilleure estimation
abundance_caption: Distribution de l’effectif de la population.
abundance_alt: Histogramme de l’effectif de la population, autour de {sizes} animaux.
against_caption: Les captures accidentelles face à chaque limite. Une limite située
  à gauche des captures est dépassée.
against_bars: Les barres sont des intervalles à 95 %, tirés de l’incertitude sur la
  croissance et l’abondance.
against_alt: 'Les limites, en points, face à une bande de captures accidentelles annuelles.
  Limites probablement dépassées : {over} sur {total}.'
bycatch_interval: Captures, intervalle à 95 %
bycatch_mean: Captures, moyenne
reported: Morts déclarées
mortality_caption: La mortalité déclarée récente face aux limites.
mortality_alt: Barres des morts par an, au plus {highest}, avec les limites en lignes.
flag_abundance_exact: 'l’effectif de la population est tenu pour exact : les limites
  n’ont donc aucune marge pour son incertitude. Indiquez son erreur (un CV).'
is_undetermined: ne peuvent pas, faute de preuve, être considérées comme respectant
  {rules}
cannot_tell: les données ne disent pas si les captures accidentelles respectent {rules}.
the_limits: les limites examinées
undetermined: indéterminé
many_undetermined: 'Cas où les données ne permettent pas de conclure pour au moins
  une limite : {count}.'
mortality_alone: Les captures accidentelles sont d’environ {deaths} {deaths:animal|animaux}
  par an{spread}.
none_seen: Les observateurs n’ont vu aucune mort, mais ont pu en manquer jusqu’à {high}
  par an.
size_rejected: Ces limites reposent sur un ajustement du stock que les comptages contredisent,
  et ne doivent pas être utilisées.
deaths_of: La mortalité est celle de {years}.
surveyed_in: Le dernier comptage date de {years}{since}.
stocks_surveyed_in: Les derniers comptages des stocks datent de {years}{since}.
stable: 'Les auteurs tiennent l’abondance pour stable : {reason}'
outcome_chance: La probabilité de dépasser {rule:rule} ({limit:animals} {limit:mort|morts} par
  an) est alors de {chance:probability}.
outcome_margin: Une baisse de {share:share} de la population ramènerait {rule:rule} au niveau
  de la mortalité actuelle.
flag_abundance_error: la probabilité de dépasser {rule:rule} est de {stated_chance:probability} si
  l’effectif est exactement celui estimé, et de {chance:probability} sachant qu’il peut être plus
  faible. Le verdict retient la pire ; un comptage plus précis réduirait l’écart.
assessed_in: ', pour une évaluation de {year:year}'
outcome_chances: La probabilité de dépasser {rule:rule} ({limit:animals} {limit:mort|morts} par
  an) est alors de {chance:probability}, et celle de dépasser {other_rule:rule} ({other_limit:animals}), de
  {other_chance:probability}.
flag_minimum_count: l’effectif de la population est un décompte minimal. Il peut être
  plus grand, et ses limites plus hautes ; un comptage complet le dirait.
us_import: les règles d’importation des États-Unis
ospar: la règle d’OSPAR
under_regime: 'selon {regime} : {figures}.'
strategic_yes: 'en droit américain, le stock est stratégique, car la mortalité est
  trop forte : {figures}.'
strategic_no: 'en droit américain, le stock n’est pas stratégique : {figures}.'
strategic_undetermined: les données ne disent pas si le stock est stratégique en droit
  américain. D’après les chiffres fournis, {figures}.
strategic_listed: en droit américain, le stock est stratégique, car il est {status} ;
  {figures}.
against: '{deaths} {deaths:animal meurt|animaux meurent} par an, alors que {rule}
  en autorise {limit}'
only_limit: '{rule} autorise {limit} {limit:mort|morts} par an, et la mortalité est
  inconnue'
nothing_known: ni l’effectif de la population ni sa mortalité ne sont connus
critical: '{deaths} {deaths:animal meurt|animaux meurent} par an, et l’effectif de
  la population est inconnu. Elle ne peut le supporter que si une estimation prudente
  de son effectif (Nmin) atteint au moins {size}'
goal_met: Les pêcheries prélèvent {share} de la limite, sans dépasser les 10 % qu’autorise
  l’objectif de mortalité quasi nulle.
goal_not_met: Les pêcheries prélèvent {share} de la limite, plus que les 10 % qu’autorise
  l’objectif de mortalité quasi nulle.
goal_undetermined: Les données ne disent pas si l’objectif de mortalité quasi nulle
  est atteint.
category_I: 'Catégorie I (morts fréquentes) : {fisheries}.'
category_II: 'Catégorie II (morts occasionnelles) : {fisheries}.'
category_III: 'Catégorie III (morts très peu probables) : {fisheries}.'
category_exempt: 'Pêcherie exemptée, sa mortalité étant trop faible pour compter :
  {fisheries}.'
category_export: 'Pêcherie d’exportation, dont la mortalité doit respecter la limite :
  {fisheries}.'
category_undetermined: Aucune catégorie ne peut être attribuée pour {fisheries}.
stocks_over: La mortalité dépasse la limite pour {over} des {total} stocks. Pour {unknown},
  les données ne permettent pas de conclure.
stocks_strategic: 'Stratégiques en droit américain : {strategic}. Non stratégiques :
  {other}. Indéterminés : {unknown}.'
indication_us_mmpa: Il s’agit d’une indication tirée des chiffres fournis, au regard
  de la loi américaine sur la protection des mammifères marins (MMPA), et non de la
  décision d’une autorité.
indication_us_import: Il s’agit d’une indication tirée des chiffres fournis, et non
  de la décision d’une autorité. Une décision sur les importations repose aussi sur
  des lois et des registres qu’aucun calcul ne montre.
indication_ospar: Il s’agit d’une indication tirée des chiffres fournis, et non d’une
  conclusion d’OSPAR ou d’HELCOM.
legal_caption: La limite réglementaire et la mortalité, en animaux par an.
legal_note: La limite est Nmin, une estimation prudente de l’effectif, multiplié par
  la moitié du taux de croissance Rmax et par un facteur de sécurité. La loi compare
  les deux chiffres ; la probabilité tient compte aussi de l’incertitude sur la mortalité.
critical_note: Le Nmin critique est le plus petit qui pourrait supporter cette mortalité.
critical_nmin: Nmin critique
pbr_r_max: Rmax
factor: Facteur
deaths: Morts
strategic: Stratégique
goal: Mortalité quasi nulle
word_yes: oui
word_no: non
word_met: atteinte
word_not_met: non atteinte
word_undetermined: indéterminé
word_I: I
word_II: II
word_III: III
word_exempt: exemptée
word_export: exportation
fishery: Pêcherie
share_of_limit: Part de la limite
category: Catégorie
categories_caption: Les morts par an de chaque pêcherie, et sa catégorie pour ce seul
  stock. Un autre stock peut la placer dans une catégorie plus sévère.
status_unknown: de statut inconnu
status_endangered: en danger
status_threatened: menacé
status_depleted: appauvri
status_optimum: dans sa plage optimale
taxon_cetacean: un cétacé
taxon_pinniped: un pinnipède
taxon_sirenian: un sirénien
taxon_otter: une loutre
method_standing: l’espèce est traitée comme {taxon}, et le stock est supposé {status}.
method_mpbr: le PBR modifié suppose un taux de croissance Rmax de {rate} et un facteur
  de rétablissement F de {factor}.
method_us_mmpa: Selon la loi américaine sur la protection des mammifères marins (GAMMS
  2023 ; 50 CFR 229.2), un stock est stratégique si l’ensemble de la mortalité d’origine
  humaine dépasse son PBR, s’il est inscrit comme menacé ou en danger, ou s’il est
  appauvri. Sauf indication contraire, le facteur de rétablissement est de 0,1 s’il
  est en danger, et sinon de 0,5, abaissé à 0,48, 0,45 ou 0,4 quand le CV de la mortalité
  moyenne dépasse 0,3, 0,6 ou 0,8. L’objectif de mortalité quasi nulle est atteint
  quand les pêcheries prélèvent au plus 10 % du PBR. Une pêcherie est en catégorie
  I à partir de 50 % du PBR ; en catégorie III si toutes les pêcheries réunies en
  prélèvent au plus 10 %, ou elle seule au plus 1 % ; et sinon en catégorie II.
method_us_import: Selon les règles d’importation des États-Unis (50 CFR 216.3 et 216.24(h),
  dans leur état de 2022 environ), la limite de captures accidentelles est le PBR.
  Sauf indication contraire, son facteur de rétablissement est de 0,1 si le stock
  est en danger, et sinon de 0,5, abaissé jusqu’à 0,4 si la mortalité est imprécise.
  Une pêcherie est exemptée si les pêcheries exportatrices réunies prélèvent au plus
  10 % de la limite, ou elle seule au plus 1 %. Toutes les pêcheries sont supposées
  exporter.
method_ospar: OSPAR et HELCOM utilisent un PBR modifié, fixé pour qu’un stock soit
  à 80 % de son effectif sans pêche d’ici 100 ans, avec une probabilité de 80 %. Il
  est arrondi vers le bas.
outcome_legal: Face à un PBR de {limit:animals}, la situation juridique du stock ou d’une
  pêcherie serait alors moins bonne.
largest_source: La principale source de mortalité est {source}, avec {share}.
flag_no_abundance: il n’y a pas d’estimation de l’effectif, donc aucune limite ne
  peut être fixée. Ce n’est pas une limite de zéro ; un comptage trancherait.
flag_no_deaths: aucun chiffre de mortalité n’a été fourni, ce qui ne veut pas dire
  qu’elle est nulle. Estimez-la.
past_limit: Limite fixée cette année-là
history_caption: morts par source, face à la limite fixée chaque année. Une barre
  omet toute source non suivie cette année-là.
present_caption: morts par source, face à la limite actuelle. Une barre omet toute
  source non suivie cette année-là.
history_alt: Barres empilées des morts par an, avec la limite en ligne. La moyenne
  actuelle est de {deaths}, et la limite de {limit}.
doubt_status_unstated: le facteur de rétablissement est celui d’un stock en danger,
  qui est stratégique si faible que soit sa mortalité.
fix_status_unstated: Indiquez son statut (« status »).
status_assumed: Quand aucun statut n’est indiqué, le stock est supposé n’être ni inscrit
  comme menacé ou en danger, ni appauvri.
as_source: le calcul des limites
head_exceeded: 'la mortalité dépasse {likely} la limite : {mortality}, pour une limite
  de {limit}.'
head_at_risk: 'la mortalité risque de dépasser la limite de {limit} par an, avec une
  probabilité de {chance} : {mortality}.'
head_within: 'la mortalité respecte très probablement la limite : {mortality}, pour une
  limite de {limit}.'
head_unknown: les données ne disent pas si la mortalité respecte la limite.
head_over_any: la mortalité dépasse probablement la limite.
head_as_given: selon une lecture, {mortality}, pour une limite de {limit} ; mais {why}.
head_no_limit: '{mortality}, mais aucune limite fiable ne peut être fixée, car {why}.'
head_no_limit_alone: aucun chiffre de mortalité n’a été fourni, et aucune limite fiable
  ne peut être fixée, car {why}.
head_limit_alone: la limite est de {limit} {limit:mort|morts} par an.
head_no_deaths: faute de chiffre de mortalité, les données ne disent pas si elle est
  respectée.
head_no_deaths_doubted: elle est peut-être trop haute, car {why} ; et faute de chiffre
  de mortalité, les données ne disent pas si elle est respectée.
head_no_size: l’effectif étant inconnu, les données ne disent pas si la population
  supporte cette mortalité.
head_critical: '{mortality}, ce qui ne respecte la limite que si l’effectif est d’au moins
  {size}.'
head_many: sur les {total} stocks, la mortalité {clauses}.
head_many_with: sur les {total} stocks, la mortalité {clauses} ; {worst}.
count_exceeded: dépasse probablement la limite pour {count}
count_at_risk: risque de dépasser la limite pour {count}
count_undetermined: ne peut être jugée pour {count}
count_within: respecte très probablement la limite pour {count}
many_worst: le cas le plus grave est {stock}, avec environ {deaths} {deaths:mort|morts}
  par an pour une limite de {limit}
many_doubted: un cas douteux est {stock}, avec environ {deaths} {deaths:mort|morts}
  par an pour une limite de {limit}
many_closest: le cas le plus serré est {stock}, avec environ {deaths} {deaths:mort|morts}
  par an pour une limite de {limit}
killed: '{who} environ {deaths} {deaths:animal|animaux} par an'
killed_up_to: '{who} environ {deaths} {deaths:animal|animaux} par an, et peut-être
  jusqu’à {high}'
killed_at_least: '{who} au moins {deaths} {deaths:animal|animaux} par an'
killed_unseen: aucune mort n’a été vue, mais on a pu en manquer jusqu’à {high} par
  an
aside_strategic_yes: en droit américain, le stock est « stratégique », donc prioritaire.
aside_strategic_no: en droit américain, le stock n’est pas « stratégique », c’est-à-dire
  prioritaire.
aside_strategic_undetermined: les données ne disent pas si le stock est « stratégique »
  en droit américain.
aside_goal_missed: en droit américain, le stock n’est pas « stratégique », mais l’objectif
  plus strict de mortalité quasi nulle, {limit} par an, n’est pas atteint.
alarm_listed: en droit américain, le stock est « stratégique », car il est {status}.
alarm_exceeded: la mortalité dépasse probablement {rule}, soit {limit} par an.
alarm_at_risk: la mortalité risque de dépasser {rule}, soit {limit} par an.
step_cut: 'Pour respecter la limite, ramenez la mortalité à {limit} par an ou moins :
  une baisse d’au moins {share}.'
step_narrow: Ne comptez pas sur le respect de la limite. Réduisez la mortalité, ou
  l’incertitude, surtout sur {input}.
step_keep: Ne laissez pas la mortalité dépasser {limit} par an, et continuez à compter
  les morts et la population.
step_count: Estimez la mortalité annuelle, par exemple avec des observateurs à bord,
  et comparez-la à cette limite.
step_survey: Faites un comptage de la population. D’ici là, ne tenez pas cette mortalité
  pour sans danger.
steps_exceeded: Ramenez la mortalité à la limite pour {stocks}.
steps_at_risk: Réduisez la mortalité, ou estimez-la plus précisément, pour {stocks}.
steps_undetermined: 'Ne tenez pas ces stocks pour hors de danger tant que les lacunes
  ci-dessous demeurent : {stocks}.'
steps_within: Là où la mortalité respecte la limite, veillez à ce que cela dure, et
  continuez à compter morts et animaux.
question: la mortalité respecte-t-elle {rule} ?
question_strategic: quel est son statut en droit américain ?
topic: Respectée ?
basis: '{limit} par an, pour {aim}.'
basis_chance: 'Probabilité de dépassement : {chance}.'
basis_none: aucune limite fiable ne peut être fixée.
basis_strategic: 'un stock stratégique est prioritaire : il est inscrit comme menacé
  ou en danger, appauvri, ou au-delà de son PBR.'
basis_listed: il est {status}, donc prioritaire si faible que soit sa mortalité.
by_growth_rate: 'La limite est une fourchette, car elle dépend de la fréquence des
  mises bas : {limits}.'
limit_is: La limite est {rule}, qui vise à {aim}.
also_exceeded: La mortalité dépasse probablement {rule} pour {stocks}.
bar_deaths: Morts
bar_other_deaths: Morts possibles
bar_other_limit: Limite possible
bars_caption: La mortalité doit rester sous la limite.
bars_limits_alone: Le maximum de morts qu’autorise chaque limite.
bars_interval: Un trait noir couvre ce qui est plausible.
bars_range: Une partie pâle est la fourchette d’une limite.
bars_doubt: Une barre hachurée montre ce que les mêmes données permettent aussi (voir
  plus bas).
bars_withheld: Ces chiffres sont douteux (voir plus bas).
bars_alt: Barres en animaux par an. {bars}.
legend_bad: Probablement au-dessus
legend_warn: Peut-être au-dessus
legend_unknown: On ne sait pas
legend_good: En dessous
load_axis: Mortalité en part de la limite
stocks_axis: Stocks, ordre du tableau
load_caption: La mortalité de chaque stock face à sa propre limite, qui vaut 100 %.
  Les traits couvrent les valeurs plausibles (intervalle à 95 %).
load_alt: Points de la mortalité en part de la limite de chaque stock. Ils sont au-dessus
  pour {over} des {total} stocks.
key_in_part: Ce tableau ne montre qu’une partie des cas.
text_law: Les chiffres réglementaires sont une indication, et non la décision d’une
  autorité.
text_categories: Chaque pêcherie est classée selon sa propre part de la limite.
text_in_brief: L’annexe résume les cas les plus graves.
text_limits: Chaque limite sert un objectif qui lui est propre.
text_figures: La mortalité est aussi représentée face aux limites.
text_in_force: Les nouvelles limites peuvent être comparées à celles en vigueur.
text_inputs: Chaque limite monte et baisse avec l’estimation de l’effectif.
why_status_unstated: le stock est peut-être inscrit comme en danger
todo_status_unstated: indiquez son statut juridique.
by_fishing: la pêche tue
by_people: les activités humaines tuent
all: tous
head_may_be_worse: le risque est peut-être plus élevé, car {why}.
step_goal: Pour l’objectif de mortalité quasi nulle, ramenez les morts dues aux pêcheries
  à {limit} par an, en commençant par celle qui tue le plus.
yearly: Morts par an
deaths_could_be: '{why}, et le vrai chiffre pourrait être de {deaths}'
limit_could_be: '{why}, et la limite pourrait n’être que de {limit}'
killed_rarely: '{who} environ un animal tous les {years} ans ({deaths} par an)'
aside_borrowed: cette limite repose sur des taux de survie empruntés à d’autres espèces,
  qui ne conviennent peut-être pas à celle-ci.
step_precaution: 'Pour respecter la limite même selon la pire lecture, la mortalité
  doit être de {limit} par an ou moins : une baisse de {share}.'
question_main: la mortalité respecte-t-elle la limite principale, {rule} ?
topic_strategic: En droit américain
answer_strategic_yes: Stratégique
answer_strategic_no: Non stratégique
rule_at: '{rule}, soit {limit} par an'
text_growth_rules: Dans les tableaux, les limites sans marge, de demi-croissance et
  du quart de croissance sont notées R, R/2 et R/4.
head_many_unknown: pour chacun des {total} stocks, les données ne permettent pas de savoir si
  les morts respectent la limite.
head_many_no_deaths: 'chacun des {total} stocks a sa limite ci-dessous, mais aucun chiffre de
  morts n’a été fourni : les données ne permettent pas de savoir si elles sont respectées.'
mortality_counted: Les morts comptées s’élèvent à {deaths} par an. Le nombre réel est inconnu.
bar_counted_deaths: Morts comptées, un minimum
outcome_discounted: Compte tenu du temps écoulé, {rule:rule} est de {limit:animals} {limit:mort|morts}
  par an.
head_risen_over: la mortalité est passée de {start_deaths:animals} par an en {start_years} à {end_deaths:animals}
  en {end_years}, et dépasse maintenant la limite de {limit}.
head_risen_near: la mortalité est passée de {start_deaths:animals} par an en {start_years} à {end_deaths:animals}
  en {end_years}, et peut maintenant dépasser la limite de {limit}.
head_fallen_under: la mortalité est descendue à environ {deaths:animals} par an depuis {first_year:year},
  soit moins que la limite de {limit}.
head_fallen_near: la mortalité est descendue à environ {deaths:animals} par an depuis {first_year:year},
  mais peut encore dépasser la limite de {limit}.
head_mean: la moyenne de {years} est de {deaths} par an.
step_fallen: Maintenez la mortalité sous {limit} par an, et poursuivez son suivi pour confirmer
  que la baisse dure.
counted_minimum: Les chiffres de {sources} sont un décompte minimal.
counted_complete: Les chiffres de {sources} n’ont pas d’erreur déclarée et ont été supposés complets.
counted_all_complete: Les chiffres de mortalité n’ont pas d’erreur déclarée et ont été supposés
  complets.
break_even: La limite serait dépassée si moins de {share:share} de ces morts sont enregistrées.
doubt_limit_exceeded: une projection atteint son objectif avec la mortalité actuelle, mais celle-ci
  dépasse {rule:rule} ({limit:animals} par an), qui tient compte d’erreurs que la projection ignore.
fix_limit_exceeded: La limite prévaut.
why_limit_exceeded: la mortalité dépasse la limite
todo_limit_exceeded: ramenez la mortalité à la limite.
step_survey_by: Comptez de nouveau la population d’ici {year:year}.
stocks_recent_rise: La mortalité annuelle est récemment montée au-dessus de sa moyenne pour {stocks}.
stocks_recent_fall: La mortalité annuelle est descendue sous sa moyenne pour {stocks}.
stocks_complete: Les chiffres de mortalité sans erreur déclarée ont été supposés complets pour
  {stocks}.
stocks_break_even: 'La limite serait dépassée si la part des morts enregistrées est inférieure
  à celle-ci : {stocks}.'
