"""The inputs that bring an accelerogram into a calc."""

from seacalc.common.inputs import EARTHQUAKE
from seacalc.engine import Field, Input
from seacalc.seismic.records import ChannelOption, RecordOption, UnitOption
from seacalc.seismic.records.option import LONGEST_STEP


def record_inputs(*, required: bool) -> list[Field]:
    return [
        RecordOption("record", "Accelerogram", EARTHQUAKE, required),
        ChannelOption("channel", "Channel of a record that has several", EARTHQUAKE),
        UnitOption("record_unit", "Unit of a record that names none", EARTHQUAKE),
        Input(
            "dt",
            "Time step of a record that gives none",
            "s",
            optional=True,
            above=0,
            at_most=LONGEST_STEP,
            slider=(0.001, 0.05, 0.001),
            group=EARTHQUAKE,
        ),
    ]
