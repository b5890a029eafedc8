"""Reports: single web pages that need no other file, no script and no network.

``fit`` and ``comparison`` are the two reports, in the frame that ``page`` gives them. ``verdict`` judges a fit in
words, for the dock too. ``maps`` and ``charts`` draw, ``markup`` escapes, and ``rounding`` writes numbers for people.
"""
