from support.desktop import collected_before_exit, desktop  # noqa: F401
