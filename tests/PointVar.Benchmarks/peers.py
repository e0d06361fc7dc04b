"""Prints the seconds that SciPy takes to count pairs, with its tree. Usage: peers.py file dimension radius"""
import sys
import time

import numpy
from scipy.spatial import cKDTree

path = sys.argv[1]
dimension = int(sys.argv[2])
radius = float(sys.argv[3])

# The file holds an axis at a time, and the tree wants each point's coordinates side by side.
axes = numpy.fromfile(path).reshape(dimension, -1)
points = axes.T.copy()

start = time.perf_counter()
tree = cKDTree(points)
tree.count_neighbors(tree, radius)
print(time.perf_counter() - start)
