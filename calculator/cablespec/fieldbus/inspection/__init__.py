"""Judging a measured sample against Table 13, a group of its items to a module."""
