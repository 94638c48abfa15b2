import json

import designcheck
from data_support import DETAIL, saved
from support import spec

LOG = "Rig 4\nTime;Gauge\ns;µe\nRange;5000\n0,0;100\n0,1;-50,5\n0,2;20\nMax;100\n".encode("cp1252")


def test_it_shows_the_header_the_columns_and_what_was_passed_over(cli, folder):
    done = cli("inspect", saved(LOG))
    assert done.status == 0
    assert [" ".join(line.split()) for line in done.out.splitlines()] == [
        "h.txt text in cp1252, semicolon between cells, header on line 2, 3 rows",
        "column unit range",
        "1 Time s 0 to 0.2",
        "2 Gauge µe -50.5 to 100",
        "",
        "passed over",
        "line 1: title or settings",
        "line 4: a setting",
        "line 8: statistics of the rows above",
    ]


def test_a_result_keeps_the_same_record(cli, folder):
    shown = json.loads(cli("inspect", saved(LOG), "--format", "json").out)
    history = {"file": "h.txt", "column": "Gauge", "scale": "200 GPa"}
    run = designcheck.check(spec("weld/en-1993-1-9", DETAIL | {"history": history}))
    kept = run.to_dict()["results"][0]["files"]["history"]
    assert kept.pop("columns")[1] == shown.pop("columns")[1] | {"read_as": "stress, times 200 GPa"}
    assert kept == shown and run.results[0].files["history"].header_line == 2


def test_a_row_that_would_stop_a_check_is_a_warning(cli, folder):
    file = saved("a,b\n1,5\n9,2\n\n4,7\n")
    assert "h.txt:4" in cli("inspect", file).err
    assert not cli("inspect", file, "--table").err
