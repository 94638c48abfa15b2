from designcheck.workbench.form import form_of
from support import plan_of


def test_inputs_are_grouped_as_an_engineer_thinks_of_them():
    groups = form_of([plan_of("fatigue/member"), plan_of("static/member")], None)
    titles = [(field["name"], group["title"]) for group in groups for field in group["fields"]]
    names = ("diameter", "material", "torque", "required_safety")
    assert [dict(titles)[name] for name in names] == ["Geometry", "Material", "Loads", "Requirements"]
    assert len(dict(titles)) == len(titles)


def test_a_default_is_shown_in_the_unit_that_a_bare_number_takes():
    def field(system):
        fields = (field for group in form_of([plan_of("bolt/tension")], system) for field in group["fields"])
        return next((one["default"], one["unit"]) for one in fields if one["name"] == "elastic_modulus")

    assert field(None) == ("207000 MPa", "MPa")
    assert field("us") == ("30020 ksi", "ksi")


def test_the_words_beside_a_field_do_not_repeat_its_name():
    groups = form_of([plan_of("shaft/stepped")], None)
    about = {field["name"]: field["about"] for group in groups for field in group["fields"]}
    assert about["speed"] == "Shaft speed"
    assert about["steps"].startswith("List the cylinders")
