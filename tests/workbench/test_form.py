from designcheck.workbench.form import form_of
from support import plan_of


def test_a_shafts_rows_stand_under_headings_that_name_them():
    groups = form_of([plan_of("shaft/stepped")], None)
    titles = {field["name"]: group["title"] for group in groups for field in group["fields"]}
    assert [titles[rows] for rows in ("steps", "notches", "keys")] == ["Steps", "Notch", "Key"]


def test_the_words_beside_a_field_do_not_repeat_its_name():
    groups = form_of([plan_of("shaft/stepped")], None)
    about = {field["name"]: field["about"] for group in groups for field in group["fields"]}
    assert about["speed"] == "Shaft speed"
    assert about["steps"].startswith("List the cylinders")
