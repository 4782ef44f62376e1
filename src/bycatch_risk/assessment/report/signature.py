"""The authors' line on page one, and the names that they want in italics."""

from bycatch_risk.assessment.config import Header
from bycatch_risk.report.voice import Voice

_MOST_NAMED = 12  # on page one. The provenance names all


def authors(header: Header) -> list[str]:
    """Return each author's name, followed by any institution of their own in brackets."""
    return [
        f"{author.name} ({author.institution})" if author.institution else author.name
        for author in header.authors or ()
    ]


def byline(header: Header, voice: Voice) -> str:
    """Return the line under the title, with the authors, the institution and the date."""
    parts = [voice.join(authors(header), _MOST_NAMED), header.institution, header.date]
    return " · ".join(filter(None, parts))


def italics(header: Header) -> list[str]:
    """Return the species' names to set in italics, both in full and with the genus abbreviated."""
    names = [name.strip() for name in header.species or () if name.strip()]
    return [*names, *(f"{name[0]}. {name.partition(' ')[2]}" for name in names if " " in name)]
