introduction: Une valeur publiée est considérée comme reproduite si la nôtre
  se situe dans la tolérance indiquée.
counterparts: 'Les tableaux et figures publiés dans {name} correspondent
  aux nôtres comme suit : {pairs}.'
summary_caption: Nombre de valeurs publiées dans {name} qui sont reproduites,
  selon leur emplacement.
details_caption: Chaque valeur publiée en regard de la nôtre.
selected_caption: Valeurs publiées en regard des nôtres. Les valeurs non
  vérifiables sont omises et, pour un long tableau, seules les exceptions
  sont présentées.
where: Emplacement
basis: Comparé avec
from_run: cette évaluation
from_printed: ses propres chiffres publiés
reproduced: reproduite
differs: diffère
not_testable: non vérifiable
stand_in: 'non vérifiable : substitut'
tuned: 'non vérifiable : a servi au calage'
no_estimate: 'non vérifiable : pas d’estimation'
unexplained: (cause inconnue)
cause: Cause
case: Cas
quantity: Grandeur
published: Publiée
computed: La nôtre
tolerance: Tolérance
verdict: Verdict
truth_title: Estimations et vraies valeurs
truth_caption: Estimations en regard des vraies valeurs qui ont servi à
  simuler les données.
stage: Étape
truth: Vraie valeur
estimate: Estimation
inside: Dans l’intervalle
from_aside: une méthode modifiée
place: '{count} {count:valeur|valeurs} sur {total} dans « {where} »'
reproduces: 'Cette évaluation reproduit les valeurs suivantes, publiées
  dans {name} : {places}.'
none_reproduces: Aucune valeur publiée dans {name} n’est reproduite par
  la méthode telle qu’elle y est décrite.
does_not: 'Les valeurs suivantes ne sont pas reproduites :'
no_cause: La cause est inconnue.
untested_stand_in: 'Ces valeurs ne sont pas vérifiables, car elles dépendent
  d’un tableau dont seul un substitut inventé est disponible : {places}.'
untested_tuned: 'Ces valeurs ne sont pas vérifiables, car un paramètre a
  été calé pour les retrouver : {places}.'
untested_no_estimate: 'Ces valeurs ne sont pas vérifiables, car cette évaluation
  ne les estime pas : {places}.'
aside: Des méthodes modifiées ont aussi été appliquées, à seule fin d’expliquer
  les différences. Elles retrouvent {count} des {total} valeurs qui leur
  sont comparées.
truth_text: Les données sont simulées, donc les vraies valeurs sont connues.
  L’intervalle à 95 % contient la vraie valeur pour {inside} {inside:estimation|estimations}
  sur {total}.
place_whole: toutes les valeurs dans « {where} »
