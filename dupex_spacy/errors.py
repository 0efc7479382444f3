"""The one error that stands for a fault in the user's input rather than in this package."""


class InputError(ValueError):
    """A file, a setting or a stored model cannot be used.

    The message is one line that says what is wrong, where, and what to do.
    """
