title: Limites de mortalité
verdict: '{term} {clauses}.'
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
size: The limits rest on an abundance of {count} ({detail}), with a minimum population estimate
  (Nmin) of {nmin}.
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
size_rejected: Ces limites reposent sur un ajustement du stock que les comptages contredisent,
  et ne doivent pas être utilisées.
stocks_surveyed_in: The limits rest on abundance estimates whose latest surveys are from {years}.
stable: 'Les auteurs tiennent l’abondance pour stable : {reason}'
outcome_chance: If that is right, the probability of exceeding {rule:rule} ({limit:count}) is
  {chance:probability}.
outcome_margin: Une baisse de {share:share} de la population ramènerait {rule:rule} au niveau
  de la mortalité actuelle.
flag_abundance_error: la probabilité de dépasser {rule:rule} est de {stated_chance:probability} si
  l’effectif est exactement celui estimé, et de {chance:probability} sachant qu’il peut être plus
  faible. Le verdict retient la pire ; un comptage plus précis réduirait l’écart.
outcome_chances: If that is right, the probability of exceeding {rule:rule} ({limit:count}) is
  {chance:probability}, and that of exceeding {other_rule:rule} ({other_limit:count}) is {other_chance:probability}.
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
outcome_legal: With a PBR of {limit:count}, the legal status of the stock or of a fishery would
  then be worse.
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
as_source: le calcul des limites
head_exceeded: '{term}, {mortality}, {likely} exceeds {rule} of {limit}.'
head_at_risk: '{term}, {mortality}, may exceed {rule} of {limit}, with a probability of {probability}.'
head_within: '{term}, {mortality}, is very likely below {rule} of {limit}.'
head_unknown: the data cannot tell whether {term}, {mortality}, is below {rule} of {limit}.
head_over_any: '{term}, {mortality}, is probably too high.'
head_no_limit: no reliable limit can be set, because {why}.
head_no_limit_alone: aucun chiffre de mortalité n’a été fourni, et aucune limite fiable
  ne peut être fixée, car {why}.
head_limit_alone: '{rule} is {limit} {limit:animal|animals} a year. No estimate of mortality was
  given, so the data cannot tell whether the limit is met.'
head_no_size: abundance is unknown, so the data cannot tell whether {term}, {mortality}, is sustainable.
head_critical: it is below {rule} only if the minimum population estimate is at least {size}.
head_many: among the {total} stocks, {term} {clauses}.
count_exceeded: probably exceeds {rule} in {count}
count_at_risk: may exceed {rule} in {count}
count_undetermined: ne peut être jugée pour {count}
count_within: is very likely below {rule} in {count}
many_worst: le cas le plus grave est {stock}, avec environ {deaths} {deaths:mort|morts}
  par an pour une limite de {limit}
many_closest: le cas le plus serré est {stock}, avec environ {deaths} {deaths:mort|morts}
  par an pour une limite de {limit}
aside_strategic_yes: en droit américain, le stock est « stratégique », donc prioritaire.
aside_strategic_no: en droit américain, le stock n’est pas « stratégique », c’est-à-dire
  prioritaire.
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
basis: the probability of exceeding it is {probability}.
basis_none: aucune limite fiable ne peut être fixée.
basis_listed: il est {status}, donc prioritaire si faible que soit sa mortalité.
by_growth_rate: 'La limite est une fourchette, car elle dépend de la fréquence des
  mises bas : {limits}.'
also_exceeded: La mortalité dépasse probablement {rule} pour {stocks}.
bar_deaths: Morts
bar_other_deaths: Morts possibles
bar_other_limit: Limite possible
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
why_status_unstated: le stock est peut-être inscrit comme en danger
todo_status_unstated: indiquez son statut juridique.
head_may_be_worse: le risque est peut-être plus élevé, car {why}.
step_goal: Reduce bycatch towards the zero mortality rate goal, which is a tenth of the PBR.
deaths_could_be: '{why}, et le vrai chiffre pourrait être de {deaths}'
limit_could_be: '{why}, et la limite pourrait n’être que de {limit}'
aside_borrowed: cette limite repose sur des taux de survie empruntés à d’autres espèces,
  qui ne conviennent peut-être pas à celle-ci.
step_precaution: Meanwhile, as a precaution, bring annual mortality below {limit}. From {deaths}
  a year, that is a reduction of about {share}.
topic_strategic: En droit américain
answer_strategic_yes: Stratégique
answer_strategic_no: Non stratégique
rule_at: '{rule}, soit {limit} par an'
head_many_no_deaths: 'chacun des {total} stocks a sa limite ci-dessous, mais aucun chiffre de
  morts n’a été fourni : les données ne permettent pas de savoir si elles sont respectées.'
bar_counted_deaths: Morts comptées, un minimum
outcome_discounted: Allowing for a possible decline since then would lower {rule:rule} to {limit:count}.
head_risen_over: '{term} rose from {start_deaths:count} a year in {start_years} to {end_deaths:count}
  in {end_years}, and is now above {rule} of {limit}.'
head_risen_near: '{term} rose from {start_deaths:count} a year in {start_years} to {end_deaths:count}
  in {end_years}, and may now exceed {rule} of {limit}.'
head_fallen_under: '{term} has fallen to about {deaths:count} a year in {first_year:year}–{last_year:year},
  which is below {rule} of {limit}.'
head_fallen_near: '{term} has fallen to about {deaths:count} a year in {first_year:year}–{last_year:year},
  but may still exceed {rule} of {limit}.'
head_mean: la moyenne de {years} est de {deaths} par an.
step_fallen: Maintenez la mortalité sous {limit} par an, et poursuivez son suivi pour confirmer
  que la baisse dure.
counted_minimum: Les chiffres de {sources} sont un décompte minimal.
counted_complete: Les chiffres de {sources} n’ont pas d’erreur déclarée et ont été supposés complets.
counted_all_complete: Les chiffres de mortalité n’ont pas d’erreur déclarée et ont été supposés
  complets.
break_even: La limite serait dépassée si moins de {share:share} de ces morts sont enregistrées.
doubt_limit_exceeded: the projections meet their objective at the present mortality, but that
  mortality exceeds {rule:rule} ({limit:count}). The limit takes precedence, because it allows
  for errors that the projections leave out.
why_limit_exceeded: la mortalité dépasse la limite
todo_limit_exceeded: ramenez la mortalité à la limite.
step_survey_by: Comptez de nouveau la population d’ici {year:year}.
stocks_recent_rise: La mortalité annuelle est récemment montée au-dessus de sa moyenne pour {stocks}.
stocks_recent_fall: La mortalité annuelle est descendue sous sa moyenne pour {stocks}.
stocks_complete: Les chiffres de mortalité sans erreur déclarée ont été supposés complets pour
  {stocks}.
stocks_break_even: 'La limite serait dépassée si la part des morts enregistrées est inférieure
  à celle-ci : {stocks}.'
term_us_mmpa: human-caused mortality and serious injury
term_us_import: mortality and serious injury in fisheries
amount: given as {deaths} {deaths:animal|animals} a year
amount_in: estimated at {deaths} {deaths:animal|animals} a year in {years}
amount_recorded: recorded at {deaths} {deaths:animal|animals} a year in {years} (a minimum)
amount_unseen: estimated at zero in {years} (no deaths were observed)
head_unknown_limit: the data cannot tell whether {term}, {mortality}, is sustainable.
head_limit_doubted: the limit may be too high, because {why}.
head_nothing_known: neither abundance nor mortality is known, so the data cannot tell whether
  the population is at risk.
the_limit: the limit
head_all_exceeded: '{term} probably exceeds {rule} in each of the {total} stocks.'
head_all_at_risk: '{term} may exceed {rule} in each of the {total} stocks.'
head_all_undetermined: the data cannot tell whether {term} is below {rule} in any of the {total}
  stocks.
head_all_within: '{term} is very likely below {rule} in each of the {total} stocks.'
key_r_max: Maximum growth (Rmax)
key_recovery_factor: Recovery factor
key_per_year: per year
assumed_taxon: the taxon (cetacean)
assumed_status: the legal status (not listed)
question_goal: is {rule} met?
question_others: is mortality below all the other limits?
question_exempt: are all the fisheries exempt from the US import rule?
basis_no_deaths: no estimate of mortality was given.
basis_goal: mean bycatch is {share} of the PBR, and the goal is 10% or less.
basis_strategic_yes: its mean mortality exceeds the PBR, which makes it a priority for action.
basis_strategic_no: it is not listed, and its mean mortality is below the PBR.
basis_strategic_undetermined: it is strategic, or a priority for action, if mortality exceeds
  the PBR or if it is listed.
others_exceeded: it probably exceeds {rules}.
others_at_risk: it may exceed {rules}.
others_undetermined: the data cannot tell for {rules}.
others_within: it is very likely below {rules}.
step_keep_lower: Keep annual mortality below {lower}, a precautionary level that is lower than
  {limit} because {why}.
step_other_limit: Reduce annual mortality to below {limit}, which is lower than {main}.
picture_both: Survey estimates (left), and annual mortality against the limit (right).
mortality_rate: Mortality amounts to {share} of the population a year.
stocks_undated: The limits rest on the abundance that is stated for each stock.
probability: Probability of exceeding
fix_abundance_exact: Give its CV.
picture_one: Annual mortality against the limit.
picture_intervals: Shading and error bars show 95% intervals.
basis_recent_fall: the mean is higher, because it includes the years before the fall.
basis_recent_rise: the mean is lower, because it includes the years before the rise.
aside_strategic_yes_by_mean: under US law, which uses that mean, the stock is strategic.
aside_strategic_no_by_mean: under US law, which uses that mean, the stock is not strategic.
key_nmin: Minimum estimate (Nmin)
bar_recent_deaths: Recent mortality
head_unknown_because: the data cannot tell whether {term} is sustainable. It is {mortality}, and
  {rule} is {limit}, but {why}.
answer_risen_over: Not recently
answer_fallen_under: Only recently
basis_assumed_unlisted: its mean mortality is below the PBR, and it is assumed not to be listed.
question_zmrg: is bycatch insignificant (the zero mortality rate goal)?
step_cut_minimum: Reduce annual mortality to below {limit}, a reduction of at least {share}.
step_survey_now: Survey the population again soon.
key_recent: Recent deaths per year
modelled_for: modelled for {year:year}
break_even_remote: The limit would be exceeded only if fewer than {share:share} of such deaths
  are recorded.
