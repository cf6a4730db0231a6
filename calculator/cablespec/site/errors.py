"""A failure that the person building the site can put right."""

from cablespec.core.text import Text


class BuildError(Exception):
    def __init__(self, message: Text) -> None:
        super().__init__(message.en)
        self.message = message
