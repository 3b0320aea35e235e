"""GNU Gama's result files, in east and north."""

import xml.etree.ElementTree as ET
from dataclasses import dataclass

import numpy as np

COMPASS = {"e": ("east", 1), "w": ("east", -1), "n": ("north", 1), "s": ("north", -1)}


@dataclass
class GamaResult:
    dof: int
    sigma0: float
    a_priori: bool
    points: dict  # id to the fields that a layer of points should have


def read_result(path):
    root = ET.parse(path).getroot()
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    axes = root.find("network-general-parameters").get("axes-xy")
    names = {"x": COMPASS[axes[0]], "y": COMPASS[axes[1]], "z": ("height", 1)}
    size, band = (int(root.findtext(f".//cov-mat/{name}")) for name in ("dim", "band"))
    numbers = (float(element.text) * 1e-6 for element in root.findall(".//cov-mat/flt"))
    covariance = np.zeros((size, size))
    for i in range(size):
        for j in range(i, min(i + band + 1, size)):
            covariance[i, j] = covariance[j, i] = next(numbers)
    points, index = {}, 0
    for point in root.findall("coordinates/adjusted/point"):
        fields = points[point.findtext("id").strip()] = {}
        for element in point[1:]:
            name, sign = names[element.tag.lower()]
            fields[name] = sign * float(element.text)
            fields[f"sd_{name}"] = covariance[index, index] ** 0.5
            if element.tag.lower() == "y" and band:
                block = covariance[index - 1 : index + 1, index - 1 : index + 1]
                minor, major = np.linalg.eigvalsh(block).clip(0) ** 0.5
                fields.update(semi_major=major, semi_minor=minor)
            index += 1
    deviation = root.find(".//standard-deviation")
    return GamaResult(
        int(root.findtext(".//degrees-of-freedom")),
        float(deviation.findtext("aposteriori")) / float(deviation.findtext("apriori")),
        deviation.findtext("used") == "apriori",
        points,
    )
