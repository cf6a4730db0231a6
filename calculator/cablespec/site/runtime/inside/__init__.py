"""Modules that run inside Pyodide, on their own: they import nothing from the package."""
