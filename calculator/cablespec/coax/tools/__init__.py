"""The tools of YD/T 1092, one to a module."""
