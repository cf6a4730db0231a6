"""Modified Bessel functions of orders 0 and 1, for the complex arguments of the skin effect.

They are scaled, I by e⁻ᶻ and K by eᶻ, so that nothing overflows at any frequency. Skin-effect arguments lie
at 45°, and the ranges below keep eleven digits for |arg z| ≤ 45°. The formulas are those of DLMF chapter 10.
"""

import cmath
import math
from functools import cache

_EULER = 0.5772156649015329
_NEGLIGIBLE = 1e-14
# K's power series loses e^(|z| + Re z) to cancellation; the asymptotic series is good to e^(−2|z|).
_K_SERIES_UP_TO = 4.0
_ASYMPTOTIC_FROM = 17.0


def scaled_i(z: complex) -> tuple[complex, complex]:
    """I₀(z)·e⁻ᶻ and I₁(z)·e⁻ᶻ.

    >>> [round((value * math.e).real, 6) for value in scaled_i(1)]
    [1.266066, 0.565159]
    """
    if abs(z) >= _ASYMPTOTIC_FROM:
        return _asymptotic(z)[:2]
    quarter_square = z * z / 4
    sum_0 = sum_1 = 0j
    for of_0, of_1, _ in _series_coefficients(10 + int(1.4 * abs(z))):
        sum_0 = sum_0 * quarter_square + of_0
        sum_1 = sum_1 * quarter_square + of_1
    scale = cmath.exp(-z)
    return sum_0 * scale, sum_1 * scale * z / 2


def scaled_i_and_k(z: complex) -> tuple[complex, complex, complex, complex]:
    """I₀(z)·e⁻ᶻ, I₁(z)·e⁻ᶻ, K₀(z)·eᶻ and K₁(z)·eᶻ, for z other than 0.

    >>> [round((value / math.e).real, 6) for value in scaled_i_and_k(1)[2:]]
    [0.421024, 0.601907]
    """
    if abs(z) >= _ASYMPTOTIC_FROM:
        return _asymptotic(z)
    i0, i1 = scaled_i(z)
    k0 = _k0_series(z, i0) if abs(z) <= _K_SERIES_UP_TO else _k0_recurrence(z)
    # The Wronskian, I₀·K₁ + I₁·K₀ = 1/z (10.28.2).
    return i0, i1, k0, (1 / z - i1 * k0) / i0


@cache
def _series_coefficients(terms: int) -> tuple[tuple[complex, complex, complex], ...]:
    """Of (z²/4)ᵏ in I₀, I₁ and K₀, the highest power first. As complex numbers they need no converting."""
    rows = [(1 + 0j, 1 + 0j, 0j)]
    inverse_square, harmonic = 1 + 0j, 0.0
    for k in range(1, terms):
        inverse_square /= k * k
        harmonic += 1 / k
        rows.append((inverse_square, inverse_square / (k + 1), inverse_square * harmonic))
    return tuple(reversed(rows))


def _k0_series(z: complex, scaled_i0: complex) -> complex:
    """10.31.2."""
    quarter_square, growth = z * z / 4, cmath.exp(z)
    total = 0j
    for _, _, coefficient in _series_coefficients(9 + int(2.5 * abs(z))):
        total = total * quarter_square + coefficient
    return (total - (cmath.log(z / 2) + _EULER) * scaled_i0 * growth) * growth


@cache
def _recurrence_coefficients(steps: int) -> tuple[tuple[int, float, float], ...]:
    return tuple((2 * k, (k + 0.5) ** 2, (k - 0.5) ** 2 / k) for k in range(steps, 0, -1))


def _k0_recurrence(z: complex) -> complex:
    """Miller's backward recurrence on U(k + ½, 1, 2z), normalised by its sum (Temme, 1975)."""
    ratio = tail = 0j
    twice_z = 2 * z
    for twice_k, above, below in _recurrence_coefficients(7 + int(130 / abs(z))):
        ratio = 1 / (twice_z + twice_k - ratio * above)
        tail = (tail + 1) * ratio * below
    return cmath.sqrt(math.pi / (2 * z)) / (1 + tail)


def _asymptotic(z: complex) -> tuple[complex, complex, complex, complex]:
    """10.40.2 and 10.40.5. I and K share their terms, and differ in the sign of the odd ones."""
    step = 1 / (8 * z)
    term_0 = term_1 = i0 = i1 = k0 = k1 = 1 + 0j
    sign = 1
    for k in range(1, 2 * int(_ASYMPTOTIC_FROM)):
        odd_square = (2 * k - 1) ** 2
        term_0 *= step * (-odd_square / k)
        term_1 *= step * ((4 - odd_square) / k)
        sign = -sign
        k0 += term_0
        k1 += term_1
        i0 += sign * term_0
        i1 += sign * term_1
        if abs(term_0) < _NEGLIGIBLE:
            break
    root = cmath.sqrt(2 * math.pi * z)
    decaying = (1j if z.imag >= 0 else -1j) * cmath.exp(-2 * z)
    return (i0 + decaying * k0) / root, (i1 - decaying * k1) / root, math.pi * k0 / root, math.pi * k1 / root
