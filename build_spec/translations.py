"""Keeps the translations in step with the code. Run: python -m build_spec.translations

It lists every template in resources/translations/gridwright_es.ts, which Qt Linguist edits, and compiles that with
lrelease. A template is a literal that is given to `Message`, `plural` or `tr`, or to `About` as a field's help, its
label or the label of a choice.
"""

import ast
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from solver.messages.message import has_words
from ui.common.language import CONTEXT

ROOT = Path(__file__).parents[1]
CATALOGUE = ROOT / "resources" / "translations" / "gridwright_es.ts"
# How many of the first arguments of each of these are templates.
_TEMPLATES_OF = {"Message": 1, "tr": 1, "About": 1, "labelled": 1, "plural": 2}


def called(node: ast.AST) -> str:
    """The name of the function, if the node is a call."""
    return getattr(node.func, "id", getattr(node.func, "attr", "")) if isinstance(node, ast.Call) else ""


def _literals(node: ast.expr) -> Iterator[ast.Constant]:
    if isinstance(node, ast.IfExp):
        yield from _literals(node.body)
        yield from _literals(node.orelse)
    elif isinstance(node, ast.Dict):
        for value in node.values:
            yield from _literals(value)
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node


def templates(tree: ast.AST) -> list[ast.Constant]:
    """Those of one file, in its order. The names of sheets count too, since the window lists them."""
    found: list[ast.Constant] = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            for argument in node.args[: _TEMPLATES_OF.get(called(node), 0)]:
                found += _literals(argument)
            for keyword in node.keywords if called(node) == "About" else ():
                found += _literals(keyword.value) if keyword.arg in ("label", "choices") else ()
        elif isinstance(node, ast.ClassDef):
            for line in node.body:
                if isinstance(line, ast.Assign | ast.AnnAssign) and line.value and _assigned_name(line) == "sheet":
                    found += _literals(line.value)
    return sorted(found, key=lambda literal: (literal.lineno, literal.col_offset))


def _assigned_name(line: ast.Assign | ast.AnnAssign) -> str:
    return getattr(line.targets[0] if isinstance(line, ast.Assign) else line.target, "id", "")


def source_files() -> list[Path]:
    return sorted(path for top in ("solver", "io_excel", "ui", "resources") for path in (ROOT / top).rglob("*.py"))


def texts() -> dict[str, str]:
    """Each template that needs a translation, with a file that has it."""
    found: dict[str, str] = {}
    for path in source_files():
        for literal in templates(ast.parse(path.read_text(encoding="utf-8"))):
            if has_words(text := str(literal.value).strip()):
                found.setdefault(text, path.relative_to(ROOT).as_posix())
    return found


def translations() -> dict[str, str]:
    """Those that have a text, even if it is still marked as unfinished."""
    messages = etree.parse(CATALOGUE).iterfind(".//message")
    finished = (each for each in messages if each.findtext("translation"))
    return {each.findtext("source", ""): each.findtext("translation", "") for each in finished}


def labels() -> list[str]:
    """What the window looks up with `known`, such as an example's description. Its message has no location."""
    messages = etree.parse(CATALOGUE).iterfind(".//message")
    return [each.findtext("source", "") for each in messages if each.find("location") is None]


def catalogue(known: dict[str, str], places: dict[str, str]) -> bytes:
    context = etree.SubElement(root := etree.Element("TS", version="2.1", language="es"), "context")
    etree.SubElement(context, "name").text = CONTEXT
    for source, place in places.items():
        message = etree.SubElement(context, "message")
        if place:
            etree.SubElement(message, "location", filename=f"../../{place}")
        etree.SubElement(message, "source").text = source
        translation = known.get(source, "")
        etree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    return etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True, doctype="<!DOCTYPE TS>")


def compiled(known: dict[str, str]) -> bytes:
    import PySide6

    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "all.ts")).write_bytes(catalogue(known, dict.fromkeys(known, "")))
        subprocess.run([Path(PySide6.__file__).with_name("lrelease"), "-silent", path], check=True)
        return path.with_suffix(".qm").read_bytes()


def main() -> int:
    known, places = translations(), texts()
    places |= {source: "" for source in labels() if source not in places}
    CATALOGUE.write_bytes(catalogue(known, places))
    CATALOGUE.with_suffix(".qm").write_bytes(compiled(translations()))
    missing = [source for source in places if source not in known]
    print(*missing, f"{len(missing)} of {len(places)} texts have no translation.", sep="\n")
    return int(bool(missing))


if __name__ == "__main__":
    sys.exit(main())
