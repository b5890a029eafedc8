"""Text files and spreadsheets, read into columns of numbers.

``files`` recognises such a path. ``text`` (after ``encoding``) or ``spreadsheet`` splits it into rows, ``layout`` finds
the header, and the result is a ``sheet``. ``columns`` picks the coordinates and the value, ``numbers`` parses them, and
``point_table`` is what every reader of points returns.
"""
