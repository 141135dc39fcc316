"""The loop that sizes a design again until its parts agree with each other."""

from collections.abc import Callable
from typing import TypeVar

from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.record.record import Record

MOST_ROUNDS = 16

Needs = TypeVar("Needs")
Result = TypeVar("Result")


class Unsettled(DesignError):
    """Each round asked for another, and no check shows it. The message names no field."""


def settle(
    record: Record,
    subject: str,
    needs: Needs,
    attempt: Callable[[Needs], tuple[Result, Needs | None]],
    keep_fewest_failures: bool = False,
) -> Result:
    """Run `attempt` with the needs that its last round found, until it asks for nothing new.

    An attempt returns its result and the next round's needs: None, or the same ones, once it has settled. Only one
    round stays in the record: the last or, with `keep_fewest_failures`, the first of those that fail the fewest checks.

    A design that has not settled in `MOST_ROUNDS` never passes. If a check fails, it is kept with a warning; if none
    does, `Unsettled` is raised, which names the `subject`.
    """
    mark = record.mark()
    rounds: list[tuple[int, Needs]] = []
    for _ in range(MOST_ROUNDS):
        record.rewind(mark)
        result, revised = attempt(needs)
        rounds.append((len(record.failures(mark)), needs))
        settled = revised is None or revised == needs
        if revised is None or settled:
            break
        needs = revised
    if keep_fewest_failures and (best := min(rounds, key=lambda tried: tried[0])) is not rounds[-1]:
        record.rewind(mark)
        _, its_needs = best
        result, _ = attempt(its_needs)
    if not settled:
        if not record.failures(mark):
            raise Unsettled(
                message(
                    "the sizes of {subject} do not settle in {most_rounds} rounds",
                    subject=subject,
                    most_rounds=MOST_ROUNDS,
                )
            )
        record.warn("unsettled", rounds=MOST_ROUNDS)
    return result
