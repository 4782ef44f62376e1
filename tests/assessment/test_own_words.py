"""The authors' names and their Markdown, in both formats and in the archive."""

import html
import json
import re
import zipfile

import pytest
from pypdf import PdfReader

from bycatch_risk.report.document import Heading
from bycatch_risk.report.markdown import blocks_of
from support import cli, jobs_run, pdf_pages, problems_of, write_config

RAW = [
    '<script src="https://example.org/a.js"></script>',
    "<img src=x onerror=alert(1)>",
    '#read("/etc/hostname") #emph[x] $x^2$ @label <tag>',
]
DISCUSSION = f"""\
# Discussion

### Why *this* matters

Some **strong** words on Inventus fictus and I. fictus, `code`, and [a link](https://example.org/a).
![A map](https://example.org/map.png) [bad](javascript:alert(1)) [local](../secret.txt)

{RAW[0]}

{RAW[1]}

{RAW[2]}

3. Third
   - inner
4. Fourth

> A quotation.

| Fleet | Boats |
|---|---|
| North | 12 |

    indented #code
"""
CONFIG = {
    "languages": ["en", "es"],
    "authors": ["First <b>Author</b>", {"name": "Second Author", "orcid": "0000-0000-0000-0001"}],
    "institution": "An Institute",
    "date": "1 March 2025",
    "licence": "CC-BY-4.0",
    "species": "Inventus fictus",
    "text": {
        "introduction": {"en": "intro.md", "es": "es/intro.md"},
        "discussion": "discussion.md",
    },
    "limits": {"abundance": 5000, "bycatch": 10, "rules": "pbr", "replicates": 100},
}
pytestmark = pytest.mark.xdist_group("own_words")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own_words")
    write_config(folder, CONFIG)
    (folder / "es").mkdir()
    (folder / "intro.md").write_text("Our opening words.", encoding="utf-16")
    (folder / "es/intro.md").write_text("Nuestra introducción.\r\n", encoding="windows-1252")
    (folder / "discussion.md").write_text(DISCUSSION, encoding="utf-8")
    cli("archive", "case.yaml", "--to", "case.zip", cwd=folder)
    return folder


def test_markdown_is_set_and_raw_markup_stays_text_in_the_html(folder):
    source = (folder / "reports/case/report.en.html").read_text(encoding="utf-8")
    part = source.partition('<section id="discussion">')[2].partition("</section>")[0]
    assert all(raw in html.unescape(part) for raw in RAW)
    assert "<script" not in source and "<img" not in part and "<b>Author" not in source
    assert re.findall('href="(.*?)"', part) == ["https://example.org/a"]
    assert "A map (https://example.org/map.png)" in part
    for markup in (
        "<strong>strong</strong>",
        "<i>I. fictus</i>",
        '<ol start="3">',
        "<td>North</td>",
    ):
        assert markup in part
    assert re.findall(r"<(h\d)", part) == ["h2", "h3"]
    order = [
        source.index(f'<section id="{k}">')
        for k in ("introduction", "methods", "results", "discussion")
    ]
    assert order == sorted(order)


def test_the_pdf_has_the_same_words_in_each_language_and_names_its_authors(folder):
    path = folder / "reports/case/report.en.pdf"
    first, *rest = pdf_pages(path)
    printed = "".join(rest).replace(" ", "")
    for words in (*RAW, "Our opening words.", "3. Third", "A quotation.", "indented #code"):
        assert words.replace(" ", "") in printed
    assert "First <b>Author</b> and Second Author · An Institute · 1 March 2025" in first
    assert "Second Author" in PdfReader(path).xmp_metadata.dc_creator[0]
    spanish = " ".join(pdf_pages(path.with_name("report.es.pdf")))
    assert "Nuestra introducción." in spanish and "Our opening" not in spanish


def test_the_archive_holds_the_texts_names_its_authors_and_reruns(folder, tmp_path):
    with zipfile.ZipFile(folder / "case.zip") as archive:
        archive.extractall(tmp_path)
    graph = {
        e["@id"]: e for e in json.loads((tmp_path / "ro-crate-metadata.json").read_text())["@graph"]
    }
    root = graph["./"]
    assert [graph[link["@id"]]["name"] for link in root["author"]] == [
        "First <b>Author</b>",
        "Second Author",
    ]
    assert root["author"][1]["@id"] == "https://orcid.org/0000-0000-0000-0001"
    assert root["license"]["@id"] == "https://spdx.org/licenses/CC-BY-4.0"
    assert graph[root["publisher"]["@id"]]["name"] == "An Institute"
    assert "ComputationalWorkflow" in graph[root["mainEntity"]["@id"]]["@type"]
    cli("run", "config/case.yaml", "--out", "again", cwd=tmp_path)
    for name in ("report.en.html", "report.es.html"):
        again = tmp_path / "again/reports/case" / name
        assert again.read_bytes() == (folder / "reports/case" / name).read_bytes()


def test_an_edited_text_reruns_only_the_page_that_shows_it(folder):
    (folder / "es/intro.md").write_text("Otra.", encoding="utf-8")
    assert jobs_run(cli("run", "case.yaml", cwd=folder)) == {
        "report, txt, es",
        "report, html, es",
        "report, pdf, es",
        "the index page",
    }
    assert "<p>Otra.</p>" in (folder / "reports/case/report.es.html").read_text(encoding="utf-8")


def test_headings_skip_no_level():
    blocks = blocks_of("#### a\n# b\n### c\n###### d\n## e\n#", "Discussion")
    assert blocks == [Heading(*pair) for pair in zip("abcde", (1, 1, 2, 3, 2), strict=True)]


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("intro.md", None, "does not exist"),
        ("intro.md", b" \n", "is empty"),
        ("intro.docx", b"PK", "is not Markdown"),
        ("intro.md", b"\x00\x01\xff\x00\x00", "not text"),
    ],
)
def test_a_text_that_cannot_be_used_is_refused(tmp_path, name, content, words):
    config = write_config(tmp_path, {"text": {"introduction": name}, "limits": CONFIG["limits"]})
    if content:
        (tmp_path / name).write_bytes(content)
    (problem,) = problems_of(config)
    assert words in problem and name in problem
