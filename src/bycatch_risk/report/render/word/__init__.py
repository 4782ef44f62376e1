"""The report as a Word document that can be edited: real styles, tables and equations."""

import io
import zipfile
from datetime import UTC, datetime

import docx
from docx.document import Document as WordFile

from bycatch_risk.report.document import Document
from bycatch_risk.report.render.word.blocks import BlockWriter
from bycatch_risk.report.render.word.page_one import write_page_one
from bycatch_risk.report.render.word.styles import set_up
from bycatch_risk.report.render.word.text import add_field, as_xml_text

_UNDATED = datetime(2000, 1, 1, tzinfo=UTC)  # the clock would change the bytes on every run
_LONGEST_PROPERTY = 255  # characters


def render_word(document: Document, pictures: dict[str, bytes], epoch: int | None) -> bytes:
    """Return the .docx file. `pictures` holds a PNG for each figure, by its key."""
    file = docx.Document()
    set_up(file, document.language)
    _describe(file, document, _UNDATED if epoch is None else datetime.fromtimestamp(epoch, UTC))
    writer = BlockWriter(file, document, pictures)
    footer = file.sections[0].footer.paragraphs[0]
    writer.text.add(footer, f"{document.banner}\t")
    add_field(footer, "PAGE", "1")
    write_page_one(writer, document)
    writer.contents()
    for section in document.sections:
        writer.section(section)
    saved = io.BytesIO()
    file.save(saved)
    return _without_dates(saved)


def _describe(file: WordFile, document: Document, moment: datetime) -> None:
    properties = file.core_properties
    properties.title = as_xml_text(document.title)[:_LONGEST_PROPERTY]
    properties.author = as_xml_text("; ".join(document.authors))[:_LONGEST_PROPERTY]
    properties.language = document.language
    properties.comments = properties.last_modified_by = ""
    properties.created = properties.modified = moment


def _without_dates(saved: io.BytesIO) -> bytes:
    """Return the package with the time of saving taken out of its entries."""
    packed = io.BytesIO()
    with zipfile.ZipFile(saved) as dated, zipfile.ZipFile(packed, "w") as undated:
        for name in dated.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0  # which would otherwise differ between platforms
            undated.writestr(entry, dated.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
