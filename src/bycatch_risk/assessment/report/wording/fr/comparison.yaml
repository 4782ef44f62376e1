introduction: A published value counts as reproduced if our value lies within its stated tolerance.
counterparts: 'Correspondances entre {name} et ce rapport : {pairs}.'
summary_caption: Verdicts sur les valeurs publiées dans {name}, selon l’endroit où
  elles figurent.
details_caption: Chaque valeur publiée face à la nôtre.
selected_caption: Les valeurs publiées face aux nôtres. Celles qui ne sont pas vérifiables
  sont omises et, pour un long tableau, seules les rares différences sont listées.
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
truth_title: Les estimations face aux vraies valeurs
truth_caption: Les estimations, à côté des vraies valeurs qui ont servi à simuler
  les données.
stage: Étape
truth: Vraie valeur
estimate: Estimation
inside: Vraie valeur incluse
from_aside: une méthode modifiée
place: '{count} {count:valeur|valeurs} sur {total} dans « {where} »'
reproduces: 'Ce qui est reproduit parmi les valeurs publiées dans {name} : {places}.'
none_reproduces: Aucune valeur publiée dans {name} n’est reproduite par la méthode
  telle qu’elle y est décrite.
does_not: 'Ce qui ne l’est pas, et pourquoi :'
no_cause: La cause est inconnue.
untested_stand_in: 'Ce qui n’est pas vérifiable, car il faudrait un tableau dont on
  n’a qu’un substitut inventé : {places}.'
untested_tuned: 'Ce qui n’est pas vérifiable, car un réglage a été choisi pour le
  retrouver : {places}.'
untested_no_estimate: 'Ce qui n’est pas vérifiable, car ce calcul ne donne pas une
  telle estimation : {places}.'
aside: Des méthodes modifiées ont aussi été appliquées, à seule fin d’expliquer les
  différences. Elles retrouvent {count} des {total} valeurs qui leur sont comparées.
truth_text: 'Les données sont simulées, donc les vraies valeurs sont connues. Estimations
  dont l’intervalle à 95 % contient la vraie valeur : {inside} sur {total}.'
place_whole: toutes les valeurs dans « {where} »
