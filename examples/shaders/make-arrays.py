"""Writes the arrays beside it with NumPy: the shaders' inputs, and the results that they should give."""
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
