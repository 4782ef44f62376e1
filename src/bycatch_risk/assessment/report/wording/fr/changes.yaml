opening: l’évaluation précédente portait sur {year:year}.
nothing_shared: >-
  les deux évaluations n’ont aucun chiffre clé ni verdict en commun. Elles portent peut-être sur des
  stocks différents.
same_verdicts: les verdicts sont les mêmes qu’auparavant.
same_figures: les chiffres clés sont les mêmes qu’auparavant, à l’erreur de Monte-Carlo près.
more_verdicts: '{count} {count:autre verdict a|autres verdicts ont} aussi changé.'
more_figures: '{count} {count:autre chiffre clé a|autres chiffres clés ont} aussi changé.'
rose: '{name} passe de {before} à {after}, en hausse.'
fell: '{name} passe de {before} à {after}, en baisse.'
verdict: le verdict sur {question} passe de « {before} » à « {after} ».
verdict_on: Verdict sur {question}
item: Chiffre ou verdict
before: Précédent
after: Actuel
caption: Chiffres clés et verdicts, dans l’évaluation précédente et dans celle-ci.
figure_bycatch_mean: la mortalité annuelle moyenne
figure_total_mean: la mortalité annuelle estimée, toutes sources confondues
figure_limit: '{rule:rule}'
figure_p_exceed: la probabilité de dépasser {rule:rule}
figure_abundance: l’abondance
figure_nmin: l’estimation minimale de la population (Nmin)
figure_recovery_factor: le facteur de rétablissement
figure_depletion_p50: l’abondance rapportée à la capacité de charge
figure_advised_deaths: la plus forte mortalité compatible avec l’objectif à long terme
figure_p_goal: la probabilité d’atteindre le but de l’analyse de viabilité
figure_r_max_p50: le taux de croissance maximal
figure_lambda: le taux de multiplication
figure_afr: l’âge de première reproduction
rule: '{rule:rule}'
rule_tested: '{rule:rule} comme règle de gestion'
category: la catégorie de {fishery}
question_strategic: le statut du stock en droit américain
question_zero_mortality_goal: l’objectif de taux de mortalité nul en droit américain
question_present: l’objectif à long terme
question_mnpl: l’état de la population
question_goal: le but de l’analyse de viabilité
question_a3: le critère A3 de l’UICN
question_mature_a3: le critère A3 de l’UICN pour les femelles matures
verdict_within: probablement sous la limite
verdict_at_risk: dépassement possible
verdict_exceeded: dépassement probable
verdict_undetermined: indéterminé
verdict_yes: stratégique
verdict_no: non stratégique
verdict_met: atteint
verdict_not_met: non atteint
verdict_missed: non atteint
verdict_over: au-dessus du MNPL
verdict_under: sous le MNPL
verdict_safe: robuste
verdict_fragile: échoue à un essai de biais
verdict_unsafe: échoue
verdict_none: non indiqué
verdict_exempt: exemptée
verdict_export: d’exportation
same_tables: Les tableaux d’entrée contiennent les mêmes données qu’auparavant.
table_new: Le tableau {file} est nouveau.
table_gone: Le tableau {file} n’est plus utilisé.
table_reread: >-
  Le fichier {file} est le même, mais d’autres réglages ou une autre version le lisent différemment.
renamed: '{file}, qui remplace {before},'
table_altered: Le tableau {file} {how}.
years_added: ajoute des données pour {years}
years_removed: retire les données de {years}
years_revised: révise les données de {years}
rows_differ: contient d’autres données
same_settings: Les réglages sont les mêmes qu’auparavant.
cases_added: 'Ces analyses sont nouvelles : {names}.'
cases_removed: 'Ces analyses ne sont plus réalisées : {names}.'
settings: >-
  Ces réglages diffèrent, y compris les valeurs par défaut qui découlent des données : {settings}.
setting: '{key} valait {before} et vaut maintenant {after}'
unset: non défini
same_release: >-
  Les deux évaluations ont utilisé la version {release} du logiciel, et aucune correction n’a donc
  joué.
other_release: >-
  L’évaluation précédente a utilisé la version {before} du logiciel, et celle-ci la version {after}.
corrections: >-
  Des corrections apportées depuis peuvent expliquer une partie du changement des chiffres clés :
  {corrections}.
no_correction: Aucune correction apportée depuis n’explique le changement d’un chiffre clé.
other_checks: >-
  Les versions diffèrent aussi par les hypothèses alternatives auxquelles un verdict doit résister,
  si bien qu’il peut changer à chiffres égaux.
year_new: La mortalité de {year:year} est estimée à {after}.
year_revised: L’estimation de {year:year} a été révisée de {before} à {after}.
averaged: La moyenne de la mortalité portait sur {before}, et porte maintenant sur {after}.
no_other_setting: Les autres paramètres sont les mêmes qu’auparavant.
on_page_one: >-
  {count} {count:verdict a|verdicts ont} changé depuis l’évaluation précédente, comme l’explique la
  section sur les changements.
figure_present_p_objective: la probabilité d’atteindre l’objectif à long terme
