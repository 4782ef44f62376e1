"""Columns that several kinds of table share."""

from dataclasses import replace

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import Blank
from bycatch_risk.inputs.tables.column import Column


def animals(name: str, aliases: str, required: bool = True) -> Column:
    """Return a column of numbers of animals, which may have blanks only if it is optional."""
    return Column(name, "animals", aliases, required, not required, high=caps.ANIMALS)


def optional_text(name: str, aliases: str = "") -> Column:
    """Return a column of text that may be absent or have blanks."""
    return Column(name, "text", aliases, required=False, blank_allowed=True)


YEAR = Column(
    "year",
    "year",
    "yr ano anio annee an survey_year",
    high=2200,
    fallbacks="years date season period survey_yr survey_date last_survey fecha temporada "
    "periodo data saison",
)
# The year of an observation. A table of deaths uses YEAR, because it may include projected years.
PAST_YEAR = replace(YEAR, high=2060)
AGE = Column("age", "age", "edad idade age_class clase_edad classe_idade classe_age", high=200)
STOCK = Column("stock", "text", "population poblacion populacao estoque stock_name", required=False)
ANY_CV = Blank("CV")
CV = Column(
    "cv",
    "ratio",
    "coefficient_variation coeficiente_variacion coeficiente_variacao coef_var",
    required=False,
    blank_allowed=True,
    high=LARGEST_CV,
)
SE = animals(
    "se",
    "sd standard_error std_error std_err ee error_estandar error_tipico ep erro_padrao "
    "erreur_type erreur_standard",
    required=False,
)
KILLED_WORDS = "killed number_killed animals_killed dolphins_killed porpoises_killed seals_killed"
DEATH_WORDS = (
    "deaths mortality m_si bycatch catch catches kill kills muertes muertos mortalidad captura "
    "capturas captura_incidental mortes mortalidade morts mortalite deces capture captures prises"
)
