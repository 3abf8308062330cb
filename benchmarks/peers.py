"""One reliability problem, solved by OpenTURNS and by Pystra."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from scipy import stats
from scipy.optimize import brentq
from scipy.special import gamma

#: Name, family, mean and deviation.
Spec = tuple[str, str, float, float]


def scipy_distribution(family: str, mean: float, std: float) -> Any:
    if family in ("frechet", "weibull"):
        sign = -1 if family == "frechet" else 1
        shape = brentq(
            lambda k: gamma(1 + 2 * sign / k) / gamma(1 + sign / k) ** 2 - 1 - (std / mean) ** 2,
            2.01 if sign < 0 else 0.3,
            300,
        )
        return (stats.invweibull if sign < 0 else stats.weibull_min)(
            shape, scale=mean / gamma(1 + sign / shape)
        )
    if family == "lognormal":
        spread = np.log1p((std / mean) ** 2)
        return stats.lognorm(np.sqrt(spread), scale=mean * np.exp(-spread / 2))
    if family == "gumbel":
        scale = std * np.sqrt(6) / np.pi
        return stats.gumbel_r(mean - np.euler_gamma * scale, scale)
    return stats.norm(mean, std)


def _openturns_marginal(family: str, mean: float, std: float) -> Any:
    import openturns as ot

    if family == "frechet":
        frozen = scipy_distribution(family, mean, std)
        return ot.Frechet(frozen.kwds["scale"], frozen.args[0], 0)
    if family == "normal":
        return ot.Normal(mean, std)
    by_moments = {
        "lognormal": ot.LogNormalMuSigma,
        "gumbel": ot.GumbelMuSigma,
        "weibull": ot.WeibullMinMuSigma,
    }
    return by_moments[family](mean, std).getDistribution()


def openturns_form(formula: str, specs: Sequence[Spec], tolerance: float | None = None) -> float:
    """β, with the limit state compiled from `formula`: OpenTURNS's fastest way."""
    return openturns_beta(
        formula,
        [spec[0] for spec in specs],
        [_openturns_marginal(*spec[1:]) for spec in specs],
        tolerance,
    )


def openturns_beta(
    formula: str, names: Sequence[str], marginals: Sequence[Any], tolerance: float | None = None
) -> float:
    import openturns as ot

    joint = ot.JointDistribution(marginals)
    function = ot.SymbolicFunction(list(names), [formula.replace("**", "^")])
    event = ot.ThresholdEvent(
        ot.CompositeRandomVector(function, ot.RandomVector(joint)), ot.Less(), 0
    )
    solver = ot.AbdoRackwitz()
    if tolerance:
        solver = ot.Cobyla()
        solver.setMaximumCallsNumber(100_000)
        for setter in ("Absolute", "Relative", "Residual", "Constraint"):
            getattr(solver, f"setMaximum{setter}Error")(tolerance)
    solver.setStartingPoint([marginal.computeQuantile(0.5)[0] for marginal in marginals])
    analysis = ot.FORM(solver, event)
    analysis.run()
    return float(analysis.getResult().getGeneralisedReliabilityIndex())


def pystra_form(
    limit_state: Callable[..., Any],
    specs: Sequence[Spec],
    correlation: Any = None,
    tolerance: float | None = None,
) -> float:
    import pystra

    families = {
        "normal": pystra.Normal,
        "lognormal": pystra.Lognormal,
        "gumbel": pystra.Gumbel,
        "frechet": pystra.TypeIIlargestValue,
        "weibull": pystra.Weibull,
    }
    model, options = pystra.StochasticModel(), pystra.AnalysisOptions()
    for name, family, mean, std in specs:
        model.addVariable(families[family](name, mean, std))
    if correlation is not None:
        model.setCorrelation(pystra.CorrelationMatrix(correlation))
    if tolerance:
        options.setE1(tolerance)
        options.setE2(tolerance)
        options.setImax(500)
    analysis = pystra.Form(
        stochastic_model=model, limit_state=pystra.LimitState(limit_state), analysis_options=options
    )
    analysis.run()
    return float(np.ravel(analysis.getBeta())[0])
