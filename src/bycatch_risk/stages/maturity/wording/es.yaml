title: Edad de primera reproducción
as_source: el ajuste de madurez
finding: 'la edad de primera reproducción es de {mean} años (intervalo de confianza
  del 95 %: {interval}).'
method: 'La proporción de hembras maduras a la edad x sigue una curva logística,
  la ojiva de madurez. La edad de primera reproducción (AFR) es la edad a la
  que la mitad de las hembras son maduras, más el tiempo de gestación g:'
equation: p de x es la función logística de b1 más b2 x, y AFR es menos b1 sobre
  b2, más g.
settings: la ojiva se ajustó por {method}, con {replicates} remuestras extraídas
  {resample}, y g es de {gestation} {gestation:año|años}.
by_firth: la verosimilitud penalizada de Firth (1993)
by_ml: máxima verosimilitud ordinaria
by_least_squares: mínimos cuadrados sobre la proporción de hembras maduras de
  cada clase de edad
from_animals: de todos los animales
from_within_age: dentro de cada clase de edad
caption: Edad al 50 % de madurez y estimaciones bootstrap de la edad de primera
  reproducción (AFR), en años. MV es la máxima verosimilitud ordinaria. Las
  dos últimas columnas son proporciones de las remuestras.
animals: Animales
age50: Edad al 50 % de madurez
age50_ml: La misma, por MV
afr: AFR media
separated: Con separación
no_fit: Sin ajuste
fit: Curva ajustada
observed: Observado
mature_axis: Hembras maduras (%)
afr_axis: Edad de primera reproducción (años)
ogive_caption: proporción de hembras maduras a cada edad, que alcanza el 50 %
  a los {age} años. Los puntos más grandes representan más animales.
ogive_alt: Una curva en forma de S de la proporción de hembras maduras por edad,
  que cruza el 50 % a la edad de {age} {age:año|años}.
afr_caption: distribución bootstrap de la edad de primera reproducción, con
  una media de {mean} {mean:año|años}. Los huecos, si los hay, se deben a que
  una muestra pequeña admite pocas remuestras distintas.
afr_alt: Histograma de la edad de primera reproducción, con el 95 % de los valores
  entre {low} y {high} años.
method_bootstrap: La incertidumbre se estimó por bootstrap. Una remuestra presenta
  separación si ningún animal inmaduro tiene más edad que uno maduro, en cuyo
  caso la máxima verosimilitud ordinaria no da una estimación finita. Las remuestras
  sin ajuste se contaron y se excluyeron. El ajuste genera una advertencia si
  menos del 1 % de las muestras simuladas a partir de la ojiva se apartan de
  ella tanto como los datos.
flag_small_sample: la edad de primera reproducción se basa en solo {animals}
  {animals:animal|animales}.
flag_separated: ningún animal inmaduro tiene más edad que uno maduro, por lo
  que la muestra informa poco sobre la variación de la edad de madurez.
flag_no_afr: no se da la edad de primera reproducción, porque el método elegido
  no logra ajustar la muestra, o el {share:share} de sus remuestras.
flag_resamples_lost: el {share:share} de las remuestras de madurez no tuvo ajuste
  y se excluyó, por lo que la edad de primera reproducción es más incierta de
  lo que se muestra.
flag_ogive_misfit: la ojiva de madurez no se ajusta a los datos. Cruza el 50 %
  a la edad de {fitted} {fitted:año|años}, mientras que la mayoría de las hembras
  son maduras desde la edad {observed}, y lo es el {share:share} de las de mayor
  edad.
text_sample: La muestra tiene {count} {count:hembra|hembras} de edad conocida.
unreliable: esta estimación no es fiable, porque la curva de madurez no se ajusta
  a los datos, y no informa sobre el riesgo de la pesca.
step_check: No use esta edad hasta haber revisado la clasificación de las hembras.
head: las hembras tienen su primer parto hacia los {mean} años de edad.
fix_small_sample: Añada más hembras de edad conocida.
fix_separated: Añada más animales de edades cercanas a esa.
fix_no_afr: 'Use «method: firth», o añada más animales.'
fix_resamples_lost: 'Con «method: firth» se conservan.'
fix_ogive_misfit: Revise cómo se clasificaron las hembras viejas o en reposo,
  o indique «life_tables.afr».
