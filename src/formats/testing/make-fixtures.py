"""Writes the files in fixtures/ with real NumPy and ml_dtypes. The tests only read them."""

import zipfile
from pathlib import Path

import ml_dtypes
import numpy as np

folder = Path(__file__).parent / "fixtures"
counting = np.arange(24).reshape(2, 3, 4)
small = np.array([1, -2, 0.5], np.float32)

np.save(folder / "float32.npy", counting.astype("<f4"))
for major in (2, 3):
    with open(folder / f"version{major}.npy", "wb") as file:
        np.lib.format.write_array(file, counting.astype("<f4"), version=(major, 0))

# Each member is byte for byte what np.save writes.
codes = ["b1", "u1", "i1", "u2", "i2", "f2", "u4", "i4", "f4", "u8", "i8", "f8"]
np.savez_compressed(
    folder / "dtypes.npz",
    **{code: counting.astype("<" + code) for code in codes},
    **{f"{code} big": counting.astype(">" + code) for code in codes},
    **{f"{code} fortran": np.asfortranarray(counting.astype(">" + code)) for code in codes},
)
np.savez_compressed(
    folder / "shapes.npz",
    scalar=np.float32(7),
    empty=np.zeros((0, 3), np.float32),
    row=np.zeros(1000, np.uint8),
    rank6=np.asfortranarray(np.arange(48, dtype=np.int16).reshape(2, 1, 3, 2, 1, 4)),
    **{f"rank{rank}": np.zeros((1,) * rank, np.uint8) for rank in (13, 14, 15, 16)},
    aligned=np.zeros((1,) * 12 + (10, 10), np.uint8),
)
np.savez_compressed(
    folder / "ml-dtypes.npz",
    bfloat16=small.astype(ml_dtypes.bfloat16),
    e4m3=small.astype(ml_dtypes.float8_e4m3fn),
    e5m2=small.astype(ml_dtypes.float8_e5m2),
)
np.savez_compressed(
    folder / "unsupported.npz",
    complex=small.astype(np.complex64),
    object=np.array([{}, 1], object),
    structured=np.zeros(2, [("shape", "<f4"), ("descr", "<i2")]),
    unicode=np.array(["ab"]),
    bytes=np.array([b"ab"]),
    datetime=np.array(["2020-01-01"], "datetime64[ns]"),
    timedelta=np.array([1], "timedelta64[s]"),
    longdouble=small.astype(np.longdouble),
    good=small,
)
np.savez(folder / "stored.npz", weights=small, größe=counting.astype(np.int8))

# With a low limit, Python writes the records that a file of over 2 GiB would have.
zipfile.ZIP64_LIMIT = 16
np.savez_compressed(folder / "zip64.npz", weights=small, größe=counting.astype(np.int8))
