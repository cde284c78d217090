"""Exercises and predictions on eccentric loads and on prying."""

from boltcalc import figures
from boltcalc.design.threads import thread
from boltcalc.exercises import Choice, Number, Prediction, Problem, Slip, YesNo, apart, steps
from boltcalc.exercises.engine.problem import Givens
from boltcalc.exercises.prying import interface, solutions
from boltcalc.formulas.tightening import stress_diameter

_BENDING, _TEE = "The bolt bends", "A flange that bends"
_FIRST_YIELD = "the moment of first yield, with $t^2/6$. A plastic hinge has $t^2/4$."

_RANGE_FOR_AMPLITUDE = Slip(
    "the whole bending stress added. It swings from zero, so its amplitude is half of it.",
    lambda g, s: s.what_if(min_bending_stress=-s.bending_stress),
    _BENDING,
)
_NO_BENDING = Slip(
    "the amplitude of tension alone. The crack starts where bending adds to it.",
    lambda g, s: s.what_if(stress_amplitude=s.tension_amplitude),
    _BENDING,
)
_NO_PARTIAL_FACTOR = Slip(
    "the bolts without their partial factor $\\gamma_{M2}$ = 1.25.",
    lambda g, s: s.what_if(bolt_safety=1),
    _TEE,
)
_LONG_TIP = Slip(
    "the whole tip $e$ as the prying arm. It counts only up to $1.25\\,m$.",
    lambda g, s: s.what_if(prying_arm=g.e),
    _TEE,
)

_FLANGE = {
    "thread": ("M16", "M20"),
    "steel": (235, 275, 355),
    "length": steps(90, 140, 10),
    "m": steps(32, 48, 4),
    "e": steps(35, 65, 5),
}


def _flange(g: Givens) -> str:
    return (
        f"Its two bolts are **{g.thread}** of class 8.8 ($A_s$ = {thread(g.thread).stress_area:.0f} mm², "
        f"$R_{{m,nom}}$ = 800 MPa), at $m$ = **{g.m} mm** and $e$ = **{g.e} mm**. The flange yields at "
        f"**{g.steel} MPa**, with $l_{{eff}}$ = **{g.length} mm**. Use method 1, with "
        "$\\gamma_{M0}$ = 1 and $\\gamma_{M2}$ = 1.25."
    )


edge_pressure, opening_load, loose_foot = (
    interface.edge_pressure,
    interface.opening_load,
    interface.loose_foot,
)

bent_bolt = Problem(
    name="16-bent-bolt",
    title="the amplitude with bending",
    givens={
        "thread": ("M8", "M10"),
        "strength": lambda g: (54,) if g.thread == "M8" else (51,),
        "load": lambda g: steps(4, 8, 0.5) if g.thread == "M8" else steps(7, 12, 0.5),
        "share": steps(0.1, 0.2, 0.02),
        "offset": steps(8, 16, 1),
        "length": steps(40, 56, 4),
        "bending_length": lambda g: (g.length + 8, g.length + 12, g.length + 16),
        "inertia": lambda g: steps(3000, 5000, 500) if g.thread == "M8" else steps(5000, 9000, 500),
    },
    text=lambda g: (
        f"A bolt **{g.thread}** ($A_s$ = {thread(g.thread).stress_area:.1f} mm², $d_A$ = "
        f"{stress_diameter(d2=thread(g.thread).d2, d3=thread(g.thread).d3):.2f} mm, "
        f"$\\sigma_A$ = {g.strength} MPa) stands in the "
        f"middle of a closed steel joint with $\\Phi$ = {g.share}. The load swings from zero to **{g.load} kN** at "
        f"$a$ = **{g.offset} mm**. The parts have the grip $l_c$ = **{g.length} mm** and the second moment "
        f"$\\bar I_c$ = **{g.inertia} mm⁴**. The bolt has $l_{{eq}}$ = **{g.bending_length} mm**."
    ),
    solve=solutions.bent_bolt,
    parts=[
        Number("tension_amplitude", "Amplitude from tension $\\sigma_{a,t}$", "MPa"),
        Number("bending_stress", "Bending stress at full load $\\sigma_b$", "MPa"),
        Number("stress_amplitude", "Whole amplitude $\\sigma_a$", "MPa"),
        YesNo("lasts", "Is the safety against fatigue at least 1.2?", result="passed"),
    ],
    slips=[
        _RANGE_FOR_AMPLITUDE,
        _NO_BENDING,
        Slip(
            "only $\\Phi F$ in the moment. The whole load bends the parts.",
            lambda g, s: s.what_if(load_offset=g.share * g.offset),
            _BENDING,
        ),
        Slip(
            "the diameter for the radius. The outer fibre is $d_A/2$ from the bolt's axis.",
            lambda g, s: s.what_if(stress_diameter=2 * s.stress_diameter),
            _BENDING,
        ),
    ],
    accept=lambda g, s: apart(s.amplitude_safety, 1.2),
    hints=[
        "The tension's amplitude is that of chapter 10, $\\Phi F/(2A_s)$.",
        "Bolt and parts are both steel, so the moduli cancel in $\\sigma_b$. Half of it is amplitude.",
    ],
)

tee_modes = Problem(
    name="16-tee-modes",
    title="the three modes of a tee",
    givens=_FLANGE | {"thickness": (10, 12, 15, 18, 20, 25, 30)},
    text=lambda g: f"A tee has a flange **{g.thickness} mm** thick. {_flange(g)}",
    drawing=lambda g: figures.prying.tee.tee(),
    solve=solutions.tee,
    parts=[
        *(
            Number(f"mode_{n}", f"Resistance in mode {n}", "kN", result=f"mode_{n}_resistance")
            for n in (1, 2, 3)
        ),
        Choice("mode", "Mode that governs", ("1", "2", "3")),
    ],
    slips=[
        _NO_PARTIAL_FACTOR,
        _LONG_TIP,
        Slip(
            _FIRST_YIELD,
            lambda g, s: s.what_if(plastic_moment=s.plastic_moment * 4 / 6),
            _TEE,
        ),
        Slip(
            "one bolt in place of two.", lambda g, s: s.what_if(bolt_resistance=s.bolt_resistance / 2), _TEE
        ),
    ],
    accept=lambda g, s: apart(*sorted((s.mode_1_resistance, s.mode_2_resistance, s.mode_3_resistance))[:2]),
    hints=["Find $M_{pl}$, $F_{t,Rd}$ and $n$ first.", "The tee gives way at the lowest of the three."],
)

flange_thickness = Problem(
    name="16-flange-thickness",
    title="a flange for a hanger",
    givens=_FLANGE | {"load": lambda g: steps(80, 160, 10) if g.thread == "M16" else steps(120, 250, 10)},
    text=lambda g: f"A hanger must carry a design load of **{g.load} kN**. {_flange(g)}",
    drawing=lambda g: figures.prying.tee.tee(),
    solve=solutions.flange,
    parts=[
        Number("moment", "Plastic moment needed $M_{pl}$", "N·m", result="plastic_moment"),
        Number("thickness", "Thickness needed $t$", "mm"),
        Choice("plate", "Thinnest plate in stock that does it", [f"{t} mm" for t in solutions.PLATES]),
    ],
    slips=[
        _NO_PARTIAL_FACTOR,
        _LONG_TIP,
        Slip(
            "mode 1 alone. With its prying force, that flange would break the bolts.",
            lambda g, s: s.what_if(plastic_moment=s.mode_1_need),
            _TEE,
        ),
        Slip(_FIRST_YIELD, lambda g, s: s.what_if(thickness=s.thickness * (6 / 4) ** 0.5), _TEE),
    ],
    accept=lambda g, s: all(apart(s.thickness, t, 0.04) for t in solutions.PLATES),
    hints=[
        "Set $F_1$ equal to the load and solve for $M_{pl}$. Then do the same with $F_2$.",
        "The flange needs the larger moment. Turn $M_{pl} = l_{eff}\\,t^2 R_{e,f}/4$ round, and round up.",
    ],
)

design_review = Problem(
    name="16-design-review",
    title="your advice on a connecting rod",
    givens={
        "load": steps(8, 12, 0.5),
        "preload": steps(21, 28, 1),
        "share": (0.1, 0.15),
        "factor": steps(1.4, 2.4, 0.2),
        "tension": steps(9, 15, 1),
        "bending": steps(52, 76, 4),
    },
    text=lambda g: (
        f"A colleague's rod has M10 bolts, tightened by torque, with $\\sigma_A$ = 51 MPa. The weakest keeps "
        f"**{g.preload} kN** of preload. The load swings from zero to **{g.load} kN**, with $\\Phi$ = {g.share} and "
        f"$c_o$ = **{g.factor}**. In a closed joint, tension gives an amplitude of **{g.tension} MPa**, and the full "
        f"load a bending stress of **{g.bending} MPa**.\n\n"
        "The opening load need only exceed the load, but the safety against fatigue must be 1.2. You may advise one "
        "change. Each would gain about a third on whatever it acts on, and redrawing the part costs far more "
        "than the others."
    ),
    solve=solutions.review,
    parts=[
        Number("opening_load", "Load at which the edge opens", "kN"),
        Number("amplitude_safety", "Safety against fatigue, if closed"),
        Choice("remedy", "The cheapest advice that is enough", list(solutions.REMEDIES.values())),
    ],
    slips=[
        _RANGE_FOR_AMPLITUDE,
        _NO_BENDING,
        interface.SHARE_FORGOTTEN,
        Slip(
            "more preload for a bolt that tires. It keeps the edge closed, but does not lower a closed joint's swing.",
            lambda g, s: {} if s.checks[1].passed else {"remedy": solutions.REMEDIES[False, True]},
            _BENDING,
        ),
        Slip(
            "a better thread for a joint that opens. It endures more, but does not keep the edge closed.",
            lambda g, s: {} if s.checks[0].passed else {"remedy": solutions.REMEDIES[True, False]},
            "When the edge opens",
        ),
    ],
    accept=lambda g, s: all(check.margin > 0.06 or -0.17 < check.margin < -0.06 for check in s.checks),
    hints=[
        "There are two separate checks. Find out which of them fail.",
        "Does the preload appear in the amplitude of a closed joint? Does the thread's finish appear in $F_{open}$?",
    ],
)

how_far_aside = Prediction(
    name="16-how-far-aside",
    question="Our rod's 12 kN leaves 21 kN of clamp force on an interface whose edge is 11 mm from the bolt. "
    "Move the load sideways from the bolt's axis. The edge starts to open when the load is…",
    options={
        "about halfway to the edge": "At 6.4 mm. The moment tips the pressure over long before the clamp "
        "force is spent.",
        "just over the edge": "That is where a loose block would tip. A tight interface gapes as soon as the "
        "pressure at its edge is gone, and that can come sooner.",
        "never: 21 kN still clamps it": "The clamp force is still there, but it crowds towards the far edge.",
    },
    right="about halfway to the edge",
)

a_slight_bend = Prediction(
    name="16-a-slight-bend",
    question="A connecting rod's joint stays closed, and its load passes 9 mm beside an M8 bolt. The bolt's head "
    "tilts against its nut by about a fifth of a degree. This makes the stress amplitude…",
    options={
        "a few per cent larger": "The bending stress is small beside the preload's, but all of it swings.",
        "about half as large again": "The joint shields the bolt from nine tenths of the pull, so even a slight "
        "bend outweighs what is left.",
        "about four times as large": "Tension gives only 7 MPa of amplitude, and the bend adds 20 MPa.",
    },
    right="about four times as large",
)

stronger_bolts = Prediction(
    name="16-stronger-bolts",
    question="Our tee, with its flange of 12 mm, gets bolts of class 10.9 in place of 8.8. They are a quarter "
    "stronger. The pull that it resists…",
    options={
        "rises by a quarter": "That needs a flange so thick that it does not bend: mode 3.",
        "rises by a little less": "That would be so in mode 2, where flange and bolts both give way.",
        "stays the same": "The thin flange folds in mode 1, and the bolts do not appear in $F_1$.",
    },
    right="stays the same",
)
