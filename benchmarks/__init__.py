"""`python -m benchmarks` measures the site and the command beside stock Pyodide, in one run."""
