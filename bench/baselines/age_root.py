"""Solves each "shape,scale,preventive,corrective" row of a file for the best replacement age.

Prints the problems a second, then each age.
"""

import math
import sys
import time

from scipy.optimize import brentq
from scipy.special import gammainc


def best_age(shape, scale, preventive, corrective):
    mean = scale * math.gamma(1 + 1 / shape)

    def slope(age):
        hazard = (age / scale) ** shape
        in_service = mean * gammainc(1 / shape, hazard)
        return shape * hazard / age * in_service + math.expm1(-hazard) - preventive / (corrective - preventive)

    return brentq(slope, 1e-6 * scale, 10 * scale, rtol=1e-9)


with open(sys.argv[1], encoding="ascii") as lines:
    problems = [tuple(map(float, line.split(","))) for line in lines]

ROUNDS = 50
start = time.perf_counter()
for _ in range(ROUNDS):
    ages = [best_age(*problem) for problem in problems]
print(ROUNDS * len(problems) / (time.perf_counter() - start))
print(*ages, sep="\n")
