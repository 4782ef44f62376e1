title: Captures accidentelles
as_source: l’estimation des captures accidentelles
finding: '{term} in {years} is estimated at {mean} {mean:animal|animals} a year (95% confidence
  interval {interval}; CV {cv}).'
caption: Captures accidentelles, en animaux par an.
years: Années
method_rates: 'Pour chaque type de pêche f, la capture par unité d’effort d est tirée
  d’une loi triangulaire entre le taux moyen et le taux maximal. Son mode est le point
  milieu, sauf si le tableau en donne un. Un taux assorti d’une erreur type et sans
  maximum est log-normal. Chaque répétition prend l’effort E d’une même année y, tirée
  au hasard, pour tous les types (Dans et al. 2003) :'
equation_rates: Les captures accidentelles sont la somme, sur les types de pêche,
  du taux multiplié par l’effort.
method_observer: Dans chaque strate s et chaque année y, les morts observées D sont
  extrapolées par le rapport de l’effort total E à l’effort observé O. Les bornes
  à 95 % sont celles de Fay et Feuer (1997), la variance étant multipliée par une
  dispersion φ. La borne supérieure ajoute une mort à la strate la moins observée,
  et reste donc ouverte là où aucune n’a été vue. Les étapes suivantes reçoivent des
  tirages de la moyenne sur les années, issus d’un mélange à parts égales des deux
  lois gamma qui donnent ces bornes.
equation_observer: Les captures accidentelles sont la somme, sur les strates, des
  morts observées multipliées par le rapport de l’effort total à l’effort observé,
  avec une variance quasi-Poisson.
dispersion_stated: la dispersion est fixée à {value}.
dispersion_estimated: 'la dispersion vaut {value} : c’est l’estimation de Pearson
  (degrés de liberté : {freedom}), jamais inférieure à 1.'
types_caption: Captures accidentelles moyennes par type de pêche.
share: Part
years_caption: Captures accidentelles par année, d’après les relevés des observateurs.
  La couverture est la part de l’effort qui a été observée.
coverage: Couverture
seen: Morts observées
estimate: Estimation
rates_caption: distribution des captures accidentelles annuelles, avec une moyenne
  de {mean} et une médiane de {median} {median:animal|animaux}.
observer_caption: captures accidentelles par année avec leurs bornes à 95 % (à gauche),
  et distribution de leur moyenne annuelle (à droite).
alt: Histogramme des captures accidentelles annuelles, à 95 % entre {low} et {high}
  animaux.
flag_unobserved: aucun observateur n’a couvert {strata}. Cet effort a reçu le taux
  global de l’année, une hypothèse dont l’intervalle n’inclut pas l’erreur. Placez-y
  des observateurs.
flag_no_deaths_seen: les observateurs n’ont vu aucune mort. L’estimation est nulle, mais sa borne
  supérieure tient compte de ce qu’ils ont pu manquer. Une meilleure couverture abaisserait cette
  borne.
flag_few_deaths_seen: l’estimation des captures accidentelles repose sur très peu
  de morts observées ({count}). Davantage d’observateurs la consolideraient.
flag_dispersion_unknown: les observations sont trop rares pour montrer si les morts
  surviennent en groupes. Si c’est le cas, l’intervalle des captures accidentelles
  est trop étroit. Davantage de marées observées le diraient.
flag_blind_stratum: only {share:share} of the effort in “{stratum}” was observed, with no deaths.
  Up to {deaths:count} {deaths:death|deaths} a year could have been missed there.
doubt_recent_years: in the latest years, {first_year:year}–{last_year:year}, mortality averaged
  {deaths:count} a year.
fix_recent_years: 'Prenez ces années pour représenter les captures actuelles (pour
  l’analyste : « years » dans bycatch, ou « recent_years » dans stock_fit).'
doubt_absent_strata: the observer records omit {strata} in some years. If bycatch there was as
  in other years, the total is {deaths:count} a year.
fix_absent_strata: Ajoutez les relevés de ces années, ou des lignes avec un effort
  de 0 là où il n’y a pas eu de pêche.
doubt_latest_effort: fishing effort has increased. At the effort of {year:year}, the observed
  rates give {deaths:count} {deaths:death|deaths} a year.
fix_latest_effort: Si cet effort doit durer, choisissez les années (« years ») qui
  le reflètent.
doubt_bycatch_estimate: the bycatch analysis gives {deaths:count} {deaths:death|deaths} a year
  in {first_year:year}–{last_year:year}.
fix_bycatch_estimate: Cherchez pourquoi les deux chiffres de mortalité diffèrent.
doubt_old_deaths: la dernière estimation de la mortalité porte sur {year:year}, {age} {age:an|ans}
  avant cette évaluation.
fix_old_deaths: Des relevés d’observateurs récents lèveraient le doute.
method_hauls: 'Dans chaque strate s et chaque année y, les morts observées D sont
  extrapolées par le rapport de l’effort de la flottille E à l’effort observé O. Les
  morts étant groupées, la variance est tirée de marées entières t, avec leurs morts
  d et leur effort o ; une strate en compte n. Elle n’a pas de correction pour population
  finie, et n’est jamais inférieure à celle d’une loi de Poisson. Les bornes à 95 %
  sont celles de Fay et Feuer (1997). La borne supérieure ajoute une marée comptant
  une mort de plus que la pire, ou un groupe de morts à la strate la moins observée,
  et reste donc ouverte là où aucune mort n’a été vue :'
equation_hauls: La variance est la somme, sur les marées, du carré du résidu extrapolé
  de chacune.
dispersion_of_trips: d’une marée à l’autre, la variance des morts vaut {value} fois
  leur moyenne, ce qui est pris comme taille d’un groupe de morts.
method_estimates: 'Chaque source f est moyennée sur ses n années suivies y ; un zéro
  compte, une année non suivie ne compte pas. Les moyennes sont ensuite additionnées,
  de même que les variances, k étant le nombre d’années qui en ont une (GAMMS 2023).
  Une source qui n’en a aucune prend sa variance d’échantillon divisée par n. Les
  tirages de chaque source sont log-normaux :'
equation_estimates: Les captures accidentelles sont la somme des moyennes des sources,
  et leur variance la somme des variances.
method_found: Une source qui n’est vue qu’en partie est divisée par la part moyenne
  retrouvée, et chacun de ses tirages par un tirage de cette part.
sources_caption: 'Qui tue combien d’animaux : la moyenne de chaque source sur ses
  années suivies.'
monitored: Années suivies
remark: Remarque
not_counted: non suivie ces années-là, et non comptée
raised: 'divisée par la part retrouvée : {share}'
minimum: un décompte minimal
no_fishery: pas une pêcherie
carried: comme lors de ses dernières années suivies
other_sources: Autres sources
sources_figure: 'morts par année et par source. Une source n’ajoute rien à une année
  où elle n’a pas été suivie : ces barres sont donc trop basses.'
sources_alt: Barres empilées des morts annuelles par source. Leur moyenne actuelle
  est de {mean} au total.
flag_unmonitored_years: 'la flottille a pêché sans observateur ({years}) : ces morts
  sont donc inconnues et absentes de la moyenne. Gardez des observateurs à bord chaque
  année.'
flag_not_counted: les années retenues n’ont aucun chiffre pour {sources:labels}. Les morts
  éventuelles n’y sont pas comptées. Estimez-les, ou écrivez 0 s’il n’y en a pas.
flag_never_monitored: 'aucune année n’a de chiffre pour {sources:labels} : les morts comptées
  sont donc un minimum. Estimez celles qui manquent ou, s’il n’y en a pas, écrivez
  0.'
flag_carried_forward: '{source:labels} : la mortalité est supposée rester celle de {first_year:year}
  à {last_year:year}. Une nouvelle estimation permettrait de le vérifier.'
flag_exact_sources: les morts indiquées pour {sources:labels} n’ont aucune mesure d’erreur,
  et sont tenues pour exactes. Indiquez leur erreur (un CV).
flag_strandings_overlap: des animaux comptés dans {sources:labels} figurent peut-être aussi
  dans l’estimation d’une pêcherie, et compteraient alors deux fois. Vérifiez ce recoupement.
doubt_absent_sources: there is no estimate for {sources:labels} in the years assessed. At the
  last known level, total mortality is {deaths:count} a year.
fix_absent_sources: Ajoutez les chiffres de ces années, avec 0 pour une pêcherie
  qui n’a pas pêché.
doubt_recent_estimates: over the last five monitored years of each source, mortality averaged
  {deaths:count} a year.
fix_recent_estimates: Prenez ces années pour représenter les captures actuelles,
  avec « years » dans bycatch.
flag_minimum_deaths: les morts dues à {sources:labels} sont un décompte minimal. Indiquez la part
  qui est retrouvée, sous « found ».
finding_exact: '{term} in {years} is given as {mean} {mean:animal|animals} a year, with no measure
  of error.'
finding_unseen: les observateurs n’ont vu aucune mort ({years}), mais ont pu en manquer
  jusqu’à {high} par an.
head_many: au total, environ {total} animaux des {count} stocks sont tués par an.
text_seen: les observateurs ont vu {seen} {seen:mort|morts} en tout, en suivant {coverage}
  de la pêche de chaque année.
why_recent_years: la mortalité a été plus forte ces dernières années
todo_recent_years: faites refaire l’évaluation sur ses dernières années.
why_recent_estimates: la mortalité a été plus forte ces dernières années
todo_recent_estimates: faites refaire l’évaluation sur ses dernières années.
why_latest_effort: la pêche a augmenté depuis
todo_latest_effort: faites refaire l’évaluation avec l’effort actuel.
why_absent_strata: une partie de la pêcherie manque dans les relevés de certaines
  années
todo_absent_strata: demandez si cette partie de la pêcherie a pêché les années manquantes,
  et placez des observateurs partout.
why_absent_sources: certaines sources de mortalité n’ont pas de chiffre récent
todo_absent_sources: réestimez la mortalité due à ces sources.
why_never_monitored: certaines sources de mortalité n’ont jamais été comptées
todo_never_monitored: estimez la mortalité due à ces sources.
why_bycatch_estimate: une autre estimation de l’évaluation donne plus de morts
todo_bycatch_estimate: cherchez quel chiffre de mortalité est le bon.
why_old_deaths: l’estimation de la mortalité est trop ancienne pour être fiable
todo_old_deaths: remettez des observateurs à bord.
why_minimum_deaths: les morts comptées ne sont qu’un minimum
todo_minimum_deaths: estimez quelle part des animaux morts est retrouvée.
step_blind: Placez plus d’observateurs dans « {stratum} », où le suivi est presque
  nul.
alarm_blind: la mortalité dans « {stratum} » est presque inconnue, car les observateurs
  n’y ont suivi que {share:share} de la pêche.
finding_counted: les morts comptées ({years}) s’élèvent à {mean} par an ; le nombre réel est
  inconnu, et peut être bien plus élevé.
finding_recent_rise: mortality has risen to {deaths:count} a year in {first_year:year}–{last_year:year},
  against a mean of {mean:count} for {years}.
finding_recent_fall: mortality has fallen to {deaths:count} a year in {first_year:year}–{last_year:year},
  against a mean of {mean:count} for {years}.
doubt_recent_rise: mortality has risen, and averaged {deaths:count} a year in {first_year:year}–{last_year:year}.
fix_recent_rise: Cherchez si cette hausse va durer.
why_recent_rise: la mortalité a augmenté ces deux dernières années
todo_recent_rise: cherchez pourquoi la mortalité a augmenté.
doubt_recent_fall: mortality has fallen, and averaged {deaths:count} a year in {first_year:year}–{last_year:year}.
fix_recent_fall: 'Si la baisse est durable, prenez ces années comme mortalité actuelle (pour l’analyste :
  « years » dans bycatch).'
why_recent_fall: la mortalité a diminué ces dernières années
todo_recent_fall: poursuivez le suivi pour confirmer que la baisse dure.
doubt_minimum_deaths: the deaths from {sources:labels} are a minimum count. If only {share:share}
  of them are detected, total mortality could be {undercounted:count} a year.
fix_minimum_deaths: Indiquez la part qui est retrouvée, sous « found ».
doubt_no_deaths_seen: no deaths were observed, but at this observer coverage up to {upper:count}
  a year could have been missed.
fix_no_deaths_seen: Une meilleure couverture par les observateurs abaisserait cette borne supérieure.
why_no_deaths_seen: une trop faible part de la pêche a été observée
todo_no_deaths_seen: observez une plus grande part de la pêche.
term_bycatch: bycatch
term_human: human-caused mortality
largest_source: The largest source is {source}, with {share} of the total.
a_minimum: a minimum
no_error: uncertainty not given
annual_estimate: annual mortality
note_gaps: Bars omit any source that was not monitored that year.
note_spans: A hatched bar is a mean over several years.
fix_unobserved: Place observers there.
fix_few_deaths_seen: More observer coverage would make it more precise.
fix_dispersion_unknown: Add more observed trips, or state “bycatch.dispersion”.
fix_blind_stratum: More observer coverage there would settle this.
fix_not_counted: Add estimates, or write 0 if there were no deaths.
fix_never_monitored: Add estimates, or write 0 if there were no deaths.
fix_exact_sources: Add a CV, if they are estimates.
key_mean: Mean deaths per year
