"""Whatever a field is given, the answer is a result or a message that names a field."""

import math
import random
import re
import tomllib

import pytest

import mechdraft
from mechdraft import DesignError, kinds
from mechdraft.params.reading.tidying import bare
from tests.aids.designs import calculated

HOSTILE = [
    0,
    -1,
    -1e30,
    1e30,
    1e-30,
    10**400,
    math.nan,
    math.inf,
    "nan",
    "many",
    True,
    [],
    [0],
    [[1e30, -1]] * 2,
    {"a": 1},
    "\0",
]


def names_a_field(error, model):
    heads = [re.split(r"[:,. ]", line)[0] for line in str(error).splitlines()]
    return all(head in model.model_fields for head in heads)


@pytest.mark.parametrize("kind", kinds.KINDS)
def test_a_hostile_value_is_refused_by_its_fields_name(kind):
    fields, model, refused = tomllib.loads(mechdraft.new(kind)), kinds.KINDS[kind].params, 0
    for name in set(model.model_fields) - {"pin"}:
        for value in HOSTILE:
            try:
                design = kinds.read_design(fields | {name: value})
                if bare(model.model_fields[name].annotation) in (int, float) and value == 0:
                    kinds.calculate(design, advising=False)
                assert isinstance(value, dict | str) or not isinstance(value, list) or value == [0], (name, value)
                assert value in (0, -1, 1e-30, True, [0]), (name, value)
            except DesignError as error:
                assert name in str(error), (name, value, str(error))
                refused += 1
    assert refused > 10 * len(model.model_fields)


@pytest.mark.parametrize("kind", kinds.KINDS)
def test_hostile_pins_are_refused_by_their_names(kind):
    fields, chance = tomllib.loads(mechdraft.new(kind)), random.Random(kind)
    pinnable = sorted(calculated(fields).record.pinnable) or ["any.size"]
    for _ in range(12):
        name, value = chance.choice(pinnable), chance.choice(HOSTILE)
        with pytest.raises(DesignError, match=re.escape(f"pin.{name}")):
            calculated(fields | {"pin": {name: value}})


def limits_of(model):
    """The least and the most of each plain number."""
    for name, entry in model.model_json_schema()["properties"].items():
        entry = entry.get("anyOf", [entry])[0] | entry
        low, high = (
            next((entry[key] for key in keys if key in entry), None) for keys in (("minimum", "ge"), ("maximum", "le"))
        )
        if low is not None and high is not None and name != "format":
            yield name, low, high


def at_the_limits(kind, chance):
    fields, limits = tomllib.loads(mechdraft.new(kind)), list(limits_of(kinds.KINDS[kind].params))
    return fields | {
        name: chance.choice(ends) for name, *ends in chance.sample(limits, min(len(limits), chance.randint(1, 3)))
    }


@pytest.mark.parametrize("kind", kinds.KINDS)
def test_values_at_the_limits_give_a_result_or_a_message(kind):
    chance = random.Random(kind)
    for fields in (at_the_limits(kind, chance) for _ in range(12)):
        try:
            record = kinds.calculate(kinds.read_design(fields), advising=False).record
            assert all(math.isfinite(step.result.value) for step in record.steps.values()), fields
        except DesignError as error:
            assert names_a_field(error, kinds.KINDS[kind].params), (fields, str(error))
