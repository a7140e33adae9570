"""The distributions of `random` that reject some draws.

A seed fixes their results to the last bit, so the order of the operations matters.
"""

from typing import Any

from .math import acos, cos, e, exp, log, pi, sqrt, tau


def standard_normal(source: Any) -> Any:
    """Kinderman and Monahan's ratio of uniforms. The factor is the root of 8 / e."""
    while True:
        centred = source.random() - 0.5
        divisor = 1.0 - source.random()
        ratio = 1.7155277699214135 * centred / divisor
        if ratio * ratio / 4.0 <= -log(divisor):
            return ratio


def gamma_above_one(source: Any, shape: Any) -> Any:
    """Cheng's algorithm GB."""
    root = sqrt(2.0 * shape - 1.0)
    while True:
        draw = source.random()
        if 1e-7 < draw < 0.9999999:
            product = draw * draw * (1.0 - source.random())
            logistic = log(draw / (1.0 - draw)) / root
            candidate = shape * exp(logistic)
            bound = shape - log(4.0) + (shape + root) * logistic - candidate
            if bound + (1.0 + log(4.5)) - 4.5 * product >= 0.0 or bound >= log(product):
                return candidate


def gamma_below_one(source: Any, shape: Any) -> Any:
    """Ahrens and Dieter's algorithm GS."""
    area = (e + shape) / e
    while True:
        point = area * source.random()
        if point <= 1.0:
            candidate = point ** (1.0 / shape)
            bound = exp(-candidate)
        else:
            candidate = -log((area - point) / shape)
            bound = candidate ** (shape - 1.0)
        if source.random() <= bound:
            return candidate


def von_mises(source: Any, mean: Any, concentration: Any) -> Any:
    """Best and Fisher's envelope, a wrapped Cauchy distribution."""
    half = 0.5 / concentration
    radius = half + sqrt(1.0 + half * half)
    while True:
        cosine = cos(pi * source.random())
        share = cosine / (radius + cosine)
        draw = source.random()
        if draw < 1.0 - share * share or draw <= (1.0 - share) * exp(share):
            break
    inverse = 1.0 / radius
    angle = acos((inverse + cosine) / (1.0 + inverse * cosine))
    return (mean + angle if source.random() > 0.5 else mean - angle) % tau
