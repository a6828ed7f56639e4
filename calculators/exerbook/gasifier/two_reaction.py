"""The thesis's model: the water-gas shift and C + 2 H₂ = CH₄ at equilibrium, with all the carbon in the gas."""

from math import exp, sqrt

import numpy as np

from exerbook.core.kinds import ZERO_CELSIUS
from exerbook.gas import species
from exerbook.gas.equilibrium import methanation_constant, methane_range
from exerbook.gas.roots import root
from exerbook.gas.species import CO, CO2, H2, H2O, N2, SPECIES, R, Vector
from exerbook.gas.stream import Gas


def two_reaction(atoms: Vector, temperature: float, pressure: float) -> tuple[Gas, bool]:
    """The gas, and whether it meets both equilibria. If none does, the nearest, so that a search can pass through."""
    kelvin = temperature + ZERO_CELSIUS
    energies = species.gibbs(kelvin).tolist()
    shift = exp((energies[CO] + energies[H2O] - energies[CO2] - energies[H2]) / (R * kelvin))
    methanation = methanation_constant(kelvin) * pressure / species.DATA_PRESSURE
    carbon, hydrogen, oxygen, nitrogen, _ = atoms.tolist()

    def moles_with(methane: float) -> list[float]:
        """The shift's equilibrium is a quadratic in CO₂, written so that a constant of 1 is no special case."""
        oxides, pairs = carbon - methane, hydrogen / 2 - 2 * methane
        spare = oxygen - oxides  # in CO₂ and H₂O
        linear, constant = pairs - spare + shift * (oxides + spare), shift * oxides * spare
        dioxide = (
            2 * constant / (linear + sqrt(max(0, linear**2 + 4 * (1 - shift) * constant))) if constant > 0 else 0.0
        )
        return [pairs - spare + dioxide, oxides - dioxide, dioxide, spare - dioxide, methane, nitrogen / 2]

    def excess(methane: float) -> float:
        moles = moles_with(methane)
        return methane * sum(moles) - methanation * moles[H2] ** 2

    least, most = methane_range(carbon, hydrogen, oxygen)
    found = root(excess, least, most, 1e-15)
    moles = np.zeros(len(SPECIES))
    moles[: N2 + 1] = moles_with(found if found is not None else least if excess(least) > 0 else most)
    return Gas(moles, temperature, pressure), found is not None
