"""Properties of moist air from its dry bulb (°C), humidity ratio (kg/kg) and pressure (kPa).

Every function takes floats or arrays that broadcast together, and refuses a state that is out of range
or supersaturated, naming the first such element. A property that is not defined is NaN.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from exerbook.air import relations, water
from exerbook.air.quantities import (
    CP_AIR,
    CP_ICE,
    CP_VAPOR,
    CP_WATER,
    FUSION_HEAT,
    LATENT_AT_ZERO,
    WATER_TO_AIR,
    DryBulb,
    HumidityRatio,
    Pressure,
)
from exerbook.air.water import CRITICAL_TEMPERATURE, saturation_pressure, scalar_or_array
from exerbook.core.errors import refusal
from exerbook.core.fields import first_fault, quantity_of
from exerbook.core.kinds import STANDARD_PRESSURE
from exerbook.core.text import Text

ROUNDING = 1e-9
"""Relative error that arithmetic may leave. Saturated air is not refused for it."""

_ABOVE_ANY_WET_BULB = 135.0  # water boils below this at every valid pressure
_SUPERSATURATED = Text(
    "The air would be supersaturated: at {dry_bulb} °C it holds at most {most} kg/kg, not {given} kg/kg.",
    "Hava aşırı doymuş olur: {dry_bulb} °C'de en çok {most} kg/kg nem taşıyabilir; {given} kg/kg olamaz.",
)


def _most_vapor(dry_bulb: Any) -> Any:
    """Above the critical point nothing condenses, and the critical pressure is out of any state's reach."""
    return saturation_pressure(np.minimum(dry_bulb, CRITICAL_TEMPERATURE))


def check_state(
    dry_bulb: ArrayLike, humidity_ratio: ArrayLike, pressure: ArrayLike, field: str = "humidity_ratio"
) -> tuple[Any, Any, Any, Any]:
    """Dry bulb, humidity ratio, pressure and vapour pressure as arrays. Supersaturation is blamed on `field`."""
    t, w, p = np.broadcast_arrays(
        quantity_of(DryBulb).check("dry_bulb", dry_bulb),
        quantity_of(HumidityRatio).check(field, humidity_ratio),
        quantity_of(Pressure).check("pressure", pressure),
    )
    vapor = relations.vapor_pressure.evaluate({"humidity_ratio": w, "pressure": p})
    valid = np.asarray(vapor <= _most_vapor(t) * (1 + ROUNDING))
    if not valid.all():
        place, i = first_fault(field, valid)
        raise refusal(place, _SUPERSATURATED, dry_bulb=t[i], most=saturation_humidity_ratio(t[i], p[i]), given=w[i])
    return t, w, p, vapor


def saturation_humidity_ratio(dry_bulb: ArrayLike, pressure: ArrayLike = STANDARD_PRESSURE) -> Any:
    """The most vapour that air holds, in kg/kg. Infinite at and above the boiling point.

    >>> round(saturation_humidity_ratio(25), 4)
    0.0201
    """
    p = quantity_of(Pressure).check("pressure", pressure)
    vapor = _most_vapor(
        quantity_of(water.SaturationTemperature).check("dry_bulb", np.minimum(dry_bulb, CRITICAL_TEMPERATURE))
    )
    most = relations.humidity_ratio.at(vapor, p)
    return scalar_or_array(np.where(vapor < p, most, np.inf))


def vapor_pressure(dry_bulb: ArrayLike, humidity_ratio: ArrayLike, pressure: ArrayLike = STANDARD_PRESSURE) -> Any:
    """Partial pressure of the vapour, in kPa."""
    return scalar_or_array(check_state(dry_bulb, humidity_ratio, pressure)[3])


def relative_humidity(dry_bulb: ArrayLike, humidity_ratio: ArrayLike, pressure: ArrayLike = STANDARD_PRESSURE) -> Any:
    """A fraction, over ice below 0 °C. NaN above water's critical temperature.

    >>> round(relative_humidity(80, 0.09), 2)
    0.27
    """
    t, _, _, vapor = check_state(dry_bulb, humidity_ratio, pressure)
    ratio = relations.relative_humidity.at(vapor, _most_vapor(t))
    return scalar_or_array(np.where(t > CRITICAL_TEMPERATURE, np.nan, np.minimum(ratio, 1)))  # above 1 only by ROUNDING


def dew_point(dry_bulb: ArrayLike, humidity_ratio: ArrayLike, pressure: ArrayLike = STANDARD_PRESSURE) -> Any:
    """In °C; below 0 °C it is the frost point. NaN for dry air.

    >>> round(dew_point(80, 0.09), 1)
    50.7
    """
    t, _, _, vapor = check_state(dry_bulb, humidity_ratio, pressure)
    dew = water.saturation_temperature(np.where(vapor > 0, vapor, 1.0))
    return scalar_or_array(np.where(vapor > 0, np.minimum(dew, t), np.nan))  # above t only by ROUNDING


def enthalpy(dry_bulb: ArrayLike, humidity_ratio: ArrayLike, pressure: ArrayLike = STANDARD_PRESSURE) -> Any:
    """In kJ per kg of dry air. The pressure serves only to check the state."""
    t, w, _, _ = check_state(dry_bulb, humidity_ratio, pressure)
    return relations.air_enthalpy(t, w)


def specific_volume(dry_bulb: ArrayLike, humidity_ratio: ArrayLike, pressure: ArrayLike = STANDARD_PRESSURE) -> Any:
    """In m³ per kg of dry air."""
    return relations.air_specific_volume(*check_state(dry_bulb, humidity_ratio, pressure)[:3])


def density(dry_bulb: ArrayLike, humidity_ratio: ArrayLike, pressure: ArrayLike = STANDARD_PRESSURE) -> Any:
    """In kg of air and vapour together per m³."""
    return relations.air_density(humidity_ratio, specific_volume(dry_bulb, humidity_ratio, pressure))


def wet_bulb(dry_bulb: ArrayLike, humidity_ratio: ArrayLike, pressure: ArrayLike = STANDARD_PRESSURE) -> Any:
    """The adiabatic-saturation temperature in °C.

    Near 0 °C both a wet and an iced wick can be in balance. The wet one is taken whenever it exists.

    >>> wet_bulb([80, 150, 400, -10], [0.09, 0.2, 0.02, 0.001]).round(1)
    array([ 53.2,  68.2,  61.8, -11.2])
    """
    t, w, p, _ = check_state(dry_bulb, humidity_ratio, pressure)
    is_wet = (t >= 0) & (_imbalance(0.0, t, w, p, iced=False)[0] <= 0)
    result = np.empty(t.shape)
    for chosen, iced in ((is_wet, False), (~is_wet, True)):
        if chosen.any():
            result[chosen] = _solve_wet_bulb(t[chosen], w[chosen], p[chosen], iced)
    return scalar_or_array(result)


def wick_enthalpy(temperature: Any, iced: bool) -> Any:
    """Of the water or ice that saturates the air, in kJ/kg."""
    return CP_ICE * temperature - FUSION_HEAT if iced else CP_WATER * temperature


def _imbalance(guess: Any, t: Any, w: Any, p: Any, *, iced: bool) -> tuple[Any, Any]:
    """A residual that is zero at the wet bulb, and its slope.

    It compares pressures, because the saturation humidity ratio has a pole at the boiling point.
    """
    ln_saturation, ln_slope = (water.over_ice if iced else water.over_liquid)(guess)
    saturation = np.exp(ln_saturation)
    latent = LATENT_AT_ZERO + CP_VAPOR * guess - wick_enthalpy(guess, iced)
    humid_heat = CP_AIR + CP_VAPOR * w
    uptake = humid_heat * (t - guess) / latent
    uptake_slope = -(humid_heat + uptake * (CP_VAPOR - (CP_ICE if iced else CP_WATER))) / latent
    moles = WATER_TO_AIR + w + uptake
    return saturation * moles - p * (w + uptake), saturation * ln_slope * moles + (saturation - p) * uptake_slope


def _solve_wet_bulb(t: Any, w: Any, p: Any, iced: bool) -> Any:
    """The residual rises and is convex, so Newton's method closes in steadily from above."""
    ceiling = np.minimum(t, 0.0 if iced else _ABOVE_ANY_WET_BULB)
    guess = ceiling
    for _ in range(50):
        residual, slope = _imbalance(guess, t, w, p, iced=iced)
        step = residual / slope
        guess = guess - step
        if np.abs(step).max() < 1e-7:
            # The root is known to lie within these bounds; only rounding can put it outside.
            return np.clip(guess, -np.inf if iced else 0.0, ceiling)
    raise ArithmeticError("the wet bulb did not converge")
