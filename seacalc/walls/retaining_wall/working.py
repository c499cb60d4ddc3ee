"""A situation on the sheet: the trials that govern worked in full, and the rest as rows."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

import numpy as np

from seacalc.engine import (
    Message,
    Noted,
    Scope,
    Stacked,
    Stated,
    Step,
    Tabulated,
    Titled,
    Value,
    message,
    only,
)
from seacalc.walls.retaining_wall import balance, tables
from seacalc.walls.retaining_wall.bodies import body_of
from seacalc.walls.retaining_wall.factors import CHARACTERISTIC
from seacalc.walls.retaining_wall.geometry import Array
from seacalc.walls.retaining_wall.pen import Ledger, Pen, element, value_of
from seacalc.walls.retaining_wall.solution import Solution, worst

Place = tuple[int, int]  # A part and a trial.
WORDS = {
    "FS_sliding": "sliding",
    "FS_sliding_undrained": "undrained sliding",
    "FS_overturning": "overturning",
    "e": "eccentricity",
    "passive_used": "the passive resistance used",
    "FS_bearing": "bearing",
    "FS_bearing_undrained": "undrained bearing",
}
_OF_THE_STEM = (
    "$V_stem$ and $M_stem$ are the greatest $F_d$ and $M_o$ of the stem, seaward and under active pressure. "
    "They leave out the moment of the vertical forces, and the wave's push landward."
)
_LIVE = ("$q_live$ off", "$q_live$ behind", "$q_live$ all over")


def trial_label(found: Solution, at: int) -> str:
    """As a template. It names only what differs between trials."""
    trial = found.layout.trials[at]
    words = [] if found.wall.options["basis"] == "global" else [trial.combination]
    words += [] if trial.heavy is None else ["heavy" if trial.heavy else "light"]
    words += [] if trial.live is None else [_LIVE[trial.live]]
    for row, (is_on, stays) in enumerate(zip(trial.loads, found.permanent, strict=True), start=1):
        words += [] if is_on is None else [f"load {row} {(('off', 'on'), ('light', 'heavy'))[stays][is_on]}"]
    if any(each.sign < 0 for each in found.layout.trials[:2]):
        words.append("$k_v$ > 0" if element(found.v["k_v"], 0, at) > 0 else "$k_v$ < 0")
    return ", ".join(words)


def part_label(found: Solution, part: int) -> str:
    return "base" if not part else "stem" if found.wall.shape == "cantilever" else f"joint {part}"


def label_of(found: Solution, place: Place) -> str:
    return ", ".join(filter(None, [place[0] and part_label(found, place[0]), trial_label(found, place[1])]))  # type: ignore[list-item]


@cache
def _needed(steps: Stacked, *names: str) -> Sequence[Step]:
    return only(steps.steps, *names)


def _listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


class Working:
    """`places` has the part and the trial that govern each check. `shaken` says if any situation is."""

    def __init__(self, found: Solution, scope: Scope, places: Mapping[str, Place], *, shaken: bool) -> None:
        self.found, self.scope, self.places, self.shaken = found, scope, places, shaken

    def of_the_wall(self, ledger: Ledger) -> None:
        governed: dict[int, list[str]] = {}
        for name in WORDS:
            if name in self.places:
                governed.setdefault(self.places[name][1], []).append(name)
        pen = Pen(self.scope, ledger)
        pressures = ["q_max"] if self.scope.options["basis"] == "global" else ["q_max", "q_eff"]
        for trial, names in governed.items():
            label = trial_label(self.found, trial)
            title = f"For {_listed([WORDS[name] for name in names])}" + f": {label}" * bool(label)
            if not {"e", "FS_bearing", "FS_bearing_undrained"}.isdisjoint(names):
                title = self._after_its_twin(pen, (0, trial), title)
            pen.lines.append(Titled(message(title), level=2))
            self._balance(pen, (0, trial))
            pen.work(_needed(self.found.on_the_base, *names, *(pressures if "e" in names else [])))
            self.scope.log.free_bodies.append(body_of(self.found, pen, (0, trial), label))
        self.scope.log.lines += pen.lines

    def of_a_part(self, ledger: Ledger, place: Place) -> Pen:
        """A joint or the stem, in the coordinates of the part that stands on it."""
        found, pen = self.found, Pen(self.scope, ledger)
        label = label_of(found, place)
        pen.lines.append(Titled(message(f"Above {label}" if found.joints else f"The {label}")))
        for name, symbol, words in (
            ("toe", "x_j", "Its toe, from the wall's"),
            ("level", "y_j", "Above the base"),
        ):
            pen.state(symbol, value_of("x", element(getattr(found.wall.parts, name), *place), words))
        if found.joints and (title := self._after_its_twin(pen, place, "")):
            pen.lines.append(Titled(message(title), level=2))
        self._balance(pen, place)
        if found.joints:
            pen.work(found.on_a_joint.steps)
        else:
            pen.lines.append(Noted(message(_OF_THE_STEM)))
        # Its label is not the check's, so that a standard sheet tabulates the whole wall's forces.
        self.scope.log.free_bodies.append(
            body_of(found, pen, place, ("above " if found.joints else "the ") + label)
        )
        return pen

    def _after_its_twin(self, pen: Pen, place: Place, title: str) -> str:
        """By DA2*, work the trial first with no factor on any load. Gives the title that it then needs."""
        if (twin := int(self.found.layout.twin_of[place[1]])) == place[1]:
            return title
        pen.lines.append(
            Titled(message(f"{title}{'. ' * bool(title)}First with no factor on any load"), level=2)
        )
        self._balance(pen, (place[0], twin))
        return "Then with the factors"

    def _balance(self, pen: Pen, place: Place) -> None:
        found, (part, trial) = self.found, place
        diagram, is_shaken = int(found.layout.diagram_of[trial]), "P_0" in found.v
        if part:
            tables.write_weights(pen, "Weight of the part", found.wall_pieces, part, "c", shaken=self.shaken)
        tables.write_weights(pen, "Weight of the soil", found.soil_pieces, part, "s", shaken=self.shaken)
        tables.write_earth(pen, found.earth, part, diagram, landward=found.landward, at_rest=False)
        if is_shaken:
            tables.write_earth(
                pen, found.earth, part, int(found.layout.rest_of[trial]), landward=False, at_rest=True
            )
        tables.write_water(pen, found.water, part, diagram)
        pen.at(found.v, part, trial)
        # A stem is fixed to its slab, so the eccentricity on its root means nothing.
        steps = (
            _needed(found.balance, "N", "F_d", "M_r", "M_o")
            if part and not found.joints
            else found.balance.steps
        )
        pen.work([*(balance.SHAKEN_THRUST.steps if is_shaken else ()), *steps])

    def rows(self, ledger: Ledger, limits: Mapping[str, float]) -> None:
        """The worst trial of each combination and each joint, and any other that governs a result."""
        found, layout = self.found, self.found.layout
        places, utilisation = set(self.places.values()), self._utilisation(limits)
        by_combination: dict[str, list[int]] = {}
        for at, each in enumerate(layout.trials):
            by_combination.setdefault(each.combination, []).append(at)
        by_combination.pop(CHARACTERISTIC, None)
        places |= {
            (0, int(worst(utilisation[:1], np.array(each)).trial[0])) for each in by_combination.values()
        }
        if found.joints:
            places |= {*enumerate(utilisation[1:, :, 0, 0].argmax(axis=1).tolist(), start=1)}
        if len(layout.trials) == 1 == len(places):
            return
        names = ["b", "N", "F_d", "M_r", "M_o", "e", "FS_sliding", "FS_overturning", "FS_bearing", "q_max"]
        columns = [name for name in names if name in found.v or name in found.whole]
        known, rows = len(ledger.trials), []
        for part, trial in sorted(places, key=lambda place: (place[0] or math.inf, place[1])):
            number = ledger.trials.setdefault(trial_label(found, trial), len(ledger.trials) + 1)
            rows.append(
                [message(part_label(found, part)), message(str(number)), *self._row(part, trial, columns)]
            )
        header = [message("At"), message("Trial"), *(message(f"${n}$") for n in columns)]
        caption = "The worst trials of each " + ("joint and " if found.joints else "") + "combination"
        if found.joints and ledger.is_new("joints"):
            caption += ". Joint 1 is under block 1"
        caption += ". $e$ and $q_max$ have no factor on any load" * found.starred
        self.scope.write(Tabulated(message(caption), header, rows))
        if new := [
            f"Trial {at}: {label or 'all loads on'}." for label, at in ledger.trials.items() if at > known
        ]:
            self.scope.write(Noted(message(" ".join(new))))

    def _row(self, part: int, trial: int, columns: Sequence[str]) -> Iterator[Message | Value | None]:
        """A check that its combination does not make is left blank."""
        found, layout = self.found, self.found.layout
        checks, own = (found.joints, part - 1) if part else (found.whole, 0)
        for name in columns:
            number = math.nan
            if name in ("b", "N", "F_d", "M_r", "M_o"):
                number = element(found.v[name], part, trial)
            elif trial not in (layout.checks_overturning if "turning" in name else layout.checks_the_rest):
                pass
            elif name == "e" and (found.joints or not part):
                number = element(found.v["e_k" if found.starred else "e"], part, trial)
            elif name in checks:
                number = element(checks[name], own, trial)
            yield None if math.isnan(number) else value_of(name, number)

    def _utilisation(self, limits: Mapping[str, float]) -> Array:
        """The greatest that each part has in each trial."""
        found, layout = self.found, self.found.layout
        greatest = np.zeros((len(found.v["b"]), len(layout.trials), 1, 1))
        ratios = [
            (slice(1), name, limits[name] / each) for name, each in found.whole.items() if name in limits
        ]
        ratios += [(slice(1, None), name, limits[name] / each) for name, each in found.joints.items()]
        if found.landward:
            ratios.append((slice(1), "", found.whole["passive_used"] / limits["passive_limit"]))
        else:
            e = found.v["e_k" if found.starred else "e"]
            ratios.append((slice(None), "", abs(e) / (limits["e_ratio"] * found.v["b"])))
        for parts, name, ratio in ratios:
            trials = layout.checks_overturning if "turning" in name else layout.checks_the_rest
            ratio = np.fmin(ratio[:, trials] if ratio.shape[1] > 1 else ratio, 1e9)
            greatest[parts, trials] = np.maximum(greatest[parts, trials], ratio)
        return greatest

    def results(self, names: Sequence[str]) -> None:
        values = self.scope.values
        self.scope.log.lines += [Stated(name, values[name]) for name in names if name in values]
