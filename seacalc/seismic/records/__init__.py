"""Accelerograms from files, uploads and arrays."""

from seacalc.seismic.records.option import ChannelOption, RecordOption, UnitOption, record_from

__all__ = ["ChannelOption", "RecordOption", "UnitOption", "record_from"]
