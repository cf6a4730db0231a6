"""MkDocs loads hooks by path; this one is the same in a checkout and in an installed package."""

from cablespec.site.hook import *  # noqa: F403
