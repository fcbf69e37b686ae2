"""Running a solve: the work itself, the child process that does it, and its owner."""
