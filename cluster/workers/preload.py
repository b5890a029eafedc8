"""What the fork server of ``start`` imports, so that no worker has to."""

import signal

from .start import lasting_objects

# Ctrl-C reaches this process too, and it is for the command to report.
_handler = signal.signal(signal.SIGINT, signal.SIG_DFL)
with lasting_objects():
    from .. import job  # noqa: F401
signal.signal(signal.SIGINT, _handler)
