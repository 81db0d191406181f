"""What the library has to tell that is no part of a result, such as that it made a database.

It goes to the `sealpick` logger, which the command line prints on standard error.
"""

import logging

LOGGER = logging.getLogger("sealpick")
LOGGER.addHandler(logging.NullHandler())


def notice(message: str) -> None:
    LOGGER.warning(message)
