"""Prints the seconds that SciPy takes to count pairs, with its tree. Usage: peers.py file dimension radius"""
import sys
import time

import numpy
from scipy.spatial import cKDTree

points = numpy.fromfile(sys.argv[1]).reshape(int(sys.argv[2]), -1).T.copy()
start = time.perf_counter()
tree = cKDTree(points)
tree.count_neighbors(tree, float(sys.argv[3]))
print(time.perf_counter() - start)
