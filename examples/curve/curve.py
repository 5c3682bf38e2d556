"""Draws the frame error rates of three codes of rate 1/2 with Matplotlib.

Usage: python curve.py FILE
"""

import sys

import chipwright
import matplotlib.pyplot as plt
import numpy as np

CODES = {
    "Convolutional, K = 7, tail-biting": chipwright.Code("wifi-k7", termination="tail-biting"),
    "LDPC (128, 64)": chipwright.Code("ccsds-ldpc-128-64"),
    "Polar (128, 64), list of 8": chipwright.Code("polar", n=128, info=64, crc="crc6", list=8),
}

figure, axes = plt.subplots(figsize=(5, 3.5), layout="constrained")
for (label, code), marker in zip(CODES.items(), "osD"):
    curve = chipwright.ber(code, np.arange(1, 3.6, 0.5), frame_bits=64, min_errors=50)
    interval = np.abs([curve["fer_low"], curve["fer_high"]] - curve.fer)
    axes.errorbar(curve.ebn0_db, curve.fer, interval, marker=marker, markersize=4, label=label)
axes.set(xlabel="$E_b/N_0$ (dB)", ylabel="Frame error rate", yscale="log")
axes.grid(which="both", alpha=0.3)
axes.legend()
figure.savefig(sys.argv[1])
