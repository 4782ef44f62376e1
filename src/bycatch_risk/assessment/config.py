"""The config model: the one source of defaults, validation, the schema and the reference."""

from typing import Annotated, Any

from pydantic import AfterValidator, Field, create_model

from bycatch_risk.assessment.authorship import Author, OwnText
from bycatch_risk.assessment.publication import Publication
from bycatch_risk.inputs.fields import Format, Language, Name, Several, Strict, Text, Year, invalid
from bycatch_risk.inputs.stage_settings import StageSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.wording import Wording
from bycatch_risk.stages import STAGES, stage_module
from bycatch_risk.stages.life_tables.settings import DescribedPopulation

CONFIG_FORMAT = 1


SECTIONS: dict[str, type[StageSettings]] = {
    stage.name: getattr(stage_module(stage, "settings"), stage.class_name) for stage in STAGES
}


def _readable(version: int) -> int:
    if version != CONFIG_FORMAT:
        raise invalid(
            f"this release reads config format {CONFIG_FORMAT}, not {version}.",
            "correct the number, or install a newer bycatch-risk.",
        )
    return version


class Presentation(Strict):
    """The keys that reach only the report."""

    title: Wording | None = None
    """The title of the report. The default is the config's file name."""
    languages: Several[Language] = ["en"]
    """The languages of the report. One report is written in each."""
    formats: Several[Format] = ["html", "pdf"]
    """The kinds of file that each report is written as. `docx` is for Word."""
    authors: Several[Author] | None = None
    """The authors, who are named on page one, in the PDF's properties and in the archive."""
    institution: Name | None = None
    """The institution that publishes the assessment."""
    date: Name | None = None
    """The date of the report, printed as you write it. No date is filled in for you."""
    licence: Name | None = None
    """The licence of the report and the archive: an SPDX name such as `CC-BY-4.0`, a web address,
    or your own words."""
    species: Several[Name] | None = None
    """The scientific names of species, which are set in italics wherever they appear."""
    text: OwnText | None = None
    """Your own introduction and discussion."""
    description: Wording | None = None
    """A paragraph on the population and the fishery."""
    cautions: list[Wording] = []
    """Your own warnings, printed on page one."""
    labels: dict[Name, Wording] = {}
    """Names to show for stocks, scenarios, stages and fishing types."""
    references: list[Text] = []
    """Your own references, which are added to those of the report."""


class Header(Presentation):
    """Every key outside the stages' sections."""

    format: Annotated[int, AfterValidator(_readable)] = CONFIG_FORMAT
    """The version of the config format."""
    seed: Annotated[int, Field(ge=0)] = 1
    """The seed of the random numbers. All simulations derive from it."""
    year: Year | None = None
    """The year of the assessment, from which the age of its data is judged. The default is the
    latest year in any table."""
    population: DescribedPopulation | None = None
    """The taxon, legal status, growth rate, MNPL and life history, for every stage."""
    data: Text = "."
    """The folder of the tables, relative to the config."""
    previous: Text | None = None
    """An archive or a results folder of an earlier assessment, relative to the config. The report
    then says what has changed since."""
    sources: Annotated[TableRef, table_kind("sources")] | None = None
    """A table that gives the source of each of the other tables."""
    publication: Publication | None = None
    """A published assessment to compare with."""
    truth: Annotated[TableRef, table_kind("truth")] | None = None
    """For simulated data: the true values, to set beside the estimates."""


def whole_config() -> type[Header]:
    """Return one model of the header and all sections.

    Loading does not use it, but checks each part separately in order to list every problem.
    """
    sections: dict[str, Any] = {
        name: (model | None, Field(None, description=model.__doc__))
        for name, model in SECTIONS.items()
    }
    return create_model("Config", __base__=Header, __doc__="One assessment.", **sections)
