"""Times SymPy on one system for solve.mjs: prints the seconds and the number of solutions."""

import json
import signal
import sys
import time

import sympy

method, texts = sys.argv[1], json.loads(sys.argv[2])
equations = [sympy.expand(sympy.sympify(text)) for text in texts]
unknowns = sorted(set().union(*(f.free_symbols for f in equations)), key=str)

# The signal ends this program once it has used up its processor time.
signal.setitimer(signal.ITIMER_PROF, float(sys.argv[3]))
start = time.process_time()
if method == "solve":
    solutions = sympy.solve(equations, unknowns, dict=True)
else:
    solutions = sympy.solve_poly_system(equations, *unknowns) or []
print(json.dumps([time.process_time() - start, len(solutions)]))
