"""The calculation report, as an editable DOCX and as a PDF.

`compose` turns the calculation record into a `Document`, which knows no format; `pdf` and `word` print it.
"""

from pathlib import Path

from mechdraft.exporters.report.compose import compose
from mechdraft.exporters.report.pdf import write_pdf
from mechdraft.exporters.report.word import write_docx
from mechdraft.record.results import Calculation

__all__ = ["write_report"]


def write_report(calculation: Calculation, folder: Path) -> list[Path]:
    """Write `report.docx` and `report.pdf` into a folder, and return their paths."""
    folder.mkdir(parents=True, exist_ok=True)
    docx, pdf = folder / "report.docx", folder / "report.pdf"
    document = compose(calculation)
    pagination = write_pdf(document, pdf)
    write_docx(document, pagination, docx)
    return [docx, pdf]
