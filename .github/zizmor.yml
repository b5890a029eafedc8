rules:
  unpinned-uses:
    config:
      policies:
        # GitHub's own actions may follow a tag.
        "actions/*": ref-pin
