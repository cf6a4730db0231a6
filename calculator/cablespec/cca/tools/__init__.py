"""The tools of SJ/T 11223, one to a module."""
