"""The pieces in which the calculator shows a worksheet."""

from collections.abc import Iterable, Mapping

from boltcalc.core import customary, markup
from boltcalc.core.page import with_mathml
from boltcalc.core.printing import shown_unit, text_value
from boltcalc.core.worksheet import Worksheet
from boltcalc.core.worksheet_views import as_html, margin_text
from boltcalc.figures.kit import Drawing, svg
from boltcalc.site.calculator.fields import capitalised
from boltcalc.web.panel import Message


def unit_of(sheet: Worksheet, name: str) -> tuple[str, float]:
    """The unit in which the worksheet shows a result, and its size in plain units."""
    var, value = sheet.record.symbols[name], getattr(sheet, name)
    unit = (
        customary.unit_for(abs(value), var.quantity, var.unit) if sheet.record.us else shown_unit(var, value)
    )
    return unit, var.quantity.factor(unit)


def shown(sheet: Worksheet, name: str, value: float | None = None) -> str:
    """A result as the worksheet shows it, or another `value` of its kind."""
    value = getattr(sheet, name) if value is None else value
    return text_value(sheet.record.symbols[name], value, unit_of(sheet, name)[0]).replace("-", "−")


def verdict(sheet: Worksheet) -> str:
    governing = sheet.governing
    assert governing is not None
    outcome = "Every check passes" if sheet.passed else "The design fails"
    return f"{outcome}. Governing check: {governing.name}, {_margin(governing.margin)}."


def _margin(margin: float) -> str:
    return markup.signed(margin_text(margin)).replace(" %", "\N{NO-BREAK SPACE}%")


def key_results(sheet: Worksheet, names: Iterable[str]) -> str:
    """Those of `names` that this worksheet has worked out."""
    symbols = sheet.record.symbols
    items = "".join(
        f"<div><dt>{markup.escape(capitalised(symbols[name].meaning))} {markup.math(symbols[name].tex)}</dt>"
        f"<dd>{markup.escape(shown(sheet, name))}</dd></div>"
        for name in names
        if name in symbols
    )
    return with_mathml(f"<dl>{items}</dl>") if items else ""


def checks_and_notes(sheet: Worksheet, notes: Iterable[str]) -> str:
    checks = "".join(
        f"<li>{markup.verdict(markup.escape(capitalised(check.name)), bool(check.passed))} "
        f"<span>{_margin(check.margin)}</span></li>"
        for check in sorted(sheet.checks, key=lambda check: check.margin)
    )
    listed = f'<ul class="bolt-checks" aria-label="Checks">{checks}</ul>' if checks else ""
    return listed + "".join(markup.aside(f"Note: {markup.escape(note)}") for note in notes)


def working(sheet: Worksheet, reworded: Mapping[str, str]) -> str:
    """The whole worksheet, with its notes in other words."""
    html = as_html(sheet)
    for note, instead in reworded.items():
        html = html.replace(markup.escape(note), markup.escape(instead))
    return with_mathml(html)


def picture(drawing: Drawing) -> Message:
    """In panels, as a lab's backdrop is, so that a phone can show one under the other."""
    paper, writer = drawing.paper(), svg.Writer(themed=True)
    panels = [
        {"room": list(pen.room), "marks": writer.marks(marks, pen.frame), "alone": ""}
        for pen, marks in paper.layers()
    ]
    size = [paper.width, paper.height]
    return {"alt": drawing.alt, "size": size, "panels": panels, "definitions": writer.definitions()}
