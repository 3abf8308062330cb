"""Steel members checked in each design format. The formats are the source's, not a current code."""

from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from hazardlib.config import SteelMember, SteelStudy
from hazardlib.config.studies import LoadFactors, StrengthFactors

Check = tuple[str, str, float, float, str]


def check_members(
    members: Iterable[SteelMember],
    gamma_d: float,
    gamma_q: float,
    settings: SteelStudy = SteelStudy(),
) -> pd.DataFrame:
    """A row for each member, check and load combination, with its utilisation.

    `gamma_d` and `gamma_q` are the limit-state factors, such as `calibrate_formats` gives.
    """
    rows = [
        (m.member, m.action, *check)
        for m in members
        for check in _checks(m, gamma_d, gamma_q, settings)
    ]
    table = pd.DataFrame(
        rows, columns=["member", "action", "check", "combination", "demand", "capacity", "unit"]
    )
    table["utilisation"] = table["demand"] / table["capacity"]
    table["passes"] = (
        (table["utilisation"] <= 1 + 1e-12).astype(object).mask(table["utilisation"].isna())
    )
    table["governs"] = table["utilisation"] == table.groupby(["member", "check"])[
        "utilisation"
    ].transform("max")
    return table


def _checks(
    member: SteelMember, gamma_d: float, gamma_q: float, settings: SteelStudy
) -> Iterator[Check]:
    bends = member.action in ("bending", "slab")
    unit = "kNm" if bends else "kN"
    per_mpa = (member.modulus_cm3 or 0) / 1000 if bends else (member.area_cm2 or 0) / 10
    yields = member.yield_mpa * per_mpa / (np.sqrt(3) if member.action == "shear" else 1)
    buckles = member.buckling_mpa and member.action in ("compression", "bending")
    strength = (member.buckling_mpa or 0) * per_mpa if buckles else yields

    traffic = member.live + member.impact
    others = {"W": member.wind, "T": member.temperature, "E": member.earthquake}
    loads = {"L+I": traffic} | {name: effect for name, effect in others.items() if effect}

    def factored(factors: LoadFactors) -> tuple[str, float]:
        text = f"{factors.overall:g}({factors.dead:g}D + {factors.live:g}(L+I))"
        return text, factors.overall * (factors.dead * member.dead + factors.live * traffic)

    total = member.dead + sum(loads.values())
    yield (
        "allowable_stress",
        "+".join(["D", *loads]),
        total,
        strength / settings.safety_factor,
        unit,
    )
    reduced = _phi(member, settings.phi) * strength
    yield (
        "load_factor",
        *factored(settings.t_load if member.live_model == "t" else settings.l_load),
        reduced,
        unit,
    )
    for name, leading in loads.items():
        accompanying = settings.combination_factor * (sum(loads.values()) - leading)
        demand = gamma_d * member.dead + gamma_q * (leading + accompanying)
        yield "limit_state", f"{name} leading", demand, strength, unit
    if member.stress_range_limit_mpa:
        yield "service", "range of L+I", traffic / per_mpa, member.stress_range_limit_mpa, "MPa"
    yield "overload", *factored(settings.overload), settings.overload_stress_ratio * yields, unit
    yield "maximum", *factored(settings.maximum), reduced, unit
    if member.deflection_mm is not None and member.deflection_limit_mm:
        yield "deflection", "L", member.deflection_mm, member.deflection_limit_mm, "mm"


def _phi(member: SteelMember, factors: StrengthFactors) -> float:
    stocky_up_to = {"compression": 60, "bending": 0.6}.get(member.action)
    slender = stocky_up_to and (member.slenderness is None or member.slenderness > stocky_up_to)
    return getattr(factors, f"slender_{member.action}" if slender else member.action)
