"""Writes world.txt, the outlines of the map, from the npm package world-atlas 2.0.2 and Debian's iso-codes.

    python3 world.py FOLDER_OF_WORLD_ATLAS > ../main/resources/dev/defacto/report/exhibit/world.txt
"""

import json
import math
import sys
from itertools import accumulate
from pathlib import Path

HEADER = """\
# Natural Earth's outlines at 1:110m (public domain), as world-atlas 2.0.2 has them, simplified by src/tools/world.py.
# Crimea is moved to Ukraine.
# ISO 3166 code, if any | the place of a small state's dot | rings. A ring is its first corner and then the steps to the
# others. All numbers are longitude and latitude in tenths of a degree."""
TOLERANCE = 0.15  # degrees
SMALL = 20_000  # square kilometres
# The map is cut in the Bering Strait, so that Russia and Fiji stay whole.
CUT = -169
# Uninhabited places, and territories that use the money of the state that they belong to.
NO_DOT = """ALA ASM ATF BLM COK FLK FRO GGY GUM HMD IMN IOT JEY MAF MNP NFK NIU PCN PRI SGS SHN SPM TCA VGB VIR WLF""".split()
# The two arcs of Crimea at 1:110m, which the atlas gives to Russia.
ISTHMUS, COAST = 163, 164

Point = tuple[float, float]
Ring = list[Point]


def simplified(arc: Ring) -> Ring:
    """By Douglas and Peucker's rule. Neighbours share their arcs, so no gap opens between them."""
    (x0, y0), (x1, y1) = arc[0], arc[-1]
    length = math.dist(arc[0], arc[-1])
    off = [abs((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / length if length else math.dist((x, y), arc[0]) for x, y in arc]
    far = off.index(max(off))
    # A long meridian or parallel bends in the projection.
    if off[far] < TOLERANCE and length > 5:
        far = len(arc) // 2
    elif off[far] < TOLERANCE:
        return [arc[0], arc[-1]]
    return arc if len(arc) < 3 else simplified(arc[: far + 1])[:-1] + simplified(arc[far:])


def whole(arc: Ring) -> Ring:
    """Moves what lies west of the cut to the map's east, unless it hangs on to Alaska."""
    east = max(x for x, _ in arc)
    return arc if CUT <= east <= 0 else [(x + 360 if x < CUT else x, y) for x, y in arc]


def with_crimea_in_ukraine(atlas: dict) -> dict:
    """As the UN and the IMF draw it: Ukraine's border runs along the coast, and not across the isthmus."""
    arcs = {shape["properties"]["name"]: shape["arcs"] for shape in atlas["objects"]["countries"]["geometries"]}
    arcs["Russia"].remove([[ISTHMUS, COAST]])
    border = arcs["Ukraine"][0]
    border[border.index(~ISTHMUS)] = COAST
    return atlas


def countries(atlas: dict, simplify: bool) -> dict[str, list[Ring]]:
    (sx, sy), (tx, ty) = atlas["transform"]["scale"], atlas["transform"]["translate"]
    arcs = [[(tx + sx * x, ty + sy * y) for x, y in zip(*map(accumulate, zip(*arc)))] for arc in atlas["arcs"]]
    arcs = [simplified(whole(arc)) if simplify else whole(arc) for arc in arcs]
    iso = json.loads(Path("/usr/share/iso-codes/json/iso_3166-1.json").read_text())["3166-1"]
    codes = {country["numeric"]: country["alpha_3"] for country in iso} | {"Kosovo": "XKX"}
    found: dict[str, list[Ring]] = {}
    for shape in atlas["objects"]["countries"]["geometries"]:
        name = shape["properties"]["name"]
        for polygon in [shape["arcs"]] if shape["type"] == "Polygon" else shape["arcs"]:
            found.setdefault(codes.get(shape.get("id", name), name), []).extend(
                [point for i in ring for point in (arcs[i] if i >= 0 else arcs[~i][::-1])[1:]] for ring in polygon
            )
    return found


def area(ring: Ring) -> float:
    flat = [(111.2 * x * math.cos(math.radians(ring[0][1])), 111.2 * y) for x, y in ring]
    return abs(sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(flat, flat[1:] + flat[:1]))) / 2


def steps(ring: Ring) -> str:
    corners = [(round(10 * x), round(10 * y)) for x, y in ring]
    return " ".join(f"{x - px} {y - py}" for (px, py), (x, y) in zip([(0, 0)] + corners, corners) if (x, y) != (px, py))


outlines = countries(with_crimea_in_ukraine(json.loads(Path(sys.argv[1], "countries-110m.json").read_text())), True)
detailed = countries(json.loads(Path(sys.argv[1], "countries-10m.json").read_text()), False)
print(HEADER)
for code in sorted((outlines.keys() | detailed.keys()) - {"ATA", "UMI"}):
    has_code = len(code) == 3
    dot = ""
    if has_code and code not in NO_DOT and sum(map(area, detailed[code])) < SMALL:
        # Kiribati's largest atoll is at the other end of the map from its capital.
        largest = max((ring for ring in detailed[code] if code != "KIR" or ring[0][0] > 0), key=area)
        dot = steps([(sum(x for x, _ in largest) / len(largest), sum(y for _, y in largest) / len(largest))])
    if dot or code in outlines:
        print(code if has_code else "", dot, ";".join(map(steps, outlines.get(code, []))), sep="|")
