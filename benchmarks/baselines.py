"""The same two checks without designcheck: by hand in NumPy, and as zen-engine decisions.

Each covers only the branch that the benchmark's rows take, and returns which rows pass.
"""

import json
from collections.abc import Callable

import numpy as np
import zen

SHAFT = {
    "component": "Shaft",
    "rules": "fatigue/member",
    "inputs": {"surface": "machined", "yield_strength": "420 MPa"},
}
SPRING = {
    "component": "Spring",
    "rules": "spring/compression",
    "inputs": {
        "wire": "oil-tempered",
        "ends": "squared-ground",
        "support": "hinged-hinged",
        "force_min": "40 N",
    },
}


def shaft_rows(count: int, seed: int = 1) -> dict[str, np.ndarray]:
    random = np.random.default_rng(seed)
    return {
        "diameter [mm]": random.uniform(20, 70, count),
        "bending_moment [N*m]": random.uniform(50, 900, count),
        "torque [N*m]": random.uniform(50, 900, count),
        "ultimate_strength [MPa]": random.uniform(450, 1200, count),
    }


def spring_rows(count: int, seed: int = 2) -> dict[str, np.ndarray]:
    random = np.random.default_rng(seed)
    return {
        "wire_diameter [mm]": random.uniform(2, 4, count),
        "mean_diameter [mm]": random.uniform(16, 32, count),
        "active_coils": random.uniform(5, 12, count),
        "free_length [mm]": random.uniform(60, 110, count),
        "force_max [N]": random.uniform(60, 300, count),
    }


def shaft_by_hand(d: np.ndarray, moment: np.ndarray, torque: np.ndarray, strength: np.ndarray) -> np.ndarray:
    surface = np.minimum(1, 4.51 * strength**-0.265)
    size = np.where(d <= 51, np.minimum(1, 1.24 * d**-0.107), 1.51 * d**-0.157)
    endurance = surface * size * np.minimum(strength / 2, 700)
    modulus = np.pi * d**3 / 32e3
    amplitude, mean = moment / modulus, np.sqrt(3) * torque / (2 * modulus)
    utilization = np.maximum(1.5 * (amplitude / endurance + mean / strength), 1.5 * (amplitude + mean) / 420)
    return utilization <= 1


def spring_by_hand(
    d: np.ndarray, D: np.ndarray, coils: np.ndarray, length: np.ndarray, force: np.ndarray
) -> np.ndarray:
    E, G, index = 196500, 77200, D / d
    strength = 1855 / d**0.187
    per_force = ((4 * index - 1) / (4 * index - 4) + 0.615 / index) * 8 * D / (np.pi * d**3)
    rate, travel = G * d**4 / (8 * D**3 * coils), length - d * (coils + 2)
    root = 1 - 2 * np.pi**2 * (E - G) / (2 * G + E) / (length / D) ** 2
    critical = np.where(root < 0, np.inf, length * E / (2 * (E - G)) * (1 - np.sqrt(np.abs(root))))
    endurance = 241 / (1 - 379 / (0.67 * strength))
    utilizations = (
        1.2 * per_force * force / (0.5 * strength),
        per_force * rate * travel / (0.5 * strength),
        (force + 0.1 * (force - 40)) / rate / travel,
        force / rate / critical,
        1.2 * per_force * ((force - 40) / 2 / endurance + (force + 40) / 2 / (0.67 * strength)),
    )
    return np.maximum.reduce(utilizations) <= 1


SHAFT_FORMULAS = {
    "surface": "min([1, 4.51 * x3 ^ (-0.265)])",
    "size": "x0 <= 51 ? min([1, 1.24 * x0 ^ (-0.107)]) : 1.51 * x0 ^ (-0.157)",
    "endurance": "$.surface * $.size * min([x3 / 2, 700])",
    "modulus": "3.141592653589793 * x0 ^ 3 / 32000",
    "amplitude": "x1 / $.modulus",
    "mean": "1.7320508075688772 * x2 / (2 * $.modulus)",
    "passes": "1.5 * ($.amplitude / $.endurance + $.mean / x3) <= 1 and 1.5 * ($.amplitude + $.mean) <= 420",
}
SPRING_FORMULAS = {
    "index": "x1 / x0",
    "strength": "1855 / x0 ^ 0.187",
    "wahl": "(4 * $.index - 1) / (4 * $.index - 4) + 0.615 / $.index",
    "per": "$.wahl * 8 * x1 / (3.141592653589793 * x0 ^ 3)",
    "rate": "77200 * x0 ^ 4 / (8 * x1 ^ 3 * x2)",
    "travel": "x3 - x0 * (x2 + 2)",
    "root": "1 - 19.739208802178716 * 119300 / 350900 / (x3 / x1) ^ 2",
    "critical": "$.root <= 0 ? 1000000 : x3 * 196500 / 238600 * (1 - $.root ^ 0.5)",
    "endurance": "241 / (1 - 379 / (0.67 * $.strength))",
    "passes": "1.2 * $.per * x4 <= 0.5 * $.strength and $.per * $.rate * $.travel <= 0.5 * $.strength"
    " and (x4 + 0.1 * (x4 - 40)) / $.rate <= $.travel and x4 / $.rate <= $.critical"
    " and 1.2 * $.per * ((x4 - 40) / 2 / $.endurance + (x4 + 40) / 2 / (0.67 * $.strength)) <= 1",
}


def by_zen(formulas: dict[str, str], rows: dict[str, np.ndarray]) -> Callable[[], list[bool]]:
    """One batch call over the rows. Building its requests is left out of the time."""
    expressions = [{"id": key, "key": key, "value": value} for key, value in formulas.items()]
    nodes = [
        {"id": "in", "type": "inputNode", "name": "in"},
        {"id": "do", "type": "expressionNode", "name": "do", "content": {"expressions": expressions}},
        {"id": "out", "type": "outputNode", "name": "out"},
    ]
    edges = [{"id": a + b, "sourceId": a, "targetId": b} for a, b in (("in", "do"), ("do", "out"))]
    decision = zen.ZenDecisionContent(json.dumps({"nodes": nodes, "edges": edges}))
    engine = zen.ZenEngine({"loader": lambda _: decision})
    requests = [
        {"key": "check", "context": {f"x{index}": value for index, value in enumerate(row)}}
        for row in zip(*(column.tolist() for column in rows.values()), strict=True)
    ]
    return lambda: [answer["data"]["result"]["passes"] for answer in engine.evaluate_batch(requests)]
