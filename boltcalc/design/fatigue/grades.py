"""The fatigue strengths of a grade: from the tables, or by a cautious rule where they do not list it."""

from boltcalc.core.calculation import Calculation
from boltcalc.core.errors import InputError
from boltcalc.design.fasteners import PropertyClass, property_class
from boltcalc.design.threads import Thread
from boltcalc.formulas import fatigue as formulas
from boltcalc.standards import fatigue as standard

# One class for each column of the table, strongest first.
_COLUMNS = ("10.9", "8.8", "4.6")
_SOFT_STAINLESS = "A2-50"


def tabulated_strength(work: Calculation, steel: PropertyClass, screw: Thread, finish: str) -> float:
    """σ_A in MPa. Another steel takes that of the best class that it equals in tensile strength."""
    if steel.is_iso:
        return standard.fatigue_strength(steel.name, screw.d, finish)
    _require_steel(steel, "fatigue_strength")
    classes = [property_class(name) for name in _COLUMNS]
    strength = _credited_strength(steel)
    like = next((each for each in classes if strength >= each.nominal_tensile_strength), classes[-1])
    fraction = min(1.0, strength / like.nominal_tensile_strength)
    amplitude = fraction * standard.fatigue_strength(like.name, screw.d, finish, called=steel.name)
    share = f"{100 * fraction:.0f} % of " * (fraction < 1)
    work.note(
        f"The table of fatigue strengths does not list {steel}: {share}the value of class {like} is taken."
    )
    return amplitude


def add_endurance_strength(work: Calculation, steel: PropertyClass, screw: Thread) -> None:
    """Find σ_e of a rolled thread."""
    listed = None
    if steel.is_iso:
        listed = standard.endurance_strength(steel.name, screw.d)
    elif steel.standard:
        listed = standard.inch_endurance_strength(steel.name, screw.d)
    if listed is not None:
        work.find(formulas.sigma_e, listed, "from the table, for a rolled thread")
        return
    _require_steel(steel, "endurance_strength")
    strength = _credited_strength(steel)
    estimate = formulas.estimated_endurance(tensile_strength=strength)
    basis = "the tensile strength" + " of the soft steel" * (strength < steel.tensile_strength)
    work.find(formulas.sigma_e, estimate, f"estimated as {estimate / strength:g} of {basis}, as in the table")
    work.note(f"No table gives the endurance strength of {steel}: it is estimated.")


def _credited_strength(steel: PropertyClass) -> float:
    """The tables are for carbon and alloy steels, so stainless steel gets no credit for its cold working."""
    if steel.steel == "stainless":
        return min(steel.tensile_strength, property_class(_SOFT_STAINLESS).tensile_strength)
    return steel.tensile_strength


def _require_steel(material: PropertyClass, argument: str) -> None:
    if material.steel is None:
        raise InputError(
            f"grade is {material}, but the fatigue tables are for steels: give {argument}, or tell "
            "BoltMaterial which kind of steel it is."
        )
