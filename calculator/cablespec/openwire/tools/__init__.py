"""The tools of the open-wire book, one to a module."""
