"""Design files in TOML, YAML or JSON, read to plain fields."""

import json
import re
import tomllib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from mechdraft.errors import DesignError
from mechdraft.language.messages import Message, foreign, message, message_of
from mechdraft.params.reading.spelling import language_named
from mechdraft.params.reading.text import decoded, read_bytes

MOST_BYTES, MOST_DEPTH, MOST_VALUES = 200_000, 8, 5000
_SETTING = re.compile(r"(\s*[\w.\-\"' ]+?\s*=\s*)([^\s\[{\"'#].*?)(\s+#.*|\s*)")
_COMPLAINT = re.compile(
    r"(?P<cause>.*?)(?::| \(at) (?:line (?P<line>\d+)(?:,? column (?P<column>\d+))?|end of document)"
    r"(?:\)| \(char \d+\))"
)
_LANGUAGE = re.compile(r"^[^#\n]*\blanguage\W*?[=:]\W*(\w+)", re.IGNORECASE | re.MULTILINE)
_QUOTES = "“”„«»‘’"


def read_file(path: Path) -> dict[str, Any]:
    """Return a design file's fields as they are written, before any validation."""
    return read_content(read_bytes(path, MOST_BYTES), str(path))


def read_content(content: bytes, name: str) -> dict[str, Any]:
    """The format is that of the name's ending; for any other ending, that which the text looks like."""
    text = decoded(content, name)
    first = next((line for line in map(str.strip, text.splitlines()) if line and not line.startswith(("#", "//"))), "")
    looks = "JSON" if first[:1] == "{" else "YAML" if re.match(r"---|[^=]*:", first) else "TOML"
    form = {".toml": "TOML", ".json": "JSON", ".yaml": "YAML", ".yml": "YAML"}.get(Path(name).suffix.lower(), looks)
    try:
        data = _READERS[form](text)
    except RecursionError:
        raise DesignError(
            message("{name}: it nests deeper than the limit of {most_depth} levels", name=name, most_depth=MOST_DEPTH)
        ) from None
    except ValueError as error:
        hint = message("; it looks like {form}", form=looks) if first and looks != form else ""
        raise DesignError(
            message(
                "{name}: not valid {form}: {error}{hint}", name=name, form=form, error=_parsers_cause(error), hint=hint
            )
        ) from None
    if not isinstance(data, dict):
        raise DesignError(message("{name}: it must hold a table of fields, such as kind", name=name))
    return data


def _parsers_cause(error: ValueError) -> str:
    """Return a parser's complaint with its place in the text. The usual complaints are translated."""
    if isinstance(own := message_of(error), Message) or not (found := _COMPLAINT.fullmatch(own)):
        return own
    cause = foreign(found["cause"])
    if found["column"]:
        line, column = found["line"], found["column"]
        return message("{cause} (at line {line}, column {column})", cause=cause, line=line, column=column)
    if found["line"]:
        return message("{cause} (at line {line})", cause=cause, line=found["line"])
    return message("{cause} (at end of document)", cause=cause)


def language_in(content: bytes) -> str:
    """Return the language that a design file names, even one that cannot be parsed; or else English."""
    try:
        found = _LANGUAGE.search(decoded(content, ""))
    except DesignError:
        found = _LANGUAGE.search(content.decode("ascii", errors="replace"))
    return language_named(found and found[1])


def check_size(data: Any) -> None:
    """Refuse fields that hold too many values, or that nest too deeply."""
    level, count = [data], 0
    for _ in range(MOST_DEPTH + 1):
        level = [inner for each in level for inner in _members(each)]
        if (count := count + len(level)) > MOST_VALUES:
            raise DesignError(
                message("the design holds more than the limit of {most_values} values", most_values=MOST_VALUES)
            )
    if level:
        raise DesignError(
            message("the design nests deeper than the limit of {most_depth} levels", most_depth=MOST_DEPTH)
        )


def _members(value: Any) -> Iterable[Any]:
    return value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ()


def _toml(text: str) -> Any:
    """A value that TOML wants in quotes, such as 0,15 or 07 or 2 kN, may stand bare."""
    try:
        return tomllib.loads(text)
    except ValueError:
        return tomllib.loads("\n".join(map(_quoted, text.replace("\xa0", " ").split("\n"))))


def _quoted(line: str) -> str:
    if len(line) > 500 or not (found := _SETTING.fullmatch(line)):
        return line
    try:
        tomllib.loads(f"value = {found[2]}")
    except ValueError:
        value = found[2][1:-1] if found[2][0] in _QUOTES and found[2][-1] in _QUOTES else found[2]
        return found[1] + json.dumps(value, ensure_ascii=False)
    return line


def _once(pairs: Iterable[tuple[Any, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if str(key) in table:
            raise ValueError(message("{key} is given twice", key=key))
        table[str(key)] = value
    return table


def _json(text: str) -> Any:
    """Comments and a comma after the last value are let pass, as editors do."""
    loose = r'("(?:[^"\\\n]|\\.)*"?)|(?://|#)[^\n]*|,(?=\s*[}\]])'
    return json.loads(re.sub(loose, lambda found: found[1] or "", text), object_pairs_hook=_once)


def _yaml(text: str) -> Any:
    """Every scalar is left as text, since YAML would read 010 as 8 and 1:30 as 90."""
    import yaml

    seen: set[int] = set()

    def plain(node: Any) -> Any:
        if isinstance(node, yaml.ScalarNode):
            return None if not node.style and node.value in ("", "~", "null", "Null", "NULL") else node.value
        if id(node) in seen:
            raise ValueError(
                message(
                    "a list or table cannot be used again by an alias (at line {line})", line=node.start_mark.line + 1
                )
            )
        seen.add(id(node))
        if isinstance(node, yaml.SequenceNode):
            return [plain(each) for each in node.value]
        return _once((plain(key), plain(value)) for key, value in node.value)

    if len(re.findall(r"[\n,]|- ", text)) > 2 * MOST_VALUES or text.count("[") + text.count("{") > MOST_VALUES // 4:
        raise ValueError(message("it holds more than the limit of {most_values} values", most_values=MOST_VALUES))
    try:
        root = yaml.compose(text.replace("\xa0", " ").expandtabs(4), Loader=yaml.BaseLoader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or "a control character"
        raise ValueError(f"{problem} (at line {mark.line + 1})" if mark else problem) from None
    return plain(root) if root else {}


_READERS: dict[str, Callable[[str], Any]] = {
    "TOML": _toml,
    "YAML": _yaml,
    "JSON": _json,
}


def toml_value(value: Any) -> str:
    """Return a value as TOML writes it. A whole float has no point, and a list of tables has a line for each."""
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{_key(key)} = {toml_value(item)}" for key, item in value.items()) + " }"
    if isinstance(value, list | tuple):
        items = [toml_value(item) for item in value]
        if value and isinstance(value[0], dict):
            return "[\n" + "".join(f"  {item},\n" for item in items) + "]"
        return f"[{', '.join(items)}]"
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def _key(name: str) -> str:
    return name if re.fullmatch(r"[A-Za-z0-9_-]+", name) else json.dumps(name, ensure_ascii=False)


def toml_text(data: dict[str, Any]) -> str:
    """A design file that holds these fields."""

    def lines(table: dict[str, Any]) -> list[str]:
        return [f"{_key(name)} = {toml_value(value)}\n" for name, value in table.items() if value is not None]

    tables = {name: value for name, value in data.items() if isinstance(value, dict)}
    own = lines({name: value for name, value in data.items() if name not in tables})
    return "".join([*own, *(f"\n[{_key(name)}]\n" + "".join(lines(table)) for name, table in tables.items() if table)])
