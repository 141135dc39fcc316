"""Reading a STEP file's text, with no help from a CAD library."""

import re


class Step:
    def __init__(self, path):
        self.text = path.read_text(encoding="ascii")
        self.entities = dict(
            re.findall(
                r"^(#\d+) = (.*?);$", re.sub(r"\n(?!#\d+ = |ENDSEC) *", "", self.text.partition("DATA;")[2]), re.M
            )
        )

    def all(self, kind):
        return {key: text for key, text in self.entities.items() if text.startswith(f"{kind}(")}

    def inside(self, key):
        return re.findall(r"#\d+", self.entities[key])

    def number(self, key):
        return float(re.search(r"LENGTH_MEASURE\(([^)]*)\)", self.entities[key])[1])

    def surfaces(self, aspect):
        """Of the faces that an aspect stands for."""
        parts = [self.inside(key)[1] for key in self.all("SHAPE_ASPECT_RELATIONSHIP") if self.inside(key)[0] == aspect]
        uses = (self.inside(key) for key in self.all("GEOMETRIC_ITEM_SPECIFIC_USAGE"))
        return [self.entities[self.inside(face)[-1]] for owner, _, face in uses if owner in (aspect, *parts)]

    def sizes(self):
        """Nominal size and fit, each with its lower and upper deviation and its surfaces."""
        shown = dict(self.inside(key) for key in self.all("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION"))
        found = {}
        for tolerance, size in map(self.inside, self.all("PLUS_MINUS_TOLERANCE")):
            values = {self.entities[key].split("'")[-2]: self.number(key) for key in self.inside(shown[size])[:-1]}
            nominal = values["nominal value"]
            if fit := re.fullmatch(r"LIMITS_AND_FITS\('(\w+)','(?:hole|shaft)','(\d+)',''\)", self.entities[tolerance]):
                deviations = [round(values[f"{end} limit"] - nominal, 6) for end in ("lower", "upper")]
            else:
                deviations = map(self.number, self.inside(tolerance))
            surfaces = [each for aspect in self.inside(size) for each in self.surfaces(aspect)]
            found[nominal, fit[1] + fit[2] if fit else ""] = *deviations, surfaces
        return found
