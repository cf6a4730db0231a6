"""Builds the web site. Nothing here is sent to the browser."""
