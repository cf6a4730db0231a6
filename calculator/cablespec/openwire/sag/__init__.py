"""Sag and tension. The book's chapter on them is lost, so none of this is from the book."""
