"""The annotations with which a record says how it is written in JSON.

`results/` makes both the JSON and its schema from them. A record is a named tuple or a dataclass. Each public
field is a key, in the order of the fields. A `Key` in the annotation changes how the field is written, and
makes a key of a property or of a private field too:

    class Part(NamedTuple):
        name: str
        digest: Annotated[str, Key("The hash of the file.", name="hash", omit_empty=True)]
        points: Annotated[Any, NOT_IN_JSON]

`Part("shaft", "3f9a", ...)` is written as `{"name": "shaft", "hash": "3f9a"}`.
"""

from typing import Annotated, NamedTuple

# JSON has no infinity and no NaN, so a float of this type may be written as "inf", "-inf" or null.
AnyFloat = Annotated[float, "may be infinite or NaN"]


class Key(NamedTuple):
    """How a field or a property is written in JSON.

    - `about` is the description of the key in the schema.
    - `name` is the name of the key. By default it is the attribute's name, without a leading underscore.
    - `before` names the field that a property comes before. Other properties follow the last field.
    - `omit_empty` leaves the key out if its value is None. If the type does not allow None, it leaves the key
      out if the value is empty or false.
    - `added_later` marks a key that results saved by an earlier release lack. The schema does not require it.
    - `inline` writes the keys of a nested record in place of this key: all of them, or those that it lists.
    - `written` is false for a field that has no key.
    """

    about: str = ""
    name: str = ""
    before: str = ""
    omit_empty: bool = False
    added_later: bool = False
    inline: bool | tuple[str, ...] = False
    written: bool = True


NOT_IN_JSON = Key(written=False)
