"""Settings for sites, ground motion and the distribution of annual maxima."""

import re
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_validator, model_validator

from hazardlib.config.base import (
    Bounds,
    Flag,
    GroundType,
    Magnitude,
    Number,
    OneOrMore,
    Positive,
    Section,
    Whole,
    Word,
    Year,
    Years,
    degrees,
    setting,
)
from hazardlib.tables.text import one_line, plain

Kind = Literal["type1", "type2", "type3"]
Estimator = Literal["least_squares", "maximum_likelihood"]
PlottingPosition = Literal["weibull", "gringorten", "hazen", "cunnane"]
IntervalMethod = Literal["percentile", "basic", "bca"]
Tectonic = Literal["crustal", "interface", "slab"]
BUILT_IN_MODELS = ("pwri", "fukushima_tanaka_1990", "si_midorikawa_1999", "morikawa_fujiwara_2013")

_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}


def _kind(value: Any) -> Any:
    word = re.sub(r"type|[ _]", "", plain(str(value)).lower())
    number = (_ROMAN | {"gumbel": "1", "frechet": "2", "weibull": "3"}).get(word, word)
    return f"type{number}" if number.isdigit() else word


def _ground_types(value: Any) -> Any:
    """``[1, 2]``, or one cell of a table: ``1;2``, ``1 2``, ``I, II``, ``1種・2種``."""
    items = value if isinstance(value, list | tuple) else [value]
    text = re.sub(r"(?<=\d)[.,]0+\b", "", plain(" ".join(map(str, items))).lower())
    if re.search(r"\d ?[-~〜] ?\d", text):
        raise ValueError("list the ground types one by one, e.g. 1 2 3")
    words = re.split(r"[\s,;/|&+、・\[\]']+|and|types?|第|種(?:地盤)?", text)
    return list(dict.fromkeys(_ROMAN.get(word, word) for word in words if word))


GroundTypes = Annotated[tuple[GroundType, ...], BeforeValidator(_ground_types), Field(min_length=1)]
Fraction = Annotated[Number, Field(ge=0.05, le=1)]


class Site(Section):
    """A place to calibrate for. A site table has these keys as its columns."""

    name: str = setting(..., "Unique name.", min_length=1, max_length=100)
    latitude: Annotated[Number, degrees("NS")] = setting(..., "Degrees north, WGS84.")
    longitude: Annotated[Number, degrees("EW")] = setting(..., "Degrees east.", ge=-180, le=360)
    zone: Literal["A", "B", "C"] | None = setting(
        None, "Seismic zone. Without one the site gets hazard and `gamma_ra_target` only."
    )
    ground_types: GroundTypes = setting((1, 2), "Ground types to assess, of 1 to 4.")
    vs30: Number | None = setting(
        None, "Vs30 in m/s, in place of `attenuation.vs30`, for models that use it.", ge=50, le=4000
    )

    @field_validator("zone", mode="before")
    @classmethod
    def _capital(cls, zone: Any) -> Any:
        return plain(zone).upper().removesuffix("地域") or None if isinstance(zone, str) else zone

    @field_validator("name")
    @classmethod
    def _one_line(cls, name: str) -> str:
        return one_line(name)

    @model_validator(mode="after")
    def _on_earth(self) -> "Site":
        if not abs(self.latitude) <= 90:
            swapped = abs(self.longitude) <= 90
            hint = "Latitude and longitude look swapped." if swapped else "Use decimal degrees."
            raise ValueError(f"{self.name}: latitude {self.latitude:g} is beyond ±90°. {hint}")
        return self


class PowerLaw(Section):
    """A = a · 10^(b·M) · Δ^−c, in gal."""

    a: Number = setting(..., "Factor.", gt=0)
    b: Number = setting(..., "Growth with magnitude.", gt=0, le=1.5)
    c: Number = setting(..., "Decay with distance, as a positive number.", ge=0.1, le=3)


class Attenuation(Section):
    """From an earthquake to a site's seismic coefficient k."""

    model: str = setting(
        "pwri", f"One of {', '.join(f'`{m}`' for m in BUILT_IN_MODELS)}; or `my_file.py:name`."
    )
    coefficients: dict[GroundType, PowerLaw] = setting(
        {1: PowerLaw(a=28.5, b=0.207, c=0.598), 2: PowerLaw(a=13.2, b=0.330, c=0.806)},
        "Power law of `pwri` by ground type. Types 3 and 4 need your own.",
    )
    cap_factor: Number = setting(12.0, "`pwri`: A is at most this × M².", gt=0)
    radius_km: Number = setting(25.0, "Radius of the averaging disc; 0 for a point.", ge=0, le=100)
    max_distance_km: Number | None = setting(None, "Ignore earthquakes beyond this.", gt=0)
    earth: Annotated[Literal["wgs84", "sphere"], Word] = setting(
        "wgs84", "Surface for the distance to the disc's centre."
    )
    disc: Annotated[Literal["flat", "spherical"], Word] = setting("flat", "Shape of the disc.")
    rupture_distance: Annotated[Literal["hypocentral", "finite_fault"], Word] = setting(
        "hypocentral", "Stand-in for the distance to the rupture, in later models."
    )
    tectonic: Annotated[Literal["by_depth"] | Tectonic, Word] = setting(
        "by_depth", "Class of every earthquake, or by `tectonic_depths_km`."
    )
    tectonic_depths_km: tuple[Positive, Positive] = setting(
        (25, 60), "Crustal down to the first depth, interface to the second, slab below."
    )
    default_depth_km: Number = setting(10.0, "Depth of earthquakes that have none.", ge=0)
    vs30: dict[GroundType, Positive] = setting(
        {1: 600, 2: 350, 3: 250, 4: 150}, "Assumed Vs30 in m/s by ground type."
    )
    z1p4_m: Number = setting(300.0, "Depth to a shear-wave speed of 1.4 km/s.", ge=0)

    @field_validator("model")
    @classmethod
    def _known(cls, model: str) -> str:
        if model.lower() in BUILT_IN_MODELS:
            return model.lower()
        if not re.fullmatch(r".+\.py:\w+", model):
            raise ValueError(f"use one of {', '.join(BUILT_IN_MODELS)}, or my_file.py:name")
        return model

    @property
    def model_file(self) -> str | None:
        """The user's Python file that holds the model, if it is not built in."""
        return self.model.rpartition(":")[0] or None

    @property
    def model_name(self) -> str:
        return self.model.rpartition(":")[2]


class Scatter(Section):
    """Lognormal scatter of ground motion about the model's median."""

    enabled: Flag = setting(False, "Carry scatter into the annual distribution.")
    sigma_log10: Number | None = setting(
        None, "Deviation of log₁₀ A; the model's own if unset (`pwri` has none).", gt=0, le=0.6
    )
    truncation: Number = setting(3.0, "Cut-off, in deviations either side.", gt=0, le=5)


class Hazard(Section):
    """From annual maxima to the distribution over the service life."""

    distribution: Annotated[Kind | Literal["best"], BeforeValidator(_kind)] = setting(
        "type2", "Extreme-value type; `best` takes the least fit error at each site."
    )
    estimator: Annotated[Estimator, Word] = setting("least_squares", "Fitting method.")
    plotting_position: Annotated[PlottingPosition, Word] = setting(
        "weibull", "Probability of rank i; `weibull` is i/(N+1)."
    )
    fitted_fraction: Fraction = setting(0.5, "Share of the years fitted, from the largest down.")
    residuals: Annotated[Literal["log", "linear"], Word] = setting(
        "log", "Least squares on ln k, or on k."
    )
    max_magnitude: Magnitude = setting(9.2, "k_max is this magnitude's k at distance 0.")
    type3_bound: Number = setting(
        1.0, "Type III's end point as a multiple of k_max; truncated at k_max if above 1.", ge=1
    )
    service_life_years: Number = setting(50.0, "Service life.", ge=1, le=1000)
    fractile: Number = setting(0.95, "Probability of not exceeding k_k.", ge=0.05, le=0.9999)
    min_years: Whole = setting(20, "Fewest years that are fitted at all.", ge=10)
    scatter: Scatter = setting(Scatter(), "Scatter of ground motion; off, as in the paper.")


class Uncertainty(Section):
    """Bootstrap intervals and hazard curves."""

    level: Number = setting(0.9, "Nominal level of the intervals.", ge=0.5, le=0.99)
    resamples: Whole = setting(1000, "Bootstrap resamples of years.", ge=1000, le=100_000)
    method: Annotated[IntervalMethod, Word] = setting("percentile", "Kind of bootstrap interval.")
    return_periods: Annotated[tuple[Annotated[Number, Field(gt=1)], ...], OneOrMore] = setting(
        (10, 50, 100, 200, 475, 975, 2475), "Rows of the return-period table.", min_length=1
    )


class Goodness(Section):
    """Goodness of fit."""

    simulations: Whole = setting(499, "Simulated samples behind a p-value.", ge=99, le=100_000)
    significance: Number = setting(0.05, "Warn when the chosen fit's p-value is below.", gt=0, lt=1)


class Sensitivity(Section):
    """What the sensitivity table varies, besides type, estimator and plotting position."""

    fitted_fractions: Annotated[tuple[Fraction, ...], OneOrMore] = setting(
        (0.25, 0.75), "Other fitted fractions."
    )
    max_magnitudes: Annotated[tuple[Magnitude, ...], OneOrMore] = setting(
        (8.5, 9.5), "Other maximum magnitudes."
    )
    windows: tuple[Years, ...] | None = setting(
        None, "Other periods. If unset: each half, and the first and last four fifths."
    )
    models: Annotated[tuple[Annotated[str, Word], ...], OneOrMore] = setting(
        BUILT_IN_MODELS, "Built-in attenuation models to compare, each with and without scatter."
    )
    assumed_sigma_log10: Number = setting(
        0.25, "Scatter shown for a model that states none.", gt=0, le=0.6
    )

    @field_validator("models")
    @classmethod
    def _built_in(cls, models: tuple[str, ...]) -> tuple[str, ...]:
        if set(models) - set(BUILT_IN_MODELS):
            raise ValueError(f"choose among {', '.join(BUILT_IN_MODELS)}")
        return models


class Hindcast(Section):
    """Fit up to a year, and test on the years after it."""

    cutoff_year: Year = setting(..., "Last year of the fit.")
    exceedance_probability: Number = setting(
        0.05, "Probability that the test years exceed the predicted value.", gt=0, lt=1
    )


class Map(Section):
    """A grid of cells to calibrate."""

    bounds: Bounds = setting((122, 24, 146, 46), "West, south, east, north.")
    step_deg: Number = setting(0.05, "Side of a cell; not used with `mesh`.", ge=0.004, le=5)
    mesh: Annotated[Literal["1km"] | None, Word] = setting(
        None, "Use Japan's standard 1 km mesh (JIS X 0410), with its codes."
    )
    ground_types: GroundTypes = setting((1, 2), "Ground types to map.")
    land_only: Flag = setting(True, "Only cells that touch Japan's land.")
    tiles: Whole | None = setting(None, "Number of jobs; by size if unset.", ge=1, le=256)

    @property
    def steps(self) -> tuple[float, float]:
        """A cell's width and height in degrees."""
        return (1 / 80, 1 / 120) if self.mesh else (self.step_deg, self.step_deg)

    @property
    def box_cells(self) -> float:
        """About how many cells the bounds hold, land or sea."""
        west, south, east, north = self.bounds
        return (east - west) * (north - south) / (self.steps[0] * self.steps[1])

    @model_validator(mode="after")
    def _feasible(self) -> "Map":
        west, south, east, north = self.bounds
        if self.mesh and not (100 <= west < east <= 180 and 0 <= south < north <= 66):
            raise ValueError("the standard mesh exists only within 100–180°E and 0–66°N")
        if self.box_cells > 4e7:
            raise ValueError("the bounds hold over 40 million cells; narrow them or raise step_deg")
        return self
