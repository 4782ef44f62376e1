title: Ajustement du stock
as_source: l’ajustement du stock
finding: The model estimates {size} animals at the start of {year:year} (95% credible interval
  {interval}), with an Nmin of {nmin}.
stocks_under: 'Probablement appauvris, sous un niveau sain : {stocks}.'
stocks_over: 'Très probablement à un niveau sain : {stocks}.'
flagged_scenarios: D’autres versions du modèle de population ont été essayées, et
  {count} sur {total} {count:a|ont} suscité une mise en garde. La réponse ne repose
  pas sur elles.
method: L’abondance N au début de chaque année suit un modèle logistique généralisé
  (IATTC 2009), avec un taux de croissance r, une capacité de charge K et une mortalité
  C. Sauf indication contraire, elle part de K la première année du tableau de mortalité,
  et la perte inexpliquée m et l’erreur de processus σ sont nulles. La forme z découle
  du niveau de productivité nette maximale (MNPL), la part de K à laquelle le stock
  gagne le plus d’animaux.
dynamics_equation: Le N de l’an prochain est celui de cette année, plus une production
  qui dépend de la densité, moins les morts.
method_errors: Les comptages I et les morts déclarées suivent des lois log-normales
  autour des vraies valeurs, chacun avec son CV. La capturabilité q vaut 1 pour un
  comptage absolu, et est à son optimum pour une série relative. Le biais δ vaut 1
  sauf indication contraire, et les morts sans CV sont connues exactement. Tout CV
  supplémentaire des comptages s’ajoute en quadrature à celui de chacun. Avec une
  mortalité centrée, la vraie mortalité est log-normale et a pour moyenne la mortalité
  déclarée.
errors_equation: Les logarithmes des comptages et des morts déclarées suivent des
  lois normales autour des logarithmes de leurs vraies valeurs, moins la moitié de
  la variance.
method_fits: L’ajustement par maximum de vraisemblance (MV) garde chaque paramètre
  dans la plage de sa loi a priori, et obtient l’écart-type de N par la méthode delta.
  L’ajustement bayésien, par échantillonnage préférentiel adaptatif, prend une loi
  uniforme sur ln K sauf indication contraire ; il fournit les intervalles, Nmin (le
  20e centile de N) et tout ce qu’utilisent les étapes suivantes. La log-vraisemblance
  négative (NLL) est sans constantes, et l’AIC ne compte que les paramètres estimés.
settings_caption: Réglages de chaque ajustement.
mnpl: MNPL
r_prior: Loi a priori de r
other_settings: Autres réglages
median_unbiased: comptages sans biais en médiane
known_mortality: mortalité connue exactement
process_error: erreur de processus {sd}
dropped: sans les comptages de {years}
later: '{deaths} {deaths:mort|morts} par an après la fin du tableau'
r_changes: 'r₂ à partir de {year:year} : {prior}'
K_changes: 'K₂/K à partir de {year:year} : {prior}'
status_caption: État en début d’année, d’après l’ajustement bayésien. Nmin est un
  chiffre prudent de l’abondance, et le MNPL l’effectif le plus productif.
abundance: Abondance
nmin: Nmin
depletion: Part de K
under_mnpl: Probabilité d’être sous le MNPL
nmin_caption: Nmin les dernières années, en animaux.
fits_caption: Estimations par maximum de vraisemblance, avec N la dernière année,
  et Nmin selon les deux ajustements.
fits_caption_short: estimations par maximum de vraisemblance, et Nmin selon les deux
  ajustements.
scenarios_caption: sensibilité aux hypothèses du modèle. k est le nombre de paramètres
  estimés. ΔAIC est l’écart à la référence, donné seulement quand la vraisemblance
  porte sur les mêmes données.
in_thousands: Les animaux sont en milliers.
extra: Autres
ml_nmin: Nmin, MV
bayes_nmin: Nmin, Bayes
posterior_median: Médiane a posteriori
ml: Maximum de vraisemblance
survey: Comptage
index: Indice, mis à l’échelle
trajectory_caption: abondance ajustée, et comptages avec leurs intervalles à 95 %.
trajectory_alt: Abondance ajustée par année, avec les comptages en points ; elle finit
  à {sizes} animaux.
nmin_figure_caption: Nmin par année, d’après l’ajustement bayésien.
nmin_alt: Courbes de Nmin par année, qui finissent à {sizes} animaux.
not_comparable: AIC non comparable
aic_caption: ΔAIC par rapport à la référence (à gauche ; plus il est bas, mieux c’est)
  et Nmin (à droite), par scénario.
aic_alt: Barres de l’écart d’AIC et points de Nmin par scénario. Nmin est de {sizes}
  animaux.
diagnostics: Un ajustement est signalé s’il a moins de 4 000 tirages effectifs, une
  erreur de Monte-Carlo sur Nmin supérieure à 0,5 %, quelques tirages qui portent
  une grande part du poids, une estimation sur une borne, au plus la moitié de ses
  points de départ au meilleur optimum, des résidus dont le p du khi-deux est inférieur
  à 0,01, ou un rhô de Mohn au-delà de ±0,2.
checks_caption: Contrôles des poids d’échantillonnage, des valeurs de départ et des
  résidus.
ess: Tirages effectifs
nmin_error: Erreur sur Nmin
largest_weight: Poids le plus fort
pareto_k: k de Pareto
starts: Départs concordants
fit_p: p du khi-deux
retrospective_caption: Réajustements sans les derniers comptages. Une erreur normalisée
  (MASE) inférieure à 1 signifie que le modèle prédit un comptage mis de côté mieux
  que ne le fait le comptage précédent.
rho: Rhô de Mohn
mase: MASE
inside: Comptages mis de côté dans leur intervalle à 95 %
no_retrospective: Une analyse rétrospective demande au moins quatre années de comptage
  et, dans chaque réajustement, un comptage absolu ou une loi a priori sur l’effectif.
  Les autres ajustements n’en ont pas.
diagnostics_caption: diagnostics de l’ajustement.
diagnostics_alt: 'Graphiques de diagnostic d’un ajustement au taux de croissance de
  {rate} : {panels}.'
panel_residuals: Résidus
panel_r_density: A priori et a posteriori
panel_profile: Profil de vraisemblance
panel_retrospective: Rétrospective
panel_hindcast: Comptages mis de côté
about_residuals: La plupart des résidus devraient se trouver dans la bande grise,
  sans tendance.
about_r_density: Une loi a posteriori semblable à la loi a priori signifie que les
  données disent peu de chose sur r.
about_profile: Les valeurs de r sous la ligne pointillée forment son intervalle à
  95 %.
about_retrospective: Chaque réajustement s’arrête à son dernier comptage.
about_hindcast: Chaque comptage mis de côté est prédit à partir des précédents.
residual_axis: Résidu (écarts-types)
r_axis: Taux de croissance r (par an)
prior: A priori
posterior: A posteriori
all_surveys: Tous les comptages
peel: Derniers comptages retirés
predicted: Prédiction, intervalle à 95 %
remaining: '{stock} (à {share} de son effectif sans pêche)'
flag_negative_rates_dropped: '{share:share} des tables de survie ne donnent aucune croissance.
  L’ajustement du stock les écarte, ce qui le rend plus optimiste. Les taux de survie
  propres à la population lèveraient le doute.'
flag_no_positive_rates: le stock n’a pas été ajusté, car les tables de survie ne donnent
  presque aucun taux de croissance positif.
flag_no_survivors: 'l’ajustement bayésien a échoué : aucune trajectoire tirée des
  lois a priori ne survit à la mortalité. Élargissez la loi a priori sur l’effectif
  du stock.'
flag_few_surveys: avec moins de trois années de comptage, le taux de croissance est
  plus supposé que mesuré. D’autres comptages permettraient de le mesurer.
flag_imprecise: le modèle de population n’a pas été calculé assez précisément ({draws}
  tirages effectifs, et une erreur de {share:share}). Augmentez son réglage « replicates ».
flag_heavy_weights: 'le modèle de population repose sur quelques-unes de ses simulations :
  son erreur est donc peut-être sous-estimée. Augmentez son réglage « replicates ».'
flag_overshoot: dans {share:share} des simulations, la population dépasse sa capacité et
  oscille, et le modèle est alors douteux. Permettez-lui moins de croissance.
flag_ml_failed: l’ajustement par maximum de vraisemblance a échoué.
flag_on_bound: 'la meilleure valeur pour {parameter:parameter} est au bord de la plage permise :
  c’est donc cette plage qui la fixe, et non les données.'
flag_undetermined: 'les données ne déterminent pas {parameter:parameter} : ce qui a été supposé
  à son sujet compte donc. D’autres années de comptage aideraient.'
flag_not_converged: l’ajustement par maximum de vraisemblance n’a pas convergé.
flag_starts_disagree: 'le meilleur ajustement par maximum de vraisemblance n’est atteint
  que depuis {count} des {total} points de départ : il est donc douteux.'
flag_poor_fit: 'les comptages s’écartent du modèle de population plus que leur précision
  annoncée ne le permet : ses fourchettes sont donc trop étroites. Tenez compte de
  cette erreur supplémentaire (pour l’analyste : extra_survey_cv, sous priors).'
flag_retrospective: 'l’estimation de l’effectif change nettement quand on retire les
  derniers comptages : le prochain pourrait donc la changer encore.'
flag_diagnostics_failed: le profil ou l’analyse rétrospective n’a pas pu être calculé.
parameter_r: le taux de croissance
parameter_r_after: le taux de croissance ultérieur
parameter_K: la capacité de charge
parameter_K_factor: la variation de la capacité de charge
parameter_bias: le biais sur la mortalité
parameter_size: l’abondance
centred_mortality: mortalité centrée sur celle déclarée
parameter_start_depletion: la part initiale de K
parameter_unexplained_loss: la perte annuelle inexpliquée
parameter_extra_survey_cv: le CV supplémentaire des comptages
parameter: Paramètre
parameters_caption: Autres paramètres de l’ajustement bayésien. Un intervalle qui
  couvre toute la loi a priori signifie que les données en disent peu de chose.
flag_deaths_inflated: 'le modèle de population suppose une mortalité passée supérieure
  de {share:share} à celle déclarée, du seul fait qu’elle est imprécise ; celle que l’on
  compare à une limite n’est pas relevée. Faites supprimer cet effet (pour l’analyste :
  « mortality_error: centred »).'
finding_rejected: 'Le modèle de population ne concorde pas avec les comptages : il
  ne donne donc ni l’effectif de la population ni son appauvrissement.'
stocks_rejected: 'Le modèle de population ne concorde pas avec les comptages, et ne
  donne donc ni effectif ni appauvrissement : {stocks}.'
stocks_undetermined: 'Les données ne disent pas si ces stocks sont à un niveau sain :
  {stocks}.'
shares_rest_on: Les parts de l’effectif sans pêche supposent {starts}.
from_unfished: un stock encore intact en {year:year}
from_stated: un stock à {start} de cet effectif en {year:year}
flag_falling_surveys: 'les comptages baissent de {rate:rate} par an de plus que ne l’explique
  la mortalité déclarée : des morts échappent peut-être aux relevés. Cherchez d’autres
  causes de mortalité, et faites-les estimer par le modèle (pour l’analyste : unexplained_loss,
  sous priors).'
doubt_unknown_start: the population model assumes no mortality before {year:year}, although {deaths:count}
  {deaths:animal was|animals were} already killed in that year.
outcome_any_start: En admettant une pêche antérieure (un départ à {share:share} de l’effectif
  sans pêche ou plus), la probabilité que la population soit aujourd’hui sous un niveau
  sain est de {chance:probability}.
fix_unknown_start: 'Ajoutez la mortalité antérieure, ou indiquez à quel point la
  population était déjà appauvrie (pour l’analyste : start_depletion).'
doubt_mortality_table: the mortality table of the population model gives {deaths:count} {deaths:death|deaths}
  a year in {first_year:year}–{last_year:year}.
fix_mortality_table: Cherchez pourquoi les deux chiffres de mortalité diffèrent.
doubt_unexplained_loss: the population model estimates that {rate:rate} of the stock is lost each
  year beyond the reported mortality, which would make {deaths:count} {deaths:death|deaths} a
  year in total.
fix_unexplained_loss: Cherchez si cette perte est d’origine humaine.
doubt_may_be_depleted: la meilleure estimation est de {share:share} de l’effectif sans pêche,
  mais la probabilité que la population soit sous un niveau sain est de {chance:probability}.
fix_may_be_depleted: 'D’autres comptages lèveraient le doute, ou une meilleure connaissance
  de sa croissance et de son passé (pour l’analyste : r et start_depletion).'
flag_unknown_years: pour certaines années ({years}), la mortalité due à tout ou partie
  des sources est inconnue, et le modèle de population a dû la compléter. Ses fourchettes
  n’incluent pas cette erreur ; des estimations pour ces lacunes y remédieraient.
flag_minimum_deaths: l’ajustement prend le décompte donné pour {sources:labels} pour la totalité
  de ces morts, alors que c’est un minimum. Indiquez la part retrouvée, sous « found ».
question: is the population above its maximum net productivity level ({mnpl} of carrying capacity)?
topic: Niveau sain ?
head_under: 'la population est {likely} appauvrie : ses {size} animaux font environ
  {depletion} de son effectif sans pêche, et le niveau sain commence à {mnpl}.'
head_over: the population, of about {size} animals, is very likely above its maximum net productivity
  level, and so is not depleted.
head_undetermined: les données ne disent pas si la population, d’environ {size} animaux,
  est à un niveau sain.
head_rejected: les données ne permettent de connaître ni l’effectif de la population
  ni son appauvrissement.
alarm_stocks: 'certains stocks sont probablement appauvris : {stocks}.'
step_limits: Pour savoir combien de morts peuvent être autorisées, ajoutez à l’évaluation
  une section « limits » ou « outlook ».
key_caption: L’état des premiers stocks, sans les chiffres qu’un doute fait écarter.
checks_warn: Un contrôle croisé du modèle de population a suscité des mises en garde.
  La réponse ne repose pas sur ce contrôle, mais faites lire par un statisticien les
  notes sous ses tableaux.
picture_caption: La population au fil des ans, selon un modèle ajusté aux comptages
  et à la mortalité connue. La courbe est celle du modèle, non un comptage.
text_doubted: Les chiffres de l’ajustement bayésien sont tout de même donnés, mais
  il ne faut pas s’y fier là où un doute subsiste.
growth: the maximum growth rate is estimated at {median} a year (95% credible interval {interval}).
growth_fixed: le taux de croissance maximal est fixé à {median} par an.
text_scenarios: L’ajustement a aussi été fait sous d’autres hypothèses.
text_sensitivity: Sous d’autres hypothèses, dans {count} {count:ajustement|ajustements},
  Nmin varie de {span}.
why_falling_surveys: les comptages baissent plus vite que ne l’explique la mortalité
  connue
todo_falling_surveys: cherchez les morts qui échappent aux relevés.
why_poor_fit: les comptages varient trop pour être fiables
todo_poor_fit: faites vérifier les méthodes de comptage, et tenir compte de leur dispersion
  dans l’évaluation.
why_unknown_start: les relevés de mortalité commencent après le début de la pêche
todo_unknown_start: faites estimer la mortalité antérieure, par exemple d’après d’anciens
  registres de pêche.
why_mortality_table: un autre tableau de l’évaluation donne plus de morts
todo_mortality_table: cherchez quel chiffre de mortalité est le bon.
why_unexplained_loss: il disparaît plus d’animaux que ne l’explique la mortalité connue
todo_unexplained_loss: cherchez si cette perte est d’origine humaine.
why_may_be_depleted: son effectif sans pêche est trop incertain
todo_may_be_depleted: poursuivez les comptages, et reconstituez la mortalité ancienne.
step_depleted: là où la population est appauvrie, réduire la mortalité hâterait son
  rétablissement.
doubt_prior_decides: 'les comptages ne disent guère si la population peut croître
  de plus de {rate:rate} par an : c’est donc une hypothèse qui décide.'
fix_prior_decides: 'Les taux de survie et de natalité propres à la population lèveraient
  le doute (pour l’analyste : la loi a priori de r).'
why_prior_decides: les comptages ne peuvent pas montrer à quel rythme la population
  peut croître
todo_prior_decides: mesurez ses taux de survie et de natalité.
flag_recent_trend_missed: in {first_year:year}–{last_year:year}, the known mortality implies a
  change of {fitted_rate:change} a year in the population model, but the surveys show {rate:change}.
why_recent_trend_missed: le modèle de population ne suit pas la tendance récente des comptages
todo_recent_trend_missed: cherchez ce qui a changé ces dix dernières années.
flag_prior_bound: 'l’estimation du paramètre ({parameter:parameter}) bute sur une borne de sa
  loi a priori ({bound}) : c’est cette borne, et non les données, qui la fixe. Vérifiez si la
  loi a priori est trop étroite.'
why_prior_bound: une loi a priori du modèle de population est trop étroite pour les comptages
todo_prior_bound: faites ajuster de nouveau le modèle avec une loi a priori plus large.
changed_capacity: cette proportion se rapporte à la capacité de charge depuis {year:year} ; la
  population est à {share} de son effectif de {first_year:year}.
doubt_minimum_history: 'les morts passées dues à {sources:labels} sont un décompte minimal : la
  population peut être plus réduite que ne le montre le modèle.'
fix_minimum_history: Indiquez la part qui est retrouvée, sous « found ».
why_minimum_history: les morts passées qui ont été comptées ne sont qu’un minimum
todo_minimum_history: estimez quelle part des animaux morts est retrouvée.
depletion_known: If the population was {start}, it is now at {depletion} of carrying capacity
  (95% credible interval {interval}). The probability that it is below the maximum net productivity
  level (MNPL, {mnpl} of K) is {probability}.
depletion_undetermined: The data cannot tell whether the population is above its maximum net productivity
  level (MNPL, {mnpl} of K). The model puts it at {depletion} of carrying capacity (95% credible
  interval {interval}) if it was {start}, but that estimate should not be relied on.
abundance_in: Abundance in {year:year}
key_growth: Maximum growth rate
share_of_K: '{share} of K'
basis: the estimate is {depletion} of carrying capacity. The probability that it is below {mnpl}
  is {probability}.
fix_negative_rates_dropped: State the population's own rates under “life_tables.survival”.
fix_no_survivors: Widen the prior on abundance or on K.
fix_imprecise: Raise “stock_fit.replicates”.
fix_heavy_weights: Raise “stock_fit.replicates”.
fix_overshoot: Lower the upper end of the prior on r.
fix_undetermined: More years of surveys would help.
fix_poor_fit: Allow for the additional error with a prior on “extra_survey_cv”.
fix_deaths_inflated: 'To remove this effect, set “mortality_error: centred”.'
fix_falling_surveys: Look for other causes of death, and let the model estimate them with a prior
  on “unexplained_loss”.
fix_unknown_years: Add estimates for the missing years.
fix_minimum_deaths: State the detection rate under “found”.
fix_recent_trend_missed: Look for a recent rise in mortality or a loss of habitat, and let the
  model estimate it with “unexplained_loss”, “r_change” or “K_change”.
fix_prior_bound: Check whether the prior is too narrow.
text_parameter: '{name} is estimated at {median} (95% credible interval {interval}; prior: {prior}).'
growth_of_many: The median estimates of the maximum growth rate are {span} a year.
key_depletion: Share of carrying capacity
