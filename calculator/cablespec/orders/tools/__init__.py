"""Tools that work across the three standards."""
