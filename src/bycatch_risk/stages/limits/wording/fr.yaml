title: Limites de mortalité
verdict: '{term} {clauses}.'
is_exceeded: dépasse probablement {rules}
is_at_risk: pourrait dépasser {rules}
is_within: est très probablement sous {rules}
every_limit: chaque limite examinée
without_bycatch: la mortalité annuelle ne devrait pas dépasser {limits}.
  Aucune estimation de la mortalité n’a été fournie pour comparaison.
under: '{limit} selon {rule}'
many: La mortalité dépasse probablement au moins une limite dans {over}
  cas sur {total}.
many_without_bycatch: Des limites ont été calculées pour {total} cas. Aucune
  estimation de la mortalité n’a été fournie pour comparaison.
size: Les limites reposent sur une abondance de {count} ({detail}), avec
  une estimation minimale de la population (Nmin) de {nmin}.
weakest: Parmi les sources d’erreur prises en compte, celle qui contribue
  le plus à l’incertitude est {input}.
input_r_max: le taux d’accroissement
input_abundance: l’abondance
input_bycatch: la mortalité
catch_over: les captures accidentelles de {year:year} ({catch}) dépassent
  toutes les limites.
catch_under: les captures accidentelles de {year:year} ({catch}) sont sous
  toutes les limites.
catch_mixed: les captures accidentelles de {year:year} ({catch}) dépassent
  certaines limites.
catch_across: les captures accidentelles de {year:year} ({catch}) pourraient
  dépasser certaines limites.
key_caption: Limites, en morts par an.
key_caption_risks: Limites, en morts par an, et probabilité que la mortalité
  dépasse chacune d’elles.
method: Chaque règle convertit l’abondance en une limite annuelle, et répond
  à son propre objectif. N est la meilleure estimation de l’abondance, c’est-à-dire
  la valeur indiquée ou issue d’un recensement, ou la médiane a posteriori
  d’un modèle de population.
rules_caption: Règles de calcul des limites de mortalité, et leurs objectifs.
rule: Règle
formula: Limite annuelle
objective: Objectif
method_nmin: 'L’estimation minimale de la population Nmin est le 20e centile
  de l’abondance. Avec un modèle de population, elle est tirée de la loi
  a posteriori. Avec une estimation et son CV, elle se calcule comme suit,
  où u = 0,842 :'
nmin_equation: N min est N fois l’exponentielle de moins u fois l’écart-type
  sur l’échelle logarithmique.
method_pbr: le prélèvement biologique potentiel (Wade 1998) utilise un taux
  d’accroissement maximal Rmax de {rate} et un facteur de rétablissement
  F de {factor}.
pbr_equation: Le PBR est N min fois la moitié de R max fois le facteur de
  rétablissement.
method_growth: Les valeurs critiques R, R/2 et R/4 utilisent la médiane
  de rmax. Leur probabilité de dépassement provient de tirages conjoints
  de la mortalité, de l’abondance et de rmax, et un rmax négatif n’autorise
  aucune mortalité.
method_fixed: Une règle qui n’utilise pas le rmax propre à la population
  fixe un nombre unique d’animaux, et la probabilité indiquée est celle
  que la mortalité dépasse ce nombre. Pour une règle exprimée en part de
  N, la probabilité est aussi calculée sur des tirages de l’abondance réelle,
  et la plus élevée des deux est présentée.
method_verdicts: « Dépasse probablement » correspond à une probabilité de
  dépassement d’au moins 50 %, « pourrait dépasser » à une probabilité de
  10 % à 50 %, et « très probablement sous la limite » à moins de 10 %.
  Ce dernier verdict est suspendu, et déclaré indéterminé, s’il ne résiste
  pas à une hypothèse alternative compatible avec les mêmes données. Un
  verdict alarmant est atténué si la mortalité a baissé depuis.
limit: Limite
limit_word: limite
limit_of: Limite {rule}
percent: Part de N
verdict_header: Verdict
exceeded: probablement dépassée
at_risk: peut-être dépassée
within: très probablement respectée
limit_inputs_caption: Données d’entrée des limites. La mortalité est la
  moyenne annuelle, et rmax est la médiane.
abundance_source: Source de N
abundance: Abondance
nmin: Nmin
r_max_source: Source de rmax
r_max: rmax
bycatch_source: Source de la mortalité
bycatch: Mortalité
limits_caption: Chaque limite, en part de l’abondance et en morts par an.
limits_in_force_caption: Limites en vigueur et nouvelles limites, en morts
  par an.
old_abundance: Ancien N
old_nmin: Ancien Nmin
in_force: Limite en vigueur
new_limit: Nouvelle limite
change: Variation
past_catches_caption: Captures accidentelles d’années isolées, comparées
  à l’estimation ponctuelle de chaque limite.
catch: Captures accidentelles
certainly_over: Dépassées par la valeur basse
possibly_over: Dépassées par la seule valeur haute
uncertainty_caption: Part de chaque donnée d’entrée dans l’incertitude du
  rapport entre la limite et la mortalité (indices de Sobol du premier ordre
  de son rang, ramenés à 100 %). Les différences entre scénarios ne sont
  pas incluses.
best_estimate: Meilleure estimation
abundance_caption: Distribution de l’estimation d’abondance.
abundance_alt: Histogramme de l’abondance, autour de {sizes} animaux.
against_caption: Mortalité et limites. Une limite située à gauche de la
  mortalité est dépassée.
against_bars: Les barres sont des intervalles à 95 %, issus de l’incertitude
  sur l’accroissement et l’abondance.
against_alt: Limites figurées par des points, face à une bande de mortalité
  annuelle. Le dépassement est probable pour {over} {over:limite|limites}
  sur {total}.
bycatch_interval: Mortalité, intervalle à 95 %
bycatch_mean: Mortalité moyenne
reported: Mortalité déclarée
mortality_caption: Mortalité déclarée récente et limites.
mortality_alt: Barres de mortalité annuelle, atteignant au plus {highest},
  avec les limites figurées par des lignes.
flag_abundance_exact: aucune erreur n’est indiquée pour l’abondance, si
  bien que les limites ne comportent aucune marge pour son incertitude.
is_undetermined: ne peut être déclarée sous {rules}
cannot_tell: les données ne permettent pas de dire si la mortalité est sous
  {rules}.
the_limits: les limites examinées
undetermined: indéterminé
many_undetermined: Dans {count} cas, les données ne permettent pas de conclure
  pour au moins une limite.
size_rejected: Ces limites reposent sur un modèle de population que les
  recensements contredisent, et ne doivent pas être utilisées.
stocks_surveyed_in: Les limites reposent sur des estimations d’abondance
  dont les derniers recensements datent de {years}.
stable: 'Les auteurs supposent que l’abondance est stable : {reason}'
outcome_chance: Dans cette hypothèse, la probabilité de dépasser {rule:rule} ({limit:count})
  est de {chance:probability}.
outcome_margin: Un déclin de {share:share} de l’abondance ramènerait {rule:rule}
  au niveau de la mortalité actuelle.
flag_abundance_error: la probabilité de dépasser {rule:rule} est de {stated_chance:probability}
  si l’estimation d’abondance est exacte, et de {chance:probability} compte
  tenu de son erreur. Le verdict retient la valeur la plus élevée.
outcome_chances: Dans cette hypothèse, la probabilité de dépasser {rule:rule}
  ({limit:count}) est de {chance:probability}, et celle de dépasser {other_rule:rule}
  ({other_limit:count}) de {other_chance:probability}.
flag_minimum_count: l’abondance est un décompte minimal, si bien que l’abondance
  réelle et la limite peuvent être plus élevées.
us_import: les dispositions américaines sur les importations
ospar: la règle d’OSPAR
under_regime: selon {regime}, {figures}.
strategic_yes: 'en droit américain, le stock est stratégique : {figures}.'
strategic_no: 'en droit américain, le stock n’est pas stratégique : {figures}.'
strategic_undetermined: les données ne permettent pas de dire si le stock
  est stratégique en droit américain. D’après les chiffres fournis, {figures}.
strategic_listed: en droit américain, le stock est stratégique parce qu’il
  est {status}. Actuellement, {figures}.
against: la mortalité annuelle moyenne est de {deaths}, et {rule} est de
  {limit}
only_limit: '{rule} est de {limit}, et la mortalité est inconnue'
nothing_known: ni l’abondance ni la mortalité ne sont connues
critical: la mortalité annuelle moyenne est de {deaths}, et l’abondance
  est inconnue. Cette mortalité n’est sous la limite que si l’estimation
  minimale de la population (Nmin) atteint au moins {size}
goal_met: Les pêcheries prélèvent {share} du PBR, ce qui respecte l’objectif
  de taux de mortalité nul (10 % au plus).
goal_not_met: Les pêcheries prélèvent {share} du PBR, ce qui ne respecte
  pas l’objectif de taux de mortalité nul (10 % au plus).
goal_undetermined: Les données ne permettent pas de dire si l’objectif de
  taux de mortalité nul est atteint.
category_I: 'Catégorie I (captures accidentelles fréquentes) : {fisheries}.'
category_II: 'Catégorie II (captures accidentelles occasionnelles) : {fisheries}.'
category_III: 'Catégorie III (captures accidentelles très improbables) :
  {fisheries}.'
category_exempt: 'Pêcheries exemptées, dont les captures accidentelles sont
  négligeables : {fisheries}.'
category_export: 'Pêcheries d’exportation, dont les captures accidentelles
  doivent rester sous la limite : {fisheries}.'
category_undetermined: Aucune catégorie ne peut être attribuée à {fisheries}.
stocks_over: La mortalité moyenne dépasse la limite pour {over} {over:stock|stocks}
  sur {total}. Les données ne permettent pas de conclure pour {unknown}
  {unknown:stock|stocks}.
stocks_strategic: En droit américain, on compte {strategic} {strategic:stock
  stratégique|stocks stratégiques}, {other} non {other:stratégique|stratégiques}
  et {unknown} de statut indéterminé.
indication_us_mmpa: Le statut juridique est donné à titre indicatif, et
  ne vaut pas décision d’une autorité.
indication_us_import: Ces résultats ne sont qu’indicatifs au regard des
  dispositions américaines sur les importations. La décision de l’autorité
  dépend aussi de la législation et des pièces du dossier.
indication_ospar: Ces résultats sont indicatifs, et ne constituent pas une
  conclusion d’OSPAR ou d’HELCOM.
legal_caption: Limite légale et mortalité annuelle moyenne, en nombre d’animaux.
legal_note: La loi compare les deux estimations ponctuelles. La probabilité
  intègre aussi l’incertitude sur la mortalité.
critical_note: Le Nmin critique est la plus petite valeur pour laquelle
  la mortalité serait sous la limite.
critical_nmin: Nmin critique
pbr_r_max: Rmax
factor: Facteur de rétablissement
deaths: Mortalité
strategic: Stratégique
goal: ZMRG
word_yes: oui
word_no: non
word_met: atteint
word_not_met: non atteint
word_undetermined: indéterminé
word_I: I
word_II: II
word_III: III
word_exempt: exemptée
word_export: exportation
fishery: Pêcherie
share_of_limit: Part de la limite
category: Catégorie
categories_caption: Captures accidentelles annuelles moyennes de chaque
  pêcherie, et sa catégorie pour ce seul stock. Un autre stock peut la placer
  dans une catégorie plus sévère.
status_unknown: de statut inconnu
status_endangered: en danger
status_threatened: menacé
status_depleted: appauvri
status_optimum: à son niveau de population optimal durable
taxon_cetacean: un cétacé
taxon_pinniped: un pinnipède
taxon_sirenian: un sirénien
taxon_otter: une loutre
method_standing: l’espèce est traitée comme {taxon}, et le stock est considéré
  comme étant {status}.
method_mpbr: le PBR modifié utilise un taux d’accroissement maximal Rmax
  de {rate} et un facteur de rétablissement F de {factor}.
method_us_mmpa: Selon la loi américaine sur la protection des mammifères
  marins (MMPA ; GAMMS 2023 ; 50 CFR 229.2), un stock est stratégique si
  sa mortalité d’origine humaine, blessures graves comprises, dépasse son
  PBR, ou s’il est classé (menacé ou en danger) ou appauvri. Sauf indication
  contraire, le facteur de rétablissement est de 0,1 pour un stock en danger.
  Sinon, il est de 0,5, abaissé à 0,48, 0,45 ou 0,4 si le CV de la mortalité
  moyenne dépasse 0,3, 0,6 ou 0,8. L’objectif de taux de mortalité nul (ZMRG)
  est atteint si les pêcheries prélèvent au plus 10 % du PBR. Une pêcherie
  relève de la catégorie I si elle prélève au moins 50 % du PBR. Elle relève
  de la catégorie III si l’ensemble des pêcheries en prélève au plus 10 %,
  ou si elle-même en prélève au plus 1 %. Toutes les autres pêcheries relèvent
  de la catégorie II.
method_us_import: Selon les dispositions américaines sur les importations
  (50 CFR 216.3 et 216.24(h), dans leur état de 2022 environ), la limite
  de captures accidentelles est le PBR. Sauf indication contraire, le facteur
  de rétablissement est de 0,1 pour un stock en danger. Sinon, il est de
  0,5, abaissé jusqu’à 0,4 si la mortalité est imprécise. Une pêcherie est
  exemptée si l’ensemble des pêcheries exportatrices prélève au plus 10 %
  de la limite, ou si elle-même en prélève au plus 1 %. Toutes les pêcheries
  sont supposées exporter.
method_ospar: OSPAR et HELCOM utilisent un PBR modifié, fixé pour qu’un
  stock atteigne 80 % de sa capacité de charge en 100 ans avec une probabilité
  de 80 %. Il est arrondi à l’entier inférieur.
outcome_legal: Avec un PBR de {limit:count}, le statut juridique du stock
  ou d’une pêcherie serait alors moins favorable.
flag_no_abundance: faute d’estimation d’abondance, aucune limite ne peut
  être fixée. Cela ne signifie pas que la limite est nulle.
flag_no_deaths: aucune estimation de la mortalité n’a été fournie. Cela
  ne signifie pas que la mortalité est nulle.
past_limit: Limite de l’année
history_caption: mortalité par source, et limite fixée chaque année.
present_caption: mortalité par source, et limite actuelle.
history_alt: Barres empilées de la mortalité annuelle, avec la limite figurée
  par une ligne. La mortalité moyenne est actuellement de {deaths}, et la
  limite de {limit}.
doubt_status_unstated: le facteur de rétablissement est celui d’un stock
  en danger, or un tel stock est stratégique, si faible que soit sa mortalité.
fix_status_unstated: Renseignez « limits.status ».
as_source: les limites
head_exceeded: '{term}, {mortality}, dépasse {likely} {rule}, qui est de
  {limit}.'
head_at_risk: '{term}, {mortality}, pourrait dépasser {rule}, qui est de
  {limit}. La probabilité de dépassement est de {probability}.'
head_within: '{term}, {mortality}, est très probablement sous {rule}, qui
  est de {limit}.'
head_unknown: les données ne permettent pas de dire si {term}, {mortality},
  est sous {rule}, qui est de {limit}.
head_over_any: '{term}, {mortality}, est probablement trop élevée.'
head_no_limit: aucune limite fiable ne peut être fixée, car {why}.
head_no_limit_alone: aucune estimation de la mortalité n’a été fournie,
  et aucune limite fiable ne peut être fixée, car {why}.
head_limit_alone: '{rule} est de {limit} {limit:animal|animaux} par an.
  Faute d’estimation de la mortalité, les données ne permettent pas de dire
  si la limite est respectée.'
head_no_size: l’abondance étant inconnue, les données ne permettent pas
  de dire si {term}, {mortality}, est soutenable.
head_critical: elle n’est sous {rule} que si l’estimation minimale de la
  population atteint au moins {size}.
head_many: sur les {total} stocks, {term} {clauses}.
count_exceeded: dépasse probablement {rule} dans {count} cas
count_at_risk: pourrait dépasser {rule} dans {count} cas
count_undetermined: ne peut être jugée dans {count} cas
count_within: est très probablement sous {rule} dans {count} cas
many_worst: le cas le plus grave est {stock}, avec {deaths} {deaths:mort|morts}
  par an pour une limite de {limit}.
many_closest: le stock le plus proche de sa limite est {stock}, avec {deaths}
  {deaths:mort|morts} par an pour une limite de {limit}.
aside_strategic_yes: en droit américain, le stock est stratégique.
aside_strategic_no: en droit américain, le stock n’est pas stratégique.
alarm_listed: le stock est stratégique en droit américain, car il est {status}.
alarm_exceeded: la mortalité dépasse probablement {rule}, qui est de {limit}.
alarm_at_risk: la mortalité pourrait dépasser {rule}, qui est de {limit}.
step_cut: Ramenez la mortalité annuelle sous {limit}, soit une réduction
  d’environ {share}.
step_narrow: Ne présumez pas que la limite est respectée. Réduisez la mortalité,
  ou estimez plus précisément {input}.
step_keep: Maintenez la mortalité annuelle sous {limit}, qui est un plafond
  et non une cible.
step_count: Estimez la mortalité annuelle, par exemple avec des observateurs
  embarqués, et comparez-la à la limite.
step_survey: Recensez la population. En attendant, ne présumez pas que sa
  mortalité est soutenable.
steps_exceeded: Ramenez la mortalité sous la limite pour {stocks}.
steps_at_risk: Réduisez la mortalité, ou estimez-la plus précisément, pour
  {stocks}.
steps_undetermined: Ne présumez pas que la mortalité est soutenable pour
  {stocks}, tant que les données restent lacunaires.
steps_within: Là où la mortalité est sous la limite, veillez à ce qu’elle
  y reste, et poursuivez le suivi de la mortalité et de l’abondance.
question: la mortalité est-elle sous {rule} ?
question_strategic: quel est le statut du stock en droit américain ?
topic: Sous la limite ?
basis: la probabilité de dépassement est de {probability}.
basis_none: aucune limite fiable ne peut être fixée.
basis_listed: il est {status}, ce qui le rend prioritaire.
by_growth_rate: 'La limite est une fourchette, car l’intervalle entre mises
  bas est inconnu : {limits}.'
also_exceeded: La mortalité dépasse probablement {rule} pour {stocks}.
bar_deaths: Mortalité moyenne
bar_other_deaths: Mortalité possible
bar_other_limit: Limite de précaution
bars_alt: Graphique des morts par an. {bars}.
legend_bad: Probablement au-dessus
legend_warn: Peut-être au-dessus
legend_unknown: Indéterminé
legend_good: En dessous
load_axis: Mortalité rapportée à la limite
stocks_axis: Stocks, dans l’ordre du tableau
load_caption: Mortalité de chaque stock rapportée à sa propre limite, avec
  les intervalles à 95 %.
load_alt: Points de la mortalité rapportée à la limite de chaque stock.
  La mortalité dépasse la limite pour {over} {over:stock|stocks} sur {total}.
key_in_part: Ce tableau ne présente qu’une partie des cas.
why_status_unstated: le stock est peut-être classé en danger
todo_status_unstated: indiquez le statut juridique du stock.
head_may_be_worse: le risque pourrait être plus élevé, car {why}.
step_goal: Réduisez les captures accidentelles pour tendre vers l’objectif
  de taux de mortalité nul, soit un dixième du PBR.
deaths_could_be: '{why}, et la mortalité réelle pourrait atteindre {deaths}
  {deaths:animal|animaux} par an'
limit_could_be: '{why}, et la limite pourrait n’être que de {limit}'
aside_borrowed: cette limite repose sur des taux de survie empruntés à d’autres
  espèces.
step_precaution: Par précaution, ramenez la mortalité annuelle
  à moins de {limit}. Par rapport à {deaths} {deaths:mort|morts} par an,
  la réduction est d’environ {share}.
topic_strategic: En droit américain
answer_strategic_yes: Stratégique
answer_strategic_no: Non stratégique
rule_at: '{rule} ({limit})'
head_many_no_deaths: une limite a été fixée pour chacun des {total} stocks.
  Faute d’estimation de la mortalité, les données ne permettent pas de dire
  si ces limites sont respectées.
bar_counted_deaths: Mortalité enregistrée
outcome_discounted: Tenir compte d’un éventuel déclin depuis lors abaisserait
  {rule:rule} à {limit:count}.
head_risen_over: '{term} est passée de {start_deaths:count} {start_deaths:animal|animaux}
  par an en {start_years} à {end_deaths:count} en {end_years}, et dépasse
  désormais {rule}, qui est de {limit}.'
head_risen_near: '{term} est passée de {start_deaths:count} {start_deaths:animal|animaux}
  par an en {start_years} à {end_deaths:count} en {end_years}, et pourrait
  désormais dépasser {rule}, qui est de {limit}.'
head_fallen_under: '{term} est tombée à environ {deaths:count} {deaths:animal|animaux}
  par an en {first_year:year}–{last_year:year}, et se situe sous {rule},
  qui est de {limit}.'
head_fallen_near: '{term} est tombée à environ {deaths:count} {deaths:animal|animaux}
  par an en {first_year:year}–{last_year:year}, mais pourrait encore dépasser
  {rule}, qui est de {limit}.'
head_mean: la moyenne pour {years} est de {deaths} par an.
step_fallen: Maintenez la mortalité annuelle sous {limit}, et poursuivez
  le suivi pour confirmer que la baisse est durable.
counted_minimum: La mortalité attribuée à {sources} est un décompte minimal.
counted_complete: La mortalité attribuée à {sources} a été fournie sans
  mesure d’incertitude, et son décompte est supposé complet.
counted_all_complete: La mortalité a été fournie sans mesure d’incertitude,
  et son décompte est supposé complet.
break_even: La limite serait dépassée si moins de {share:share} de ces morts
  étaient enregistrées.
doubt_limit_exceeded: >-
  les projections atteignent leur objectif à un niveau de mortalité qui dépasse {rule:rule}
  ({limit:count}). La limite prévaut, car elle tient compte d’erreurs que les projections ignorent.
why_limit_exceeded: la mortalité dépasse la limite, qui prévaut sur les
  projections
todo_limit_exceeded: ramenez la mortalité sous la limite.
step_survey_by: Recensez de nouveau la population d’ici {year:year}.
stocks_recent_rise: La mortalité annuelle est récemment passée au-dessus
  de sa moyenne pour {stocks}.
stocks_recent_fall: La mortalité annuelle est passée sous sa moyenne pour
  {stocks}.
stocks_complete: La mortalité fournie sans mesure d’erreur est supposée
  complète pour {stocks}.
stocks_break_even: 'La limite serait dépassée si la part des morts enregistrées
  était inférieure aux valeurs suivantes : {stocks}.'
term_us_mmpa: la mortalité d’origine humaine (blessures graves comprises)
term_us_import: la mortalité due à la pêche (blessures graves comprises)
amount: chiffrée à {deaths} {deaths:animal|animaux} par an
amount_in: estimée à {deaths} {deaths:animal|animaux} par an en {years}
amount_recorded: d’au moins {deaths} {deaths:animal|animaux} par an en {years}
  (cas enregistrés)
amount_unseen: estimée à zéro en {years} (aucune mort observée)
head_unknown_limit: les données ne permettent pas de dire si {term}, {mortality},
  est soutenable.
head_limit_doubted: la limite est peut-être trop élevée, car {why}.
head_nothing_known: ni l’abondance ni la mortalité n’étant connues, les
  données ne permettent pas de dire si la population court un risque.
the_limit: la limite
head_all_exceeded: '{term} dépasse probablement {rule} pour chacun des {total}
  stocks.'
head_all_at_risk: '{term} pourrait dépasser {rule} pour chacun des {total}
  stocks.'
head_all_undetermined: pour aucun des {total} stocks, les données ne permettent
  de dire si {term} est sous {rule}.
head_all_within: '{term} est très probablement sous {rule} pour chacun des
  {total} stocks.'
key_r_max: Accroissement maximal (Rmax)
key_recovery_factor: Facteur de rétablissement
key_per_year: par an
assumed_taxon: le taxon (cétacé)
assumed_status: le statut juridique (non menacé)
question_goal: respecte-t-on {rule} ?
question_others: la mortalité est-elle sous toutes les autres limites ?
question_exempt: toutes les pêcheries sont-elles exemptées des dispositions
  américaines sur les importations ?
basis_no_deaths: aucune estimation de la mortalité n’a été fournie.
basis_goal: les captures accidentelles moyennes représentent {share} du
  PBR, pour un objectif de 10 % au plus.
basis_strategic_yes: sa mortalité moyenne dépasse le PBR, ce qui le rend
  prioritaire.
basis_strategic_no: il n’est pas classé comme menacé, et sa mortalité moyenne
  est sous le PBR.
basis_strategic_undetermined: il est stratégique, donc prioritaire, si la
  mortalité dépasse le PBR ou s’il est classé comme menacé.
others_exceeded: elle dépasse probablement {rules}.
others_at_risk: elle pourrait dépasser {rules}.
others_undetermined: les données ne permettent pas de conclure pour {rules}.
others_within: elle est très probablement sous {rules}.
step_keep_lower: Maintenez la mortalité annuelle à moins de {lower}, un
  niveau de précaution plus bas que {limit}, car {why}.
step_other_limit: Ramenez la mortalité annuelle sous {limit}, un plafond
  plus bas que {main}.
picture_both: Estimations des recensements (à gauche), et mortalité annuelle
  comparée à la limite (à droite).
mortality_rate: La mortalité représente {share} de la population par an.
stocks_undated: Les limites reposent sur l’abondance indiquée pour chaque
  stock.
probability: Probabilité de dépassement
fix_abundance_exact: Indiquez son CV.
picture_one: Mortalité annuelle comparée à la limite.
picture_intervals: Les bandes et les barres d’erreur sont des intervalles
  à 95 %.
basis_recent_fall: la moyenne est plus élevée, car elle inclut les années
  antérieures à la baisse.
basis_recent_rise: la moyenne est plus basse, car elle inclut les années
  antérieures à la hausse.
aside_strategic_yes_by_mean: en droit américain, qui retient cette moyenne,
  le stock est stratégique.
aside_strategic_no_by_mean: en droit américain, qui retient cette moyenne,
  le stock n’est pas stratégique.
key_nmin: Estimation minimale (Nmin)
bar_recent_deaths: Mortalité récente
head_unknown_because: les données ne permettent pas de dire si {term} est
  soutenable. Elle est {mortality}, et {rule} est de {limit}, mais {why}.
answer_risen_over: Pas récemment
answer_fallen_under: Depuis peu
basis_assumed_unlisted: sa mortalité moyenne est sous le PBR, et il est
  supposé non classé comme menacé.
question_zmrg: les captures accidentelles sont-elles négligeables (objectif
  de taux de mortalité nul) ?
step_cut_minimum: Ramenez la mortalité annuelle sous {limit}, soit une réduction
  d’au moins {share}.
step_survey_now: Recensez de nouveau la population sans tarder.
key_recent: Morts par an, période récente
modelled_for: modélisée pour {year:year}
break_even_remote: La limite ne serait dépassée que si moins de {share:share}
  de ces morts étaient enregistrées.
step_hold: '{remedy} En attendant, ne laissez pas la mortalité dépasser son niveau actuel de {deaths}
  par an, et ne vous fiez pas à la limite.'
key_share: '{share:share} de {whole} pour tout le stock'
apportioned: Pour tout le stock, {rule} est de {whole}. La part de la juridiction est de {share:share},
  soit une limite de {limit}.
uncounted: Les morts de la source {sources:labels} ne sont pas comparées à la limite, bien qu’elles
  touchent la population.
counted_self_reported: Les morts de la source {sources} ont été déclarées par les pêcheurs, et
  sont un minimum.
flag_low_factor: le facteur de rétablissement de {value} est inférieur à 0,1, le minimum admis
  par le droit américain.
flag_fishery_unstated: la source {sources:labels} a été supposée être une pêcherie commerciale,
  et a reçu une catégorie.
fix_fishery_unstated: 'Sous « bycatch.sources », indiquez « fishery: true » ou « fishery: false ».'
doubt_deaths_elsewhere: seuls {share:share} du stock sont dans la juridiction, et la mortalité
  ailleurs est inconnue.
why_deaths_elsewhere: la mortalité hors de la juridiction est inconnue
todo_deaths_elsewhere: obtenez la mortalité dans le reste de l’aire de répartition du stock.
fix_deaths_elsewhere: 'Ajoutez ces morts comme source, avec « counted: false ».'
