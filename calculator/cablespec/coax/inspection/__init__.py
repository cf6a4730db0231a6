"""Judges one measured cable: the fields of a test record, and the items of Tables 12 to 14."""
