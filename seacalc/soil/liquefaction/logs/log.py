"""A log as it was delivered, and the rows of it that can be used."""

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from seacalc.engine import Input, Message, Unreadable, message, quoted, significant, unit
from seacalc.soil.liquefaction.logs.columns import CPT, DEPTH, Cells, Column, Kind

LINE = "line"  # Beside the columns of a file, the line that each row came from.
_USUAL_FRICTION = (0.001, 0.1)
_LONG_GAP = 5
_FINES_AS_FRACTIONS = 0.01
_LISTED_HOLES = 40
_UNIT_HINT = " If it is in another unit, put that in its heading"


@dataclass(frozen=True, eq=False)
class Log:
    """The rows of each hole, in SI and with NaN for a void. A hole with no name is "".

    `counts` is what a row's number counts: a line of text, or a row of a sheet. `written` is how a case
    file gives the log, if not by its columns.
    """

    kind: Kind
    holes: Mapping[str, Cells]
    name: str = ""
    counts: str = "row"
    notes: Sequence[str] = ()
    written: object = None
    _chosen: dict[str, "Log"] = field(default_factory=dict, init=False, repr=False)

    def __str__(self) -> str:
        if len(self.holes) > 1:
            return f"{self.name or self.kind.name}: holes {self._listed()}"
        rows = len(self.readings["z"])
        parts = [self.name, *self.holes, f"{rows:,} row{'s' * (rows > 1)} [{self.digest}]"]
        return ", ".join(filter(None, parts))

    __repr__ = __str__

    @cached_property
    def digest(self) -> str:
        """Of the values to seven figures, so that the units and the format make no difference."""
        filled = [(name, each) for name, each in sorted(self.readings.items()) if not np.isnan(each).all()]
        data = (
            name.encode() + np.nan_to_num(each + 0.0, nan=-1).astype("<f4").tobytes() for name, each in filled
        )
        with np.errstate(over="ignore"):
            return hashlib.sha256(b"".join(data)).hexdigest()[:8]

    def of_hole(self, hole: str | None) -> "Log":
        """That hole alone, or with None the only one. Raises `Unreadable` with the cause."""
        if hole is None and len(self.holes) > 1:
            raise Unreadable(f"it has {len(self.holes)} holes. Give hole as one of {self._listed()}")
        found = [each for each in self.holes if hole in (None, each)]
        found = found or [each for each in self.holes if each.casefold() == str(hole).casefold()]
        if len(found) != 1:
            known = (
                f"Its holes are {self._listed()}" if any(self.holes) else "It names none, so leave hole out"
            )
            raise Unreadable(f"it has no hole {quoted(hole)}. {known}")
        (name,) = found
        if len(self.holes) > 1 and name not in self._chosen:
            self._chosen[name] = replace(self, holes={name: self.holes[name]})
        chosen = self._chosen.get(name, self)
        chosen.readings  # noqa: B018
        return chosen

    @property
    def readings(self) -> Cells:
        """Of a log with one hole: every column, in the rows that can be used, by increasing depth."""
        return self._sifted[0]

    @cached_property
    def doubts(self) -> list[Message]:
        return [*(Message((each,)) for each in self.notes), *self._sifted[1], *self._oddities()]

    @cached_property
    def reaches(self) -> tuple[Column, Column]:
        """The depths that each row stands for: halfway to its neighbours, and as far beyond the ends."""
        z = self.readings["z"]
        half = np.diff(z) / 2 if len(z) > 1 else np.array([0.5])
        edges = np.concatenate([z[:1] - half[0], (z[:-1] + z[1:]) / 2, z[-1:] + half[-1]])
        return np.maximum(edges[:-1], 0), edges[1:]

    def as_typed(self) -> object:
        """Plain data for a case file, voids and all, from which the same log is read again."""
        if self.written is not None:
            return self.written
        names = [hole for hole, cells in self.holes.items() for _ in cells["z"]]
        typed: dict[str, object] = {
            "name": self.name,
            "hole": names if len(self.holes) > 1 else names[0],
            "notes": [*self.notes],
        }
        for column in self.kind.columns:
            blocks = [each.get(column.name, each["z"] * np.nan) for each in self.holes.values()]
            numbers = np.concatenate(blocks) / unit(getattr(column, "unit", "")).factor
            if not np.isnan(numbers).all():
                typed[column.name] = ["" if math.isnan(n) else float(f"{n:.12g}") for n in numbers.tolist()]
        return {key: each for key, each in typed.items() if each}

    def _listed(self) -> str:
        names, more = [*self.holes][:_LISTED_HOLES], len(self.holes) - _LISTED_HOLES
        return ", ".join(map(quoted, names)) + f" and {more:,} more" * (more > 0)

    @cached_property
    def _sifted(self) -> tuple[Cells, list[Message]]:
        (given,) = self.holes.values()
        count, needed = len(given["z"]), self.kind.needed
        if count > self.kind.most_rows:
            raise Unreadable(f"a {self.kind.noun} may have {self.kind.most_rows:,} rows at most")
        cells = {each.name: np.full(count, np.nan) for each in self.kind.columns if each.name not in given}
        cells |= given
        if self.kind is CPT and not (cells["f_s"] > 0).any():
            raise Unreadable("it has no sleeve friction f_s, without which sand cannot be told from clay")
        void = np.logical_or.reduce([np.isnan(cells[name]) for name in needed])
        positive = [name for name in needed if name in ("z", "q_c")]
        usable = ~void & np.logical_and.reduce([cells[name] > 0 for name in positive])
        if not usable.any():
            raise Unreadable(
                f"no row has {' and '.join(needed)}, with {' and '.join(positive)} above zero. "
                "Depths count downward"
            )
        steps = np.diff(cells["z"][usable])
        if not (usable.all() and (steps > 0).all()):
            kept = np.flatnonzero(usable)[np.unique(cells["z"][usable], return_index=True)[1]]
            cells = {name: each[kept] for name, each in cells.items()}
        self._refuse_the_impossible(cells)
        cells.pop(LINE, None)
        causes = {
            "void or dug out": int(void.sum()),
            f"with {' or '.join(f'${name}$' for name in positive)} not above zero": int(
                (~void & ~usable).sum()
            ),
            "repeating a depth": int(usable.sum()) - len(cells["z"]),
        }
        doubts = []
        if dropped := sum(causes.values()):
            why = "; ".join(f"{number:,} {cause}" for cause, number in causes.items() if number)
            why = why.removeprefix(f"{dropped:,} ")
            were = "was" if dropped == 1 else "were"
            doubts.append(f"{dropped:,} of the log's {count:,} rows {were} dropped: {why}.")
        if (steps < 0).any() and (steps > 0).any():
            doubts.append(
                "The rows were not in order of depth, and have been sorted. If they come from several "
                "holes, name each in a column headed 'hole'."
            )
        elif (steps < 0).any():
            doubts.append(
                "The depths fall from each row to the next, so the rows have been turned over. If they are "
                "levels, the log is now upside down: give depths below the ground."
            )
        return cells, [*map(message, doubts)]

    def _refuse_the_impossible(self, cells: Cells) -> None:
        for column in self.kind.columns:
            if isinstance(column, Input) and isinstance(column.at_most, int | float):
                numbers = cells[column.name] / unit(column.unit).factor
                if (wrong := (numbers < 0) | (numbers > column.at_most * (1 + 1e-9))).any():
                    at = int(wrong.argmax())
                    place = f"{self.counts} {cells[LINE][at]:.0f}: " if LINE in cells else ""
                    raise Unreadable(
                        f"{place}{column.name} = {column.value(float(cells[column.name][at])).text()} is "
                        f"impossible. It must be {column.allowed()}."
                        f"{_UNIT_HINT * (column.name in ('z', 'q_c'))}"
                    )

    def _oddities(self) -> Iterator[Message]:
        cells = self.readings
        gaps = np.diff(z := cells["z"])
        if len(gaps) and (long := gaps > _LONG_GAP * (1 + 1e-9) * np.median(gaps)).any():
            at, others = int(gaps.argmax()), int(long.sum()) - 1
            yield message(
                "The log has a gap from {top} to {base}" + f", and {others:,} more" * bool(others) + ". "
                "The rows on either side of a gap stand for the soil in it, which was not tested.",
                {"top": DEPTH.value(float(z[at])), "base": DEPTH.value(float(z[at + 1]))},
            )
        if self.kind is not CPT and 0 < np.nan_to_num(cells["FC"]).max() < _FINES_AS_FRACTIONS:
            yield message("Every $FC$ is below 1 %. If they are fractions, give them in per cent.")
        if self.kind is CPT:
            ratio = float(np.median(cells["f_s"] / cells["q_c"]))
            if not _USUAL_FRICTION[0] <= ratio <= _USUAL_FRICTION[1]:
                yield message(
                    f"The median of $f_s$ / $q_c$ is {significant(100 * ratio, 2)} %, outside 0.1 to 10 %: a "
                    "unit is probably wrong. With none given, $q_c$ is read in MPa and $f_s$ in kPa."
                )
