"""Modified Bessel functions of orders 0 and 1, for the complex arguments of the skin effect.

They are scaled, I by e⁻ᶻ and K by eᶻ, so that nothing overflows at any frequency. Skin-effect arguments lie
at 45°, and the ranges below keep eleven digits for |arg z| ≤ 45°. The formulas are those of DLMF chapter 10.
"""

import cmath
import math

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
    term = sum_0 = sum_1 = 1 + 0j
    for k in range(1, 10 + int(1.4 * abs(z))):
        term *= quarter_square / (k * k)
        sum_0 += term
        sum_1 += term / (k + 1)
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
    k0 = _k0_series(z) if abs(z) <= _K_SERIES_UP_TO else _k0_recurrence(z)
    # The Wronskian, I₀·K₁ + I₁·K₀ = 1/z (10.28.2).
    return i0, i1, k0, (1 / z - i1 * k0) / i0


def _k0_series(z: complex) -> complex:
    """10.31.2."""
    quarter_square = z * z / 4
    term = 1 + 0j
    weight = total = -cmath.log(z / 2) - _EULER
    for k in range(1, 9 + int(2.5 * abs(z))):
        term *= quarter_square / (k * k)
        weight += 1 / k
        total += term * weight
    return total * cmath.exp(z)


def _k0_recurrence(z: complex) -> complex:
    """Miller's backward recurrence on U(k + ½, 1, 2z), normalised by its sum (Temme, 1975)."""
    ratio = tail = 0j
    for k in range(7 + int(130 / abs(z)), 0, -1):
        ratio = 1 / (2 * (k + z) - (k + 0.5) ** 2 * ratio)
        tail = (1 + tail) * ratio * ((k - 0.5) ** 2 / k)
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
