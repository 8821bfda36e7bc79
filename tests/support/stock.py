"""A shop's catalogues of inch plate and bar, as overrides for a spec."""

from fractions import Fraction

PLATES = "1/16 1/8 3/16 1/4 5/16 3/8 1/2 5/8 3/4 7/8 1 9/8 5/4 3/2 7/4 2 9/4 5/2 3 7/2 4 5 6"


def _mm(inches):
    return round(float(Fraction(inches)) * 25.4, 4)


def _section(name, shape, h, b, r=0):
    return {"name": name, "source": "ASTM A6", "shape": shape, "h": _mm(h), "b": _mm(b), "t": 0, "r": _mm(r)}


def inch_stock():
    rounds = [Fraction(n, 8) for n in (*range(2, 16), *range(16, 40, 2), *range(40, 84, 4))]
    flats = [(Fraction(w, 4), Fraction(t, 8)) for w in (3, 4, 5, 6, 8, 10, 12, 16, 20, 24) for t in (2, 3, 4, 5, 6, 8)]
    return {
        "catalogues.plates": [{"name": f"PL {t} in", "source": "ASTM A6", "t": f"{_mm(t)} mm"} for t in PLATES.split()],
        "catalogues.rounds": [_section(f"RB {d} in", "round", d, d, d / 2) for d in rounds],
        "catalogues.flats": [_section(f"FB {w} x {t} in", "flat", w, t) for w, t in flats if t < w],
        "catalogues.replace": "plates, rounds, flats",
    }
