"""A soil profile from a CSV or xlsx file, a layer to a row."""

import os
from dataclasses import dataclass
from pathlib import Path

from seacalc.engine.core.errors import InputError
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.files.table import read_table
from seacalc.seismic.formulas.soil_profile import Profile, ProfileOption, key_and_unit


@dataclass(frozen=True)
class ProfileOrFile(ProfileOption):
    """Text with no '=' in it is the name of a file."""

    @staticmethod
    def names_a_file(typed: object) -> bool:
        return isinstance(typed, os.PathLike) or (
            isinstance(typed, str) and "=" not in typed and "." in typed
        )

    def read(self, typed: object) -> Profile:
        return super().read(_layers_in(Path(str(typed)).expanduser()) if self.names_a_file(typed) else typed)


def _layers_in(path: Path) -> list[dict[str, str]]:
    try:
        if not path.is_file():
            raise Unreadable("there is no such file")
        table = read_table(path, lambda heading: key_and_unit(heading)[0] is not None)
    except OSError as error:
        raise Unreadable(f"the file cannot be opened ({error.strerror})") from None
    except InputError as error:
        raise Unreadable(str(error)) from None
    headings = table.header.cells
    if not any(key_and_unit(each)[0] for each in headings) or len(set(headings)) < len(headings):
        raise Unreadable("its columns need distinct headings, such as d and V_s")
    for row in table.rows:
        if len(row.cells) > len(headings):
            raise Unreadable(f"{table.place(row)} has {len(row.cells)} cells under {len(headings)} headings")
    return [dict(zip(headings, row.cells, strict=False)) for row in table.rows]
