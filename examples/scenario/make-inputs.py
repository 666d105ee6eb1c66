"""Writes the scenario's two inputs, with NumPy and Pillow."""
from pathlib import Path

import numpy as np
from PIL import Image

here = Path(__file__).parent

y, x = np.mgrid[:96, :128]
picture = np.stack([110 + y, 170 + y // 2, 250 - y // 3], axis=-1)
picture[np.hypot(x - 96, y - 24) < 13] = (255, 244, 170)
picture[y > 30 + abs(x - 42)] = (128, 132, 160)
picture[y > 70 + 7 * np.sin(x / 14)] = (104, 190, 110)
Image.fromarray(picture.astype(np.uint8)).save(here / "picture.png", optimize=True)

np.save(here / "ink.npy", np.array([0, 0.2, 0.2, 1], np.float32))
