"""What the fork server of ``start`` imports, so that no worker has to."""

import signal

from .start import lasting_objects

# Ctrl-C reaches this process and its workers too. The command stops them, and they should print no traceback.
signal.signal(signal.SIGINT, signal.SIG_IGN)
with lasting_objects():
    from .. import job  # noqa: F401
