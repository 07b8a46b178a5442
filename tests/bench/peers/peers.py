"""Times PyWavelets on the traces in the working folder, and leaves its answer there."""
import statistics
import sys
import timeit
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import version

import numpy
import pywt

THREADS = int(sys.argv[1])
TRACES = numpy.fromfile("traces").reshape(1000, 1000)
SCALES = numpy.fromfile("scales")


def transform(method: str, threads: int) -> None:
    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(lambda part: pywt.cwt(part, SCALES, "mexh", method=method), numpy.array_split(TRACES, threads)))


def seconds(method: str, threads: int) -> float:
    return statistics.median(timeit.repeat(lambda: transform(method, threads), number=1, repeat=3))


pywt.cwt(TRACES[0], SCALES, "mexh")[0].tofile("wavelet-answer")
best = min(seconds(method, threads) for method in ("conv", "fft") for threads in {1, THREADS})
print("PyWavelets", version("PyWavelets"), 1000 * best)
