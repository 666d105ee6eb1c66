"""Writes the arrays beside it with NumPy: the shaders' inputs, and the results that they should give."""
import struct
import zlib
from pathlib import Path

import numpy as np

here = Path(__file__).parent

rows, columns = np.mgrid[:16, :32]
image = np.where(np.hypot(rows - 8, columns - 12) < 6, 200, 4 * columns).astype(np.uint8)
image[3, 27] = 255
np.save(here / "image.npy", image)

padded = np.pad(image.astype(int), 1, mode="edge")
edges = abs(padded[1:-1, 2:] - padded[1:-1, :-2]) + abs(padded[2:, 1:-1] - padded[:-2, 1:-1])
np.save(here / "edges-expected.npy", edges.clip(0, 255).astype(np.uint8))
np.save(here / "histogram-expected.npy", np.bincount(image.ravel() // 32).astype(np.uint32))

scores = np.random.default_rng(1).normal(0, 2, (8, 16)).astype(np.float32)
np.save(here / "scores.npy", scores)
weights = np.exp(scores.astype(np.float64) / 2)
np.save(here / "softmax-expected.npy", weights / weights.sum(axis=1, keepdims=True))


def save_png(name, rgb):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = struct.pack(">IIBBBBB", rgb.shape[1], rgb.shape[0], 8, 2, 0, 0, 0)
    pixels = zlib.compress(b"".join(b"\0" + row.tobytes() for row in rgb.round().astype(np.uint8)))
    (here / name).write_bytes(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", pixels) + chunk(b"IEND", b""))


def stretch(values, axis, times):
    """Linear interpolation between the centres of pixels, which repeat beyond the edges."""
    size = values.shape[axis]
    centres = (np.arange(size * times) + 0.5) / times - 0.5
    return np.apply_along_axis(lambda line: np.interp(centres, np.arange(size), line, period=size), axis, values)


tile = np.random.default_rng(2).integers(0, 256, (4, 6, 3))
save_png("tile.png", tile)
save_png("large-expected.png", stretch(stretch(tile, 0, 8), 1, 8))
