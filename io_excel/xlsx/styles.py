"""The cell styles that we write. Each is added to a workbook only if new, so saving again adds nothing."""

import copy
from typing import Literal
from xml.sax.saxutils import quoteattr

from lxml import etree

from io_excel.xlsx.package import MAIN, Element, Package, parse_xml

Style = Literal["plain", "header", "whole", "decimal", "power", "fine", "wrapped"]

_BOLD_WHITE = '<font><b/><sz val="11"/><color rgb="FFFFFFFF"/><name val="Calibri"/></font>'
_BLUE = '<fill><patternFill patternType="solid"><fgColor rgb="FF1F4E79"/></patternFill></fill>'
_BUILT_IN_FORMATS: dict[Style, int] = {"whole": 3, "decimal": 4}
_OWN_FORMATS: dict[Style, str] = {"power": "#,##0.000", "fine": "#,##0.0000"}


class Styles:
    def __init__(self, package: Package) -> None:
        self._sheet = package.styles()
        self._known: dict[tuple[Style, str], int] = {}

    def id(self, style: Style, unit: str = "") -> int:
        """A text shows its `unit` in brackets after it, and its value stays the bare name that programs read."""
        if style == "plain" and not unit:
            return 0
        if (style, unit) not in self._known:
            code = f'General;General;General;@" ({unit})"' if unit else _OWN_FORMATS.get(style)
            number = self._number_format(code) if code else _BUILT_IN_FORMATS.get(style, 0)
            font, fill = (self._add("fonts", _BOLD_WHITE), self._add("fills", _BLUE)) if style == "header" else (0, 0)
            inner = '<alignment horizontal="left" vertical="top" wrapText="1"/>' if style == "wrapped" else ""
            ids = f'numFmtId="{number}" fontId="{font}" fillId="{fill}" borderId="0"'
            applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"'
            self._known[style, unit] = self._add("cellXfs", f"<xf {ids} {applied}>{inner}</xf>")
        return self._known[style, unit]

    def without_number_format(self, style: int) -> int:
        entries = self._sheet.findall("{*}cellXfs/*")
        if style >= len(entries):
            return 0
        plain = copy.deepcopy(entries[style])
        plain.set("numFmtId", "0")
        return self._entry("cellXfs", plain)

    def _number_format(self, code: str) -> int:
        sheet = self._sheet
        if sheet.find("{*}numFmts") is None:
            sheet.insert(0, etree.Element(f"{{{MAIN}}}numFmts"))
        codes = {int(each.get("numFmtId", "0")): each.get("formatCode") for each in sheet.iter("{*}numFmt")}
        listed = [int(each.get("numFmtId", "0")) for each in sheet.findall("{*}numFmts/{*}numFmt")]
        first_free = max([163, *codes]) + 1  # Lower numbers are Excel's own.
        number = next((number for number in listed if codes[number] == code), first_free)
        self._add("numFmts", f'<numFmt numFmtId="{number}" formatCode={quoteattr(code)}/>')
        return number

    def _add(self, group_name: str, xml: str) -> int:
        return self._entry(group_name, parse_xml(f'<group xmlns="{MAIN}">{xml}</group>')[0])

    def _entry(self, group_name: str, wanted: Element) -> int:
        group = self._sheet.findall(f"{{*}}{group_name}")[0]
        shape = [(each.tag, dict(each.attrib)) for each in wanted.iter()]
        for position, entry in enumerate(group):
            if [(each.tag, dict(each.attrib)) for each in entry.iter()] == shape:
                return position
        group.append(wanted)
        group.set("count", str(len(group)))
        return len(group) - 1
