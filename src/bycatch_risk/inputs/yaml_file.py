"""Reads a YAML file into plain values, remembering the line of each key."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.files import decode, read_bytes
from bycatch_risk.inputs.problems import InputError, Problem, refuse

KeyPath = tuple[str | int, ...]

_WHOLE = re.compile(r"[-+]?[0-9]{1,30}(_[0-9]{3})*")
_DECIMAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_ENTRY = re.compile(r"( *)(?:- |[^\s#:][^#:]*:(?=\s|$))")  # a line that starts a key or an item
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class YamlFile:
    name: str
    values: dict[str, Any]
    lines: dict[KeyPath, int]
    problems: list[Problem]

    def place(self, keys: KeyPath) -> str:
        """Return a key's place for a message: the file, the nearest known line and the path."""
        held = (keys[:depth] for depth in range(len(keys), 0, -1))
        line = next((self.lines[path] for path in held if path in self.lines), None)
        dotted = "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in keys)
        parts = [self.name, f"line {line}" if line else "", dotted.removeprefix(".")]
        return ", ".join(part for part in parts if part)


def read_yaml(path: Path) -> YamlFile:
    """Read a config's values and the line of each key, or raise InputError if it is malformed.

    A key that is given twice is recorded in the result's `problems`, and raises no error.
    """
    name = str(path)
    text, _ = decode(read_bytes(path, caps.CONFIG_BYTES), name)
    try:
        _check_depth(text, name)
        root = yaml.compose(text, Loader=_LOADER)
    except yaml.YAMLError as error:
        raise _syntax_error(error, name, text) from None
    if not isinstance(root, yaml.MappingNode):
        raise refuse(
            name,
            "this is not a config: it holds no 'key: value' lines.",
            "run 'bycatch-risk init DIR' for an example.",
        )
    builder = _Builder(name)
    values = builder.build(root, ())
    return YamlFile(name, values, builder.lines, builder.problems)


def _syntax_error(error: yaml.YAMLError, name: str, text: str) -> InputError:
    if "nesting depth" in str(error):  # libyaml's own, higher limit, met while it looks ahead
        return _too_deep(name)
    mark = getattr(error, "problem_mark", None)
    if mark and (found := _wrong_indentation(text.split("\n")[: mark.line + 1], str(error))):
        return refuse(f"{name}, line {mark.line + 1}", *found)
    return refuse(
        f"{name}, line {mark.line + 1}" if mark else name,
        f"this is not valid YAML ({getattr(error, 'problem', None) or error}).",
        "indent with spaces, not tabs, close each bracket, and put quotes around text "
        "that holds ': ', '#', '{' or '['.",
    )


def _wrong_indentation(lines: list[str], complaint: str) -> tuple[str, str] | None:
    """Return the cause and the fix, if the last of these lines failed for its indentation."""
    *earlier, line = lines
    if "\t" in line[: len(line) - len(line.lstrip())]:
        return "the line is indented with a tab.", "replace the tab with two spaces for each level."
    above = [found for found in map(_ENTRY.match, earlier) if found]
    if not (above and (entry := _ENTRY.match(line))) or "flow" in complaint:
        return None
    indent, last = len(entry[1]), above[-1]
    opens_a_block = not last.string[last.end() :].partition("#")[0].strip()
    open_levels = [len(last[1])]
    for found in reversed(above):
        open_levels += [len(found[1])] if len(found[1]) < open_levels[-1] else []
    if indent in open_levels or (opens_a_block and indent > open_levels[0]):
        return None
    cause = f"the line is indented by {indent} spaces, which lines it up with no key above it."
    levels = " or ".join(map(str, sorted(open_levels)))
    return cause, f"keys of one section start in the same column. Indent it by {levels} spaces."


def _too_deep(name: str) -> InputError:
    return refuse(
        name,
        f"it nests deeper than the limit of {caps.CONFIG_DEPTH} levels.",
        "flatten it, and check that no alias (*name) refers to itself.",
    )


def _check_depth(text: str, name: str) -> None:
    # Counted on the event stream, because composing a deep document overflows the stack.
    depth = 0
    for event in yaml.parse(text, Loader=_LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > caps.CONFIG_DEPTH:
            raise _too_deep(name)


class Written(float):
    """A decimal that remembers its spelling, so that a title such as 1.10 stays as typed."""

    text: str


def _scalar(node: yaml.ScalarNode) -> Any:
    """Return a decimal number, None or text. YAML 1.1 would misread no, 010 and 1:30."""
    text = str(node.value)
    if node.style:
        return text
    if text in ("", "~", "null"):
        return None
    if _WHOLE.fullmatch(text):
        return int(text)
    if _DECIMAL.fullmatch(text):
        number = Written(text)
        number.text = text
        return number
    return text


class _Builder:
    def __init__(self, name: str) -> None:
        self.name = name
        self.lines: dict[KeyPath, int] = {}
        self.problems: list[Problem] = []
        self.count = 0

    def build(self, node: yaml.Node, path: KeyPath, depth: int = 0) -> Any:
        self.count += 1
        if depth > caps.CONFIG_DEPTH:
            raise _too_deep(self.name)
        if self.count > caps.CONFIG_VALUES:
            raise refuse(
                self.name,
                f"it expands to more than the limit of {caps.CONFIG_VALUES:,} values.",
                "use fewer aliases (*name), or split it into several assessments.",
            )
        if isinstance(node, yaml.ScalarNode):
            return _scalar(node)
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, (*path, i), depth + 1) for i, item in enumerate(node.value)]
        return self._mapping(node, path, depth)

    def _mapping(self, node: yaml.Node, path: KeyPath, depth: int) -> dict[str, Any]:
        inherited: dict[str, Any] = {}
        written: dict[str, Any] = {}
        first_lines: dict[str, int] = {}
        for key_node, value_node in node.value:
            line = key_node.start_mark.line + 1
            place = f"{self.name}, line {line}"
            if not isinstance(key_node, yaml.ScalarNode):
                raise refuse(place, "a key must be a plain name.", "put quotes around the text.")
            key = key_node.value
            if key == "<<" and isinstance(value_node, yaml.MappingNode):
                inherited |= self.build(value_node, path, depth + 1)
            elif key in written:
                cause = f"the key '{key}' is given twice (first on line {first_lines[key]})."
                self.problems.append(Problem(place, cause, "keep one of the two."))
            else:
                first_lines[key] = self.lines[(*path, key)] = line
                written[key] = self.build(value_node, (*path, key), depth + 1)
        return inherited | written
