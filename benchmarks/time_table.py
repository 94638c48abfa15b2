"""Print, as JSON, the seconds that `check_table` takes on each workload, with the version on the path."""

import json
from functools import partial

from by_hand import WORKLOADS
from by_hand.workload import MODEL, Workload
from harness import best_times

import designcheck

CRACK = Workload(
    "fracture/crack",
    {"geometry": "edge", "width": "200 mm", "thickness": "20 mm", "yield_strength": "690 MPa"}
    | {
        "toughness": "65 MPa*m^0.5",
        "stress_min": "0 MPa",
        "steel_type": "martensitic",
        "required_life": 50000,
    },
    {"crack_size [mm]": (1, 8), "stress_max [MPa]": (100, 250)},
)


def seconds(workload: Workload, count: int) -> float:
    spec, rows = designcheck.compile_spec(workload.spec), workload.rows(count)
    return best_times(partial(designcheck.check_table, spec, rows), repeats=3)[0]


if __name__ == "__main__":
    times = {workload.rules: seconds(workload, 1_000_000) for workload in (MODEL, *WORKLOADS.values())}
    print(json.dumps(times | {CRACK.rules: seconds(CRACK, 100_000)}))
