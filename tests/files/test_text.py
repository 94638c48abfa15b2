import hashlib

import pytest

from designcheck.files.text import file_digest, split_first_sentence

# Longer than a block, and so laid out that a line end straddles two.
TEXT = "x" * (2**20 - 1) + "\n10\n20\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_hash_of_text_does_not_depend_on_its_line_ends(tmp_path, end, encoding):
    (path := tmp_path / "log.dat").write_bytes(TEXT.replace("\n", end).encode(encoding))
    assert file_digest(path) == hashlib.sha256(TEXT.encode()).hexdigest()


def test_every_byte_of_a_binary_file_counts(tmp_path):
    (path := tmp_path / "log.npy").write_bytes(content := b"\x93NUMPY\x01\0\r\n")
    assert file_digest(path) == hashlib.sha256(content).hexdigest()


@pytest.mark.parametrize(
    ("first", "rest"),
    [
        ("Reliability", ". The share of parts."),
        ("Kt from Fig. A-15", ". `r/d` must be known."),
        ("A metal, e.g. steel, by Eq. 6", ""),
        ("Speed in r/min", ". See Sec. 4."),
        ("Min/max. load [Fig. 3]", ""),
        ("Time in sec", ". Yes or no."),
        ("Ratio", ". 1 is a round bar."),
    ],
)
def test_a_first_sentence_does_not_end_at_an_abbreviation(first, rest):
    assert split_first_sentence(first + rest) == (first, rest)
