"""Reads MTS RPC III time histories with the rpc3-file library."""

from collections.abc import Sequence
from pathlib import Path

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import Sheet, Signal
from designcheck.data.recordings.channels import Channel, Recorder, read_channels


def _channels(path: Path) -> list[Channel]:
    import rpc3

    channels, header = rpc3.read(str(path), header_only=True)
    length = int(header.get("SAMPLES", header["FRAMES"] * header["PTS_PER_FRAME"]))
    return [Channel(str(channel.name), str(channel.unit), length) for channel in channels]


def _load(path: Path, indices: Sequence[int]) -> list[Signal]:
    import rpc3

    channels, _ = rpc3.read(str(path), batch_size=64)
    for channel in (channels[index] for index in indices):
        # The library multiplies 16-bit samples by an integer scale in 16 bits, so they could overflow.
        if isinstance(channel.resolution, int) and abs(channel.resolution) > 1:
            raise ValueError(f"the scale of `{channel.name}` has no decimal point")
    return [Signal(channels[index].data) for index in indices]


def read(path: Path, _: Expected) -> Sheet:
    return read_channels(path, Recorder("RPC III", "rpc3", _channels, _load))
