"""The contracts of import-linter in `pyproject.toml` keep up with the package."""

import tomllib

from tests.aids.designs import ROOT


def test_the_exporters_are_forbidden_every_machine():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["importlinter"]
    (contract,) = (each for each in settings["contracts"] if each["name"] == "Exporters know no machine")
    folders = {path.parent.name for path in (ROOT / "mechdraft/assemblies").glob("*/*.py")}
    assert "documents" in folders
    machines = {"mechdraft.calc.machines", *(f"mechdraft.assemblies.{name}" for name in folders - {"documents"})}
    assert machines - set(contract["forbidden_modules"]) == set()
