"""Reads National Instruments TDMS files with npTDMS, which applies the scaling of each channel."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import Sheet, Signal
from designcheck.data.recordings.channels import Channel, Recorder, read_channels

_UNIT_PROPERTIES = ("unit_string", "NI_UnitDescription", "unit", "units", "Unit", "Units")
_TIMING_PROPERTIES = ("wf_start_offset", "wf_increment")


@contextmanager
def _open(path: Path) -> Iterator[list[Any]]:
    """Open the recording, and yield its channels.

    npTDMS gets an open file and not a path, because with a path it trusts any index file, even an outdated
    one.
    """
    from nptdms import TdmsFile

    with path.open("rb") as file:
        recording = TdmsFile.open(file)
        if recording.file_status.incomplete_final_segment:
            raise ValueError("its last segment is cut short")
        yield [channel for group in recording.groups() for channel in group.channels()]


def _channel(channel: Any) -> Channel:
    unit = next((str(channel.properties[key]) for key in _UNIT_PROPERTIES if channel.properties.get(key)), "")
    length = len(channel) if len(channel) and channel.dtype.kind in "fiu" else 0
    return Channel(channel.name, unit, length, channel.group_name)


def _channels(path: Path) -> list[Channel]:
    with _open(path) as channels:
        return list(map(_channel, channels))


def _require_one_unit(path: Path, channels: Sequence[Any]) -> None:
    """Raise `ValueError` if the unit of a channel changes from one segment of the file to another.

    npTDMS keeps only the last value of a property, so this hooks into its reader to see every value.
    """
    from nptdms.reader import TdmsReader

    names = {channel.path: channel.name for channel in channels}
    units: dict[tuple[str, str], str] = {}

    def watch(properties: dict[str, list[tuple[str, Any]]] | None, *_: Any) -> None:
        for owner, pairs in (properties or {}).items():
            for key, value in pairs if owner in names else ():
                unit = str(value).strip() if key in _UNIT_PROPERTIES else ""
                if unit and (first := units.setdefault((owner, key), unit)) != unit:
                    raise ValueError(f"the unit of `{names[owner]}` changes from {first} to {unit}")

    with path.open("rb") as file:
        reader = TdmsReader(file)
        reader._update_object_properties = watch
        reader.read_metadata()


def _load(path: Path, indices: Sequence[int]) -> list[Signal]:
    with _open(path) as channels:
        _require_one_unit(path, [channels[index] for index in indices])
        return [
            Signal(channel[:], [str(channel.properties.get(key, 0.0)) for key in _TIMING_PROPERTIES])
            for channel in (channels[index] for index in indices)
        ]


def read(path: Path, _: Expected) -> Sheet:
    return read_channels(path, Recorder("TDMS", "nptdms", _channels, _load))
