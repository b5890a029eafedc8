rules:
  unpinned-uses:
    config:
      policies:
        # GitHub's own actions, and that of micromamba's makers, may follow a tag.
        "actions/*": ref-pin
        "mamba-org/*": ref-pin
