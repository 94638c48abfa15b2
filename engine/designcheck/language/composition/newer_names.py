"""Another name for `renaming.rename_in_file`."""

from designcheck.language.composition.renaming import rename_in_file as with_new_names

__all__ = ["with_new_names"]
