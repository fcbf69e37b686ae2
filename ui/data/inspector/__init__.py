"""The panel that edits the selection, or the settings."""

from ui.data.inspector.panel import WIDTH_PX, Inspector

__all__ = ["WIDTH_PX", "Inspector"]
