"""The pages that say what the plan is: its summary, its schedule, its years and its reasons."""
