"""Set-up, the generated docs and translations, and the Windows build."""
