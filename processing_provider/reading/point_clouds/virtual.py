"""A virtual point cloud: QGIS's list of the tiles of a survey, which is a STAC ItemCollection."""

from __future__ import annotations

import json
from pathlib import Path

from ....core_ext.messages import tr
from .las import damaged_error


def tiles_of(path: Path) -> list[str]:
    """The path or the address of each tile."""
    try:
        assets = [item["assets"] for item in json.loads(path.read_bytes())["features"]]
        links = [(own.get("data") or next(iter(own.values())))["href"] for own in assets]
        return [link if "://" in link else str(path.parent / link) for link in links]
    except OSError as error:
        raise damaged_error(path, error.strerror) from error
    except (ValueError, LookupError, TypeError, AttributeError, StopIteration):
        raise damaged_error(path, tr("it is not a list of tiles")) from None
