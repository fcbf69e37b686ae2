"""The Results tab and its charts."""
