"""Times SymPy on one system for bench-solve.mjs: prints the seconds and the number of solutions."""

import json
import sys
import time

import sympy

method, texts = sys.argv[1], json.loads(sys.argv[2])
equations = [sympy.expand(sympy.sympify(text)) for text in texts]
unknowns = sorted(set().union(*(f.free_symbols for f in equations)), key=str)

start = time.perf_counter()
if method == "solve":
    solutions = sympy.solve(equations, unknowns, dict=True)
else:
    solutions = sympy.solve_poly_system(equations, *unknowns) or []
print(json.dumps([time.perf_counter() - start, len(solutions)]))
