"""The dialogs that set up a study."""
