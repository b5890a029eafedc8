from support.desktop import desktop  # noqa: F401
