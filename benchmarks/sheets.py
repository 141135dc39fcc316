"""Run the sheet checker over the point machine's 100 variants: `python benchmarks/sheets.py [--all] [NAME=VALUE ...]`.

It draws the two sheets that a student hands in or, with --all, every working drawing.
"""

import sys
from collections import Counter

from mechdraft import kinds
from mechdraft.assemblies.documents.sheets import Documents
from mechdraft.params.reading.fields import parse_setting


def main(arguments: list[str]) -> int:
    fields = dict(parse_setting(argument) for argument in arguments if "=" in argument)
    layouts: Counter[tuple[str, str, float | None]] = Counter()
    faults = 0
    for variant in range(100):
        calculation = kinds.calculate(kinds.read_design({"kind": "point-machine", "variant": variant, **fields}))
        product = kinds.KINDS["point-machine"].model(calculation.sizes)
        documents = Documents(product, calculation.design)
        for part in product.drawn.parts:
            if part.id in product.leading or (part.drawing and "--all" in arguments):
                sheet = documents.part_sheet(part)
                layouts[part.id, sheet.paper, sheet.scale] += 1
                faults += len(sheet.faults)
                for fault in sheet.faults:
                    print(f"variant {variant:02}, {part.id}: {fault}", flush=True)
    for (id, paper, scale), count in sorted(layouts.items()):
        print(f"{id} on {paper} at scale {scale:g}: {count}")
    print(f"{layouts.total()} sheets, {faults} faults")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
