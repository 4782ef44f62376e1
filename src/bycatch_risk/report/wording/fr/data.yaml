caption: Tableaux d’entrée.
no_tables: Cette évaluation ne lit aucun tableau. Ses entrées sont les paramètres
  donnés dans la section Méthodes.
notes: 'Les éléments suivants ont été ignorés ou interprétés à la lecture
  des tableaux :'
contents: '{content}, d’après le fichier {file}.'
file: Fichier
content: Contenu
rows: Lignes
status: Statut
source: Source
kind_maturity: Maturité par âge
kind_survivorship: Courbes de survie
kind_sensitivity_cases: Cas de sensibilité
kind_rates: Captures par unité d’effort
kind_effort: Effort de pêche
kind_observer: Données des observateurs
kind_mortality: Mortalité par année
kind_catches: Captures d’années isolées
kind_limits_in_force: Limites en vigueur
kind_surveys: Recensements
kind_quantiles: Quantiles
kind_truth: Vraies valeurs
kind_published: Valeurs publiées
age: Âge (ans)
immature: Immatures
mature: Matures
species: Espèce
survivorship: Survie
afr: AFR
afr_sd: Écart-type de l’AFR
fishing_type: Type de pêche
mean: Taux moyen
max: Taux maximal
mode: Mode
year: Année
effort: Effort
stratum: Strate
observed_effort: Effort observé
total_effort: Effort total
deaths: Morts observées
stock: Stock
mortality: Morts
cv: CV
abundance: Abondance
series: Série
kind: Type
absolute: absolu
relative: relatif
count: décompte minimal
se: Erreur type
kind_hauls: Opérations de pêche observées
kind_fleet: Effort de la flottille
kind_estimates: Mortalité par source
kind_stocks: Taxon et statut des stocks
kind_past_limits: Limites des années antérieures
limit: Limite
serious_injuries: Dont blessures graves
