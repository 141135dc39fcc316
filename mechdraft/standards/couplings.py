"""Bushed-pin couplings."""

from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
from mechdraft.standards.table import first, rows


@dataclass(frozen=True)
class CouplingHub:
    """The two lengths in which a half is made, for bores `up_to` a size."""

    up_to: float
    short: float
    long: float


def coupling_hub(bore: float) -> CouplingHub:
    """Return the lengths of a half with this bore."""
    return first(
        rows("coupling_hubs", CouplingHub),
        lambda row: bore <= row.up_to,
        message("coupling for a {bore:g} mm shaft", bore=bore),
    )


@dataclass(frozen=True)
class PinCoupling:
    """One size of bushed-pin coupling, with its rated torque in N*m. `gap` is between its halves."""

    torque: float
    most_speed: float
    bores: str
    """Parted by spaces."""
    diameter: float
    circle: float
    pins: int
    pin: float
    bush: float
    bush_length: float
    gap: float

    @property
    def bore_sizes(self) -> list[float]:
        """The bores that it is made with."""
        return [float(bore) for bore in self.bores.split()]

    def designation(self, bore: float, hub_length: float) -> Phrase:
        """Return its name in a parts list. Form 1 has the long hubs, and form 2 the short ones."""
        hub = coupling_hub(bore)
        wanted = message(
            "coupling {torque:g} with a bore of {bore:g} mm and hubs of {hub_length:g} mm",
            torque=self.torque,
            bore=bore,
            hub_length=hub_length,
        )
        forms = ((1, hub.long), (2, hub.short)) if bore in self.bore_sizes else ()
        form, _ = first(forms, lambda each: each[1] == hub_length, wanted)
        return phrase("item.pin_coupling", torque=self.torque, d=bore, form=form)


def pin_couplings() -> tuple[PinCoupling, ...]:
    """Return all the sizes, from the least torque up."""
    return rows("pin_couplings", PinCoupling)
