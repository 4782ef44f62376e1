title: Modèle de population
as_source: le modèle de population
finding: 'Le modèle estime l’abondance à {size} animaux au début de {year:year}
  (intervalle de crédibilité à 95 % : {interval}), avec un Nmin de {nmin}.'
stocks_under: 'Ces stocks sont probablement appauvris, c’est-à-dire sous
  le niveau de productivité nette maximale (MNPL) : {stocks}.'
stocks_over: 'Ces stocks sont très probablement au-dessus du niveau de productivité
  nette maximale (MNPL) : {stocks}.'
flagged_scenarios: '{count} des {total} autres scénarios du modèle de population
  {count:a|ont} suscité un avertissement, signalé sous le tableau correspondant.
  Les résultats principaux n’en dépendent pas.'
method: L’abondance N au début de chaque année suit un modèle logistique
  généralisé (IATTC 2009), avec un taux d’accroissement r, une capacité
  de charge K et une mortalité C. Sauf indication contraire, la population
  part de K la première année du tableau de mortalité, et la perte inexpliquée
  m et l’erreur de processus σ sont nulles. Le paramètre de forme z découle
  du niveau de productivité nette maximale (MNPL), qui est la part de K
  à laquelle la population gagne le plus d’animaux en un an.
dynamics_equation: Le N de l’année suivante est celui de l’année en cours,
  plus la production densité-dépendante, moins les morts.
method_errors: Les estimations I des recensements et la mortalité déclarée
  suivent des lois log-normales autour des vraies valeurs, chacune avec
  son propre CV. La capturabilité q vaut 1 pour un recensement absolu, et
  prend la valeur la mieux ajustée pour un indice relatif. Le biais δ vaut
  1 sauf indication contraire, et une mortalité sans CV est considérée comme
  exacte. L’éventuel CV additionnel des recensements s’ajoute en quadrature
  au CV de chacun. Si la mortalité est centrée, la mortalité réelle suit
  une loi log-normale dont la moyenne est la valeur déclarée.
errors_equation: Les logarithmes des recensements et des morts déclarées
  suivent des lois normales autour des logarithmes de leurs vraies valeurs,
  moins la moitié de la variance.
method_fits: L’ajustement bayésien utilise un échantillonnage préférentiel
  adaptatif, avec une loi a priori uniforme sur ln K sauf indication contraire.
  Il fournit les intervalles de crédibilité, Nmin (le 20e centile de N)
  et tout ce qu’utilisent les analyses suivantes. Un ajustement par maximum
  de vraisemblance (MV) sert de contrôle. Il maintient chaque paramètre
  dans les bornes de sa loi a priori, et donne l’écart-type de N par la
  méthode delta. La log-vraisemblance négative (NLL) omet les constantes,
  et l’AIC ne compte que les paramètres estimés.
settings_caption: Paramétrage du modèle de population.
mnpl: MNPL
r_prior: Loi a priori de r
other_settings: Autres paramètres
median_unbiased: recensements sans biais en médiane
known_mortality: mortalité connue exactement
process_error: erreur de processus de {sd}
dropped: sans les recensements de {years}
later: '{deaths} {deaths:mort|morts} par an après la fin du tableau'
r_changes: 'r₂ à partir de {year:year} : {prior}'
K_changes: 'K₂/K à partir de {year:year} : {prior}'
status_caption: État en début d’année, d’après l’ajustement bayésien. Nmin
  est l’estimation minimale de la population, et le MNPL est le niveau de
  productivité nette maximale.
abundance: Abondance
nmin: Nmin
depletion: Part de K
under_mnpl: Probabilité d’être sous le MNPL
nmin_caption: Nmin des dernières années, en nombre d’animaux.
fits_caption: Estimations par maximum de vraisemblance, avec N pour la dernière
  année, et Nmin selon les deux ajustements.
fits_caption_short: estimations par maximum de vraisemblance, et Nmin selon
  les deux ajustements.
scenarios_caption: sensibilité aux hypothèses du modèle. k est le nombre
  de paramètres estimés. ΔAIC est l’écart au cas de référence, et n’est
  donné que pour les ajustements aux mêmes données.
in_thousands: Les effectifs sont en milliers.
extra: Autres
ml_nmin: Nmin, MV
bayes_nmin: Nmin, bayésien
posterior_median: Médiane a posteriori
ml: Maximum de vraisemblance
survey: Recensement
index: Indice, mis à l’échelle
trajectory_caption: abondance estimée, et estimations des recensements avec
  leurs intervalles à 95 %.
trajectory_alt: Abondance ajustée par année, qui finit à {sizes} animaux,
  avec les recensements figurés par des points.
nmin_figure_caption: Nmin par année, d’après l’ajustement bayésien.
nmin_alt: Courbes de Nmin par année, qui finissent à {sizes} animaux.
not_comparable: AIC non comparable
aic_caption: ΔAIC par rapport au cas de référence (à gauche ; le plus bas
  est le meilleur) et Nmin (à droite), par scénario.
aic_alt: Barres de l’écart d’AIC et points de Nmin par scénario. Nmin est
  de {sizes} animaux.
diagnostics: Un ajustement est signalé s’il compte moins de 4 000 tirages
  effectifs, si l’erreur de Monte-Carlo sur Nmin dépasse 0,5 %, si quelques
  tirages concentrent une grande part du poids, ou si une estimation se
  trouve sur une borne. Il l’est aussi si la moitié au plus de ses points
  de départ atteignent le meilleur optimum, si le test du khi-deux sur ses
  résidus donne une valeur p inférieure à 0,01, ou si le rho de Mohn sort
  de la plage ±0,2.
checks_caption: Contrôles des poids d’importance, des valeurs initiales
  et des résidus.
ess: Tirages effectifs
nmin_error: Erreur de Monte-Carlo sur Nmin
largest_weight: Poids maximal
pareto_k: k de Pareto
starts: Points de départ concordants
fit_p: Valeur p du khi-deux
retrospective_caption: Analyse rétrospective, dans laquelle le modèle est
  réajusté sans les derniers recensements. Une erreur absolue moyenne normalisée
  (MASE) inférieure à 1 signifie que le modèle prédit un recensement retiré
  mieux que ne le fait le recensement précédent.
rho: Rho de Mohn
mase: MASE
inside: Recensements retirés compris dans leur intervalle à 95 %
no_retrospective: Une analyse rétrospective exige au moins quatre années
  de recensement et, dans chaque réajustement, un recensement absolu ou
  une loi a priori sur l’abondance. Elle est omise lorsque ces conditions
  ne sont pas remplies.
diagnostics_caption: diagnostics de l’ajustement.
diagnostics_alt: 'Graphiques de diagnostic d’un ajustement dont le taux
  d’accroissement est de {rate} : {panels}.'
panel_residuals: Résidus
panel_r_density: A priori et a posteriori
panel_profile: Profil de vraisemblance
panel_retrospective: Rétrospective
panel_hindcast: Recensements retirés
about_residuals: La plupart des résidus devraient se situer dans la bande
  grise, sans tendance.
about_r_density: Une loi a posteriori proche de la loi a priori signifie
  que les données renseignent peu sur r.
about_profile: Les valeurs de r situées sous la ligne pointillée forment
  son intervalle de confiance à 95 %.
about_retrospective: Chaque réajustement s’arrête à son dernier recensement.
about_hindcast: Chaque recensement retiré est prédit à partir des précédents.
residual_axis: Résidu (écarts-types)
r_axis: Taux d’accroissement r (par an)
prior: A priori
posterior: A posteriori
all_surveys: Tous les recensements
peel: Sans les derniers recensements
predicted: Prédiction, intervalle à 95 %
remaining: '{stock} ({share} de K)'
flag_negative_rates_dropped: '{share:share} des tables de survie ne donnent
  aucun accroissement. Le modèle de population les écarte, ce qui le rend
  plus optimiste.'
flag_no_positive_rates: le modèle de population n’a pas été ajusté, car
  les tables de survie ne donnent presque aucun taux d’accroissement positif.
flag_no_survivors: l’ajustement bayésien a échoué, car aucune population
  tirée des lois a priori ne survit à la mortalité déclarée.
flag_few_surveys: avec moins de trois années de recensement, le taux d’accroissement
  est davantage supposé qu’estimé.
flag_imprecise: le modèle de population n’a pas été calculé avec assez de
  précision ({draws} tirages effectifs, et une erreur de Monte-Carlo de
  {share:share}).
flag_heavy_weights: les résultats du modèle de population reposent sur un
  petit nombre de tirages, si bien que leur erreur peut être sous-estimée.
flag_overshoot: dans {share:share} des tirages, la population modélisée
  dépasse sa capacité de charge et oscille, ce qui est irréaliste.
flag_ml_failed: l’ajustement par maximum de vraisemblance a échoué.
flag_on_bound: la valeur la mieux ajustée pour {parameter:parameter} se
  trouve au bord de la plage autorisée, et dépend donc de cette plage plutôt
  que des données.
flag_undetermined: les données ne déterminent pas {parameter:parameter},
  si bien que sa loi a priori influe sur le résultat.
flag_not_converged: l’ajustement par maximum de vraisemblance n’a pas convergé.
flag_starts_disagree: le meilleur ajustement par maximum de vraisemblance
  n’est atteint que depuis {count} {count:point|points} de départ sur {total},
  et n’est donc pas fiable.
flag_poor_fit: les recensements s’écartent du modèle de population plus
  que leur précision annoncée ne le permet, si bien que les intervalles
  du modèle sont trop étroits.
flag_retrospective: l’estimation d’abondance change nettement quand on retire
  les derniers recensements, et le prochain pourrait donc la modifier encore.
flag_diagnostics_failed: le profil de vraisemblance ou l’analyse rétrospective
  n’a pas pu être calculé.
parameter_r: le taux d’accroissement
parameter_r_after: le taux d’accroissement ultérieur
parameter_K: la capacité de charge
parameter_K_factor: la variation de la capacité de charge
parameter_bias: le biais de la mortalité
parameter_size: l’abondance
centred_mortality: mortalité centrée sur les valeurs déclarées
parameter_start_depletion: la part initiale de K
parameter_unexplained_loss: la perte annuelle inexpliquée
parameter_extra_survey_cv: le CV additionnel des recensements
parameter: Paramètre
parameters_caption: Autres paramètres de l’ajustement bayésien. Un intervalle
  aussi large que la loi a priori signifie que les données renseignent peu
  sur le paramètre.
flag_deaths_inflated: le modèle de population situe la mortalité passée
  {share:share} au-dessus des valeurs déclarées, du seul fait que celles-ci
  sont imprécises. La mortalité comparée à une limite n’est pas majorée.
finding_rejected: Le modèle de population ne concorde pas avec les recensements,
  et n’estime donc ni l’abondance ni l’appauvrissement.
stocks_rejected: Le modèle ne concorde pas avec les recensements pour {stocks},
  et n’y estime donc ni l’abondance ni l’appauvrissement.
stocks_undetermined: 'Les données ne permettent pas de dire si ces stocks
  sont au-dessus du MNPL : {stocks}.'
shares_rest_on: Ces estimations supposent que chaque stock était {starts}.
from_unfished: à sa capacité de charge en {year:year}
from_stated: à {start} de sa capacité de charge en {year:year}
flag_falling_surveys: le déclin observé dans les recensements dépasse de
  {rate:rate} par an celui qu’explique la mortalité déclarée, si bien que
  certaines morts ne sont peut-être pas enregistrées.
doubt_unknown_start: le modèle de population suppose une mortalité nulle
  avant {year:year}, alors que {deaths:count} {deaths:animal était déjà
  tué|animaux étaient déjà tués} cette année-là.
outcome_any_start: Si la population est partie d’un niveau quelconque au-dessus
  de {share:share} de la capacité de charge, la probabilité qu’elle soit
  aujourd’hui sous le MNPL est de {chance:probability}.
fix_unknown_start: Ajoutez la mortalité antérieure, ou indiquez une loi
  a priori pour « start_depletion ».
doubt_mortality_table: le tableau de mortalité du modèle de population donne
  {deaths:count} {deaths:mort|morts} par an en {first_year:year}–{last_year:year}.
fix_mortality_table: Cherchez pourquoi les deux estimations de la mortalité
  diffèrent.
doubt_unexplained_loss: le modèle de population estime que le stock perd
  chaque année {rate:rate} de son effectif en plus de la mortalité déclarée,
  ce qui ferait au total {deaths:count} {deaths:mort|morts} par an.
fix_unexplained_loss: Déterminez si cette perte est d’origine humaine.
doubt_may_be_depleted: la population est estimée à {share:share} de la capacité
  de charge, mais la probabilité qu’elle soit sous le MNPL est de {chance:probability}.
fix_may_be_depleted: D’autres recensements permettraient de trancher, tout
  comme des lois a priori mieux étayées pour « r » et « start_depletion ».
flag_unknown_years: la mortalité due à certaines sources est inconnue pour
  une partie de la période {years}, et le modèle de population l’a donc
  imputée. Ses intervalles n’incluent pas cette erreur.
flag_minimum_deaths: le modèle de population tient pour complète la mortalité
  attribuée à {sources:labels}, alors qu’il s’agit d’un décompte minimal.
question: la population est-elle au-dessus de son niveau de productivité
  nette maximale ({mnpl} de la capacité de charge) ?
topic: Au-dessus du MNPL ?
head_under: 'la population est {likely} appauvrie : avec {size} animaux,
  elle est à environ {depletion} de la capacité de charge, sous le niveau
  de productivité nette maximale ({mnpl}).'
head_over: la population, d’environ {size} animaux, est très probablement
  au-dessus de son niveau de productivité nette maximale, et n’est donc
  pas appauvrie.
head_undetermined: les données ne permettent pas de dire si la population,
  d’environ {size} animaux, est appauvrie.
head_rejected: les données ne permettent d’estimer ni l’abondance de la
  population ni son appauvrissement.
alarm_stocks: 'ces stocks sont probablement appauvris : {stocks}.'
step_limits: Pour savoir quelle mortalité est soutenable, complétez l’évaluation
  par des limites de mortalité ou des projections.
key_caption: État des premiers stocks, sans les valeurs dont le verdict
  est suspendu.
checks_warn: l’ajustement par maximum de vraisemblance, qui ne sert qu’à
  contrôler le modèle de population, a suscité des avertissements. Ils sont
  signalés avec ses résultats.
picture_caption: Abondance estimée par un modèle de population ajusté aux
  recensements et à la mortalité connue.
text_doubted: Lorsqu’un verdict est suspendu, il ne faut pas se fier aux
  chiffres du modèle.
growth: 'le taux d’accroissement maximal est estimé à {median} par an (intervalle
  de crédibilité à 95 % : {interval}).'
growth_fixed: le taux d’accroissement maximal a été fixé à {median} par
  an.
text_scenarios: Le modèle a aussi été ajusté sous d’autres hypothèses.
text_sensitivity: Dans {count} {count:ajustement|ajustements} sous d’autres
  hypothèses, Nmin varie de {span}.
why_falling_surveys: les recensements montrent un déclin plus rapide que
  ne l’explique la mortalité connue
todo_falling_surveys: recherchez une mortalité non enregistrée.
why_poor_fit: les recensements varient plus que leur précision annoncée
  ne le permet
todo_poor_fit: vérifiez les méthodes de recensement, et tenez compte de
  la variation additionnelle dans l’évaluation.
why_unknown_start: la série de mortalité commence après le début de la pêcherie
todo_unknown_start: estimez la mortalité antérieure, par exemple à partir
  d’anciennes données d’effort de pêche.
why_mortality_table: un autre tableau de cette évaluation donne une mortalité
  plus élevée
todo_mortality_table: déterminez quelle estimation de la mortalité est la
  bonne.
why_unexplained_loss: la population perd plus d’animaux que ne l’explique
  la mortalité connue
todo_unexplained_loss: déterminez si cette perte est d’origine humaine.
why_may_be_depleted: sa capacité de charge est trop incertaine
todo_may_be_depleted: poursuivez les recensements, et reconstituez la mortalité
  des premières années.
step_depleted: une mortalité plus faible accélérerait le rétablissement.
doubt_prior_decides: les recensements ne montrent pas si la population peut
  s’accroître de plus de {rate:rate} par an, si bien que le résultat repose
  sur une hypothèse.
fix_prior_decides: Fondez la loi a priori de « r » sur les taux de survie
  et de natalité propres à la population.
why_prior_decides: les recensements ne montrent pas à quel rythme la population
  peut s’accroître
todo_prior_decides: mesurez les taux de survie et de natalité de la population.
flag_recent_trend_missed: en {first_year:year}–{last_year:year}, la mortalité
  connue implique une variation de {fitted_rate:change} par an dans le modèle
  de population, alors que les recensements indiquent {rate:change}.
why_recent_trend_missed: les recensements récents sont plus bas que ne l’explique
  la mortalité connue
todo_recent_trend_missed: recherchez une mortalité non enregistrée ou une
  perte d’habitat.
flag_prior_bound: la valeur estimée pour {parameter:parameter} bute sur
  une borne de sa loi a priori ({bound}), et dépend donc de cette borne
  plutôt que des données.
why_prior_bound: une loi a priori du modèle de population est trop étroite
  au vu des recensements
todo_prior_bound: réajustez le modèle avec une loi a priori plus large.
changed_capacity: cette part se rapporte à la capacité de charge depuis
  son changement en {year:year}. La population est à {share} de son effectif
  de {first_year:year}.
doubt_minimum_history: la mortalité passée attribuée à {sources:labels}
  est un décompte minimal, si bien que la population est peut-être plus
  appauvrie que ne l’indique le modèle.
fix_minimum_history: Indiquez le taux de détection sous « found ».
why_minimum_history: la mortalité enregistrée par le passé n’est qu’un minimum
todo_minimum_history: estimez la part des morts qui est détectée.
depletion_known: 'Si la population était {start}, elle est aujourd’hui à
  {depletion} de la capacité de charge (intervalle de crédibilité à 95 % :
  {interval}). La probabilité qu’elle soit sous le niveau de productivité
  nette maximale (MNPL, {mnpl} de K) est de {probability}.'
depletion_undetermined: 'Les données ne permettent pas de dire si la population
  est au-dessus de son niveau de productivité nette maximale (MNPL, {mnpl}
  de K). Le modèle la situe à {depletion} de la capacité de charge (intervalle
  de crédibilité à 95 % : {interval}) si elle était {start}, mais il ne
  faut pas se fier à cette estimation.'
abundance_in: Abondance en {year:year}
key_growth: Taux d’accroissement maximal
share_of_K: '{share} de K'
basis: l’estimation est de {depletion} de la capacité de charge. La probabilité
  d’être sous {mnpl} est de {probability}.
fix_negative_rates_dropped: Indiquez les taux propres à la population sous
  « life_tables.survival ».
fix_no_survivors: Élargissez la loi a priori de l’abondance ou de K.
fix_imprecise: Augmentez « stock_fit.replicates ».
fix_heavy_weights: Augmentez « stock_fit.replicates ».
fix_overshoot: Abaissez la borne supérieure de la loi a priori de r.
fix_undetermined: Des années de recensement supplémentaires seraient utiles.
fix_poor_fit: Tenez compte de l’erreur additionnelle avec une loi a priori
  pour « extra_survey_cv ».
fix_deaths_inflated: 'Pour supprimer cet effet, indiquez « mortality_error:
  centred ».'
fix_falling_surveys: Recherchez d’autres causes de mortalité, et laissez
  le modèle les estimer avec une loi a priori pour « unexplained_loss ».
fix_unknown_years: Ajoutez des estimations pour les années manquantes.
fix_minimum_deaths: Indiquez le taux de détection sous « found ».
fix_recent_trend_missed: Recherchez une hausse récente de la mortalité ou
  une perte d’habitat, et laissez le modèle l’estimer avec « unexplained_loss »,
  « r_change » ou « K_change ».
fix_prior_bound: Vérifiez si la loi a priori est trop étroite.
text_parameter: '{name} vaut {median} d’après le modèle (intervalle de crédibilité
  à 95 % : {interval} ; loi a priori : {prior}).'
growth_of_many: Les estimations médianes du taux d’accroissement maximal
  sont de {span} par an.
key_depletion: Part de la capacité de charge
