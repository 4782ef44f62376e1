"""The Word report, read back with python-docx and as XML."""

import io
import re
import unicodedata
import zipfile
from dataclasses import replace
from xml.etree.ElementTree import fromstring

import docx
import pytest
from docx.oxml.ns import qn

from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.build import build_document
from bycatch_risk.report.document import Equation, Figure, Section, Table
from bycatch_risk.report.render.mathml import mathml_of
from bycatch_risk.report.render.word import render_word
from bycatch_risk.report.render.word.equations import office_math
from bycatch_risk.stages import STAGES, stage_module
from support import ROOT, cli, compute, edit, jobs_run, snakemake, write_config

TITLE = 'Tursiops truncatus <w:p/> & {PAGE} "=1+1" 海豚'
TEXT = """\
A [link](https://example.org/a?b=1&c=2), *emphasis* and a \x0b control character.

3. third
4. fourth
   - nested

> A quotation

1. first again
"""
CONFIG = {
    "title": TITLE,
    "species": "Tursiops truncatus",
    "authors": ["First Author", "Second Author"],
    "languages": ["pt"],
    "formats": ["docx"],
    "text": {"introduction": "intro.md"},
    "surveys": {"table": "surveys.csv"},
    "bycatch": {"observer": "observer.csv", "replicates": 500},
    "limits": {"rules": ["pbr", "zmrg"], "replicates": 500},
}
pytestmark = pytest.mark.xdist_group("word")


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("word")
    (folder / "intro.md").write_text(TEXT, encoding="utf-8")
    return compute(write_config(folder, CONFIG), report=True)


@pytest.fixture(scope="module")
def report(results):
    return results.folder.parent.parent / "reports/case"


@pytest.fixture(scope="module")
def file(report):
    return docx.Document(str(report / "report.pt.docx"))


@pytest.fixture(scope="module")
def document(results):
    return build_document(results, Header(), "pt", {})


def in_style(file, name):
    return [paragraph.text for paragraph in file.paragraphs if paragraph.style.name == name]


def test_only_the_formats_that_are_asked_for_are_written_and_linked(report):
    assert {path.name for path in report.glob("report.*")} == {"report.pt.docx", "report.pt.txt"}
    links = re.findall(r'href="case/(.*?)"', (report.parent / "index.html").read_text("utf-8"))
    assert links == ["report.pt.docx", "tables.xlsx"]


def test_each_figure_is_also_a_png_of_its_stated_size(report, document):
    for figure in document.blocks(Figure, with_unprinted=True):
        png = (report / f"figures/pt/{figure.key}.png").read_bytes()
        assert png.startswith(b"\x89PNG")
        assert int.from_bytes(png[16:20]) == pytest.approx(200 * figure.width, abs=1)


def test_headings_and_captions_have_words_own_styles(file, document):
    titles = [text.partition(". ")[2] for text in in_style(file, "Heading 1")]
    assert titles[1:] == [section.title for section in document.sections]  # after the introduction
    blocks = (block for section in document.sections for block in section.blocks)
    captions = [f"{b.label}. {b.caption}" for b in blocks if isinstance(b, Table | Figure)]
    assert in_style(file, "Caption")[1:] == captions and len(captions) > 4
    assert in_style(file, "Headline") == [f"{document.sheet.proviso}\n{document.sheet.headline}"]


def test_every_cross_reference_has_its_caption(file):
    body = file.element.body
    fields = [code.text.split() for code in body.iter(qn("w:instrText"))]
    targets = {field[1] for field in fields if field[0] == "REF"}
    marked = {mark.get(qn("w:name")) for mark in body.iter(qn("w:bookmarkStart"))}
    assert len(targets) > 3 and targets <= marked


def test_tables_hold_the_same_cells_under_a_header_that_repeats(file, document):
    printed = [[[cell.text for cell in row.cells] for row in table.rows] for table in file.tables]
    for table in document.blocks(Table):
        if table.key != "status":
            assert [table.header, *(list(map(str, row)) for row in table.rows)] in printed
    # 4,400 / exp(0.842 × √ln 1.04), and that × 0.04 / 2 × 0.5
    assert printed[0][1][:5] == ["4.400", "3.724", "0,04*", "0,5*", "37"]
    assert len(file.element.xpath("//w:tr[1]/w:trPr/w:tblHeader")) == len(printed)


def test_every_picture_has_its_alt_text(file, document):
    described = file.element.xpath("//wp:docPr/@descr")
    assert described == [figure.alt for figure in document.blocks(Figure)] and all(described)


def test_the_language_the_title_and_the_authors_are_declared(file):
    assert file.styles.element.xpath("w:docDefaults//w:lang/@w:val") == ["pt-BR"]
    properties = file.core_properties
    assert (properties.title, properties.author) == (TITLE, "First Author; Second Author")


def test_a_users_text_stays_text(file):
    (title,) = (paragraph for paragraph in file.paragraphs if paragraph.style.name == "Title")
    assert title.text == TITLE
    assert [run.text for run in title.runs if run.italic] == ["Tursiops truncatus"]
    (first,) = (paragraph for paragraph in file.paragraphs if "control char" in paragraph.text)
    assert first.text == "A link, emphasis and a [U+000B] control character."
    assert [link.address for link in first.hyperlinks] == ["https://example.org/a?b=1&c=2"]
    assert in_style(file, "List Number") == ["third", "fourth", "first again"]
    assert in_style(file, "List Bullet 2") == ["nested"]
    assert in_style(file, "Quote") == ["A quotation"]
    assert file.part.numbering_part.element.xpath("//w:startOverride/@w:val") == ["3", "1"]


def test_every_equation_of_every_stage_keeps_all_its_symbols(document):
    sources = []
    for stage in STAGES:
        for name, value in vars(stage_module(stage, "report.text")).items():
            texts = value.values() if isinstance(value, dict) else [value]
            if re.fullmatch("_[A-Z_]+", name):
                sources += [t for t in texts if isinstance(t, str) and re.search("=|->|tilde", t)]
    code = "".join(path.read_text("utf-8") for path in ROOT.glob("src/*/stages/*/report/text.py"))
    assert len(sources) >= code.count("Equation(") > 15
    section = Section("", "", [Equation(source, "") for source in sources])
    everything = replace(document, sections=[section])
    for mathml in mathml_of(everything).values():
        converted = office_math(mathml)
        signs = [e.get(qn("m:val")) for e in converted.iter() if e.tag.lower().endswith("chr")]
        letters = "".join(text.text for text in converted.iter(qn("m:t")))
        assert symbols(letters + "".join(signs)) == symbols("".join(fromstring(mathml).itertext()))


def symbols(text):
    return sorted("".join(unicodedata.normalize("NFKC", text).split()))


def test_a_fraction_with_a_subscript_is_words_own():
    mathml = "<math><mfrac><msub><mi>𝑅</mi><mtext>max</mtext></msub><mn>2</mn></mfrac></math>"
    (fraction,) = office_math(mathml).iter(qn("m:f"))
    parts = {
        name: [text.text for text in fraction.find(f".//{qn(name)}").iter(qn("m:t"))]
        for name in ("m:num", "m:sub", "m:den")
    }
    assert parts == {"m:num": ["R", "max"], "m:sub": ["max"], "m:den": ["2"]}


def test_the_same_document_gives_the_same_bytes_with_no_date_in_them(report, document):
    pictures = {path.stem: path.read_bytes() for path in report.glob("figures/pt/*.png")}
    first, second = (render_word(document, pictures, None) for _ in range(2))
    assert first == second
    entries = zipfile.ZipFile(io.BytesIO(first)).infolist()
    assert {entry.date_time for entry in entries} == {(1980, 1, 1, 0, 0, 0)}


def test_word_is_a_target_is_archived_and_goes_when_it_is_no_longer_asked_for(tmp_path):
    config = "formats: [pdf, docx]\nlimits: {abundance: 5000, bycatch: 3, replicates: 100}\n"
    path, report = write_config(tmp_path, config), tmp_path / "reports/case"
    snakemake(tmp_path, "--cores", "1", "reports/case/report.en.docx")
    assert [path.name for path in report.glob("report.*")] == ["report.en.docx"]
    written = (report / "report.en.docx").read_bytes()
    (report / "report.en.docx").write_bytes(b"edited")
    assert "report, docx, en" in jobs_run(cli("run", path.name, cwd=tmp_path))
    cli("archive", path.name, "--to", "case.zip", cwd=tmp_path)
    assert zipfile.ZipFile(tmp_path / "case.zip").read("reports/case/report.en.docx") == written
    edit(path, "[pdf, docx]", "html")
    cli("run", path.name, cwd=tmp_path)
    assert {path.suffix for path in report.glob("report.*")} == {".html", ".txt"}
    assert not list(report.rglob("*.png"))
