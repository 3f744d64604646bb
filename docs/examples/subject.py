"""A subject for `delaunay`: every triangle whose circle looks empty in floating point."""

import sys
from itertools import combinations

points = [complex(*map(float, line.split())) for line in sys.stdin]
for i, j, k in combinations(range(len(points)), 3):
    a, u, v = points[i], points[j] - points[i], points[k] - points[i]
    if area := (u.conjugate() * v).imag:
        centre = a + (abs(u) ** 2 * v - abs(v) ** 2 * u) / (2j * area)
        others = (p for p in points if p not in (a, points[j], points[k]))
        if all(abs(p - centre) >= abs(a - centre) for p in others):
            print(i, j, k)
