"""The tools of the T/CES fieldbus draft, one to a module."""
