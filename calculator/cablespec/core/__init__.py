"""What every document package builds on. Standard library only, and quick to import."""
