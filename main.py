"""Gridwright's entry point: the window, or a subcommand."""


def main() -> None:
    from ui.cli import run

    run()


if __name__ == "__main__":
    main()
