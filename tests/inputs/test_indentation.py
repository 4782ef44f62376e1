"""A mistake of indentation gets one message, which says so."""

import pytest

from support import problems_of, write_config

SURVEYS = "surveys:\n  table: surveys.csv\n"
MEASURES = "limits:\n  bycatch: 9\nmeasures:\n  options:\n    cut:\n"


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("limits:\n\tbycatch: 9", 4, "indented with a tab"),
        ("limits:\n  bycatch: 9\n   rules: pbr", 5, "by 3 spaces, which lines it up with no key"),
        ("limits:\n    bycatch: 9\n  rules: pbr", 5, "Indent it by 0 or 4 spaces"),
        ("limits:\n  pbr:\n  recovery_factor: 0.1", 5, "belongs to 'pbr', but is not indented"),
        ("limits:\n  pbr:\n    r_max: 0.1\n    rules: pbr", 6, "is indented under 'pbr', but"),
        ("bycatch:\n  observer:\n  file: observer.csv", 5, "belongs to 'observer'"),
        ("bycatch:\n  observer:\n    file: observer.csv\n    years: 2024", 6, "under 'observer'"),
        (MEASURES + "    effort: 0.5", 8, "belongs to 'cut'"),
        ("limits:\n  scenarios:\n    high:\n    bycatch: 9", 6, "belongs to 'high'"),
        ("population:\ntaxon: pinniped", 4, "belongs to 'population'"),
    ],
)
def test_the_message_names_the_line_and_the_fix(tmp_path, text, line, said):
    (problem,) = problems_of(write_config(tmp_path, SURVEYS + text))
    assert f"line {line}" in problem and said in problem


@pytest.mark.parametrize("text", ["title: A: B", "limits:\n  rules: [pbr\n bycatch: 9"])
def test_another_fault_is_not_blamed_on_indentation(tmp_path, text):
    (problem,) = problems_of(write_config(tmp_path, SURVEYS + text))
    assert "not valid YAML" in problem
