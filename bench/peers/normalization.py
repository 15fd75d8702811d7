"""Learns the normalization weights with NumPy's Gram matrix and SciPy's nnls, and prints the time and error as JSON.

Standard input holds one line of JSON (the pool, the shapes of the subbands and the number of runs), then the subbands
as float32. The caller limits BLAS to one thread.
"""

import json
import sys
import time

import numpy as np
from scipy.linalg import cholesky, solve_triangular
from scipy.optimize import nnls

job = json.loads(sys.stdin.buffer.readline())
images = [
    [np.frombuffer(sys.stdin.buffer.read(4 * h * w), np.float32).reshape(h, w) for h, w in shapes]
    for shapes in job["shapes"]
]
margin, terms = job["margin"], job["terms"]


def design(bands):
    """One row per neighbour, then ones, then the neuron's own squared coefficient."""
    height, width = bands[0].shape
    planes = [band**2 for band in bands[:3]]
    planes += [(band**2).repeat(2, 0).repeat(2, 1) for band in bands[3:]]
    planes.append(np.ones((height, width), np.float32))
    matrix = np.empty((len(terms), height - 2 * margin, width - 2 * margin), np.float32)
    for k, (plane, row, column) in enumerate(terms):
        matrix[k] = planes[plane][margin + row : height - margin + row, margin + column : width - margin + column]
    return matrix.reshape(len(terms), -1)


def learn():
    # Single precision is accurate enough and twice as fast, and `x @ x.T` goes to BLAS's symmetric product.
    gram = sum((x @ x.T).astype(np.float64) for x in map(design, images))
    # The square root of the Gram matrix leaves nnls a square problem in place of one row per position.
    root = cholesky(gram[:-1, :-1], check_finite=False)
    return nnls(root, solve_triangular(root, gram[:-1, -1], trans="T", check_finite=False))[0]


weights = learn()
times = []
for _ in range(job["runs"]):
    start = time.perf_counter()
    learn()
    times.append(1000 * (time.perf_counter() - start))
errors = np.concatenate([x[-1] - weights @ x[:-1] for x in map(design, images)])
print(json.dumps({"ms": float(np.median(times)), "meanSquaredError": float(np.mean(errors**2))}))
