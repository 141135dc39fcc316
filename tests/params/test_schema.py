import json

import jsonschema
import pytest

from mechdraft import kinds
from mechdraft.params.reading.files import read_content, toml_text
from mechdraft.params.schema import json_schema
from tests.aids.designs import EXAMPLES, example


def design(fields):
    return kinds.read_design(fields)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_the_examples_fit_the_published_schema_and_can_be_written_back(path):
    fields = example(path.stem)
    jsonschema.validate(fields, json.loads((EXAMPLES.parent / "schema/mechdraft.schema.json").read_text()))
    assert design(read_content(toml_text(design(fields).model_dump(mode="json")).encode(), "a.toml")) == design(fields)


def test_the_published_schema_is_current_and_finds_mistakes():
    schema = json.loads((EXAMPLES.parent / "schema/mechdraft.schema.json").read_text())
    current = json_schema(kind.params for kind in kinds.KINDS.values())

    def told(whole):
        """What does not depend on pydantic's version."""
        tables = [*(case["then"] for case in whole["allOf"]), *whole.get("$defs", {}).values()]
        fields = [field for table in tables for field in table.get("properties", {}).items()]
        return [(name, field.get("default"), field.get("description")) for name, field in fields]

    assert told(schema) == told(json.loads(json.dumps(current)))

    for wrong in (example("crank-press", stroke=1), example("gear", teth=3), {"kind": "point-machine"}):
        assert not jsonschema.Draft202012Validator(schema).is_valid(wrong)
