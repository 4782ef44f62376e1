title: Edad de primera reproducción
as_source: el ajuste de madurez
finding: the age at first reproduction is {mean} years (95% confidence interval {interval}).
method: 'La proporción de hembras maduras a la edad x sigue una curva logística, la ojiva. La
  edad de primera reproducción (AFR) es la edad a la que la mitad está madura, más el tiempo de
  gestación g:'
equation: p de x es la función logística de b1 más b2 x, y AFR es menos b1 sobre b2 más g.
settings: la ojiva se ajusta por {method}, con {replicates} remuestreos tomados {resample}; g,
  en años, es {gestation}.
by_firth: verosimilitud penalizada de Firth (1993)
by_ml: máxima verosimilitud simple
by_least_squares: mínimos cuadrados sobre las proporciones por edad
from_animals: entre todos los animales
from_within_age: dentro de cada clase de edad
caption: Edad de 50 % de madurez y bootstrap de la edad de primera reproducción (AFR), en años.
  MV es máxima verosimilitud simple. Las dos últimas columnas son proporciones de los remuestreos.
animals: Animales
age50: Edad al 50 %
age50_ml: Por MV
afr: AFR media
separated: Separados
no_fit: Sin ajuste
fit: Curva ajustada
observed: Observado
mature_axis: Hembras maduras (%)
afr_axis: Edad de primera reproducción (años)
ogive_caption: la proporción de hembras maduras a cada edad, que llega a la mitad a los {age}
  años. Los puntos más grandes representan más animales.
ogive_alt: Curva en S de la proporción de hembras maduras por edad, que cruza la mitad a los {age}
  {age:año|años}.
afr_caption: distribución bootstrap de la edad de primera reproducción, con media de {mean}
  {mean:año|años}. Si hay huecos, se deben a que una muestra pequeña admite pocos remuestreos distintos.
afr_alt: Histograma de la edad de primera reproducción, con el 95 % entre {low} y {high} años.
method_bootstrap: La incertidumbre proviene de un bootstrap. Un remuestreo está separado si
  ninguno de sus animales inmaduros es mayor que uno maduro; la máxima verosimilitud simple
  no tiene entonces solución finita. Los remuestreos sin ajuste se cuentan y se excluyen. El
  ajuste se señala si menos del 1 % de las muestras simuladas de la ojiva se alejan tanto de
  ella.
flag_small_sample: la edad de primera reproducción se basa en solo {animals} {animals:animal|animales}.
  Más hembras de edad conocida la afianzarían.
flag_separated: ningún animal inmaduro es mayor que uno maduro, así que la muestra dice poco
  sobre cómo varía la edad de madurez. Más animales cercanos a esa edad lo dirían.
flag_no_afr: no se da la edad de primera reproducción, porque el método elegido no tiene ajuste para
  la muestra o para el {share:share} de sus remuestreos. Ayudarían el método de Firth o más animales.
flag_resamples_lost: el {share:share} de los remuestreos de madurez no tuvo ajuste y se excluyó, así
  que la edad de primera reproducción es menos segura de lo que se muestra. El método de Firth
  los conserva.
flag_ogive_misfit: la curva de madurez no se ajusta. Cruza el 50 % a los {fitted} {fitted:año|años}, mientras
  que la mayoría de las hembras es madura desde los {observed}, y lo es el {share:share} de las más
  viejas. Revise cómo se clasificaron las hembras viejas o en reposo, o indique «afr» en life_tables.
text_sample: La muestra tiene {count} {count:hembra|hembras} de edad conocida.
unreliable: pero esa cifra no es fiable, pues su curva no se ajusta a los datos, y aún no dice
  nada del riesgo de la pesca.
step_check: No use esta edad hasta que se haya revisado la clasificación de las hembras.
head: females first give birth at about {mean} years of age.
fix_small_sample: Add more females of known age.
fix_separated: Add more animals near that age.
fix_no_afr: 'Use “method: firth”, or add more animals.'
fix_resamples_lost: 'With “method: firth” they are kept.'
fix_ogive_misfit: Check how old or resting females were classified, or state “life_tables.afr”.
