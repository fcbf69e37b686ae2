"""Puts Excel's own charts, which read the result sheets, on a sheet of their own."""

from collections.abc import Sequence

from lxml import etree

from io_excel.xlsx import sheet_xml
from io_excel.xlsx.package import RELATIONS, Element, Package, detach, parse_xml
from io_excel.xlsx.sheet_writer import Table, put_table
from solver.messages import Notation

TITLE = "Result charts"
_NAME = "Gridwright chart"
_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing"
_DRAWING_ML = "http://schemas.openxmlformats.org/drawingml/2006"
_DRAWING_TYPE = "application/vnd.openxmlformats-officedocument.drawing+xml"
_CHART_TYPE = "application/vnd.openxmlformats-officedocument.drawingml.chart+xml"
_SIZE_EMU, _ROWS_A_CHART = (10_800_000, 3_600_000), 20


def put_charts(package: Package, tables: Sequence[Table], steps: int, notation: Notation) -> None:
    """Replace our charts. Whatever else is on their sheet stays."""
    from io_excel.results.sheet_charts import charts_of  # Only a save loads openpyxl's charts.

    charts = charts_of(tables, steps, notation)
    if package.sheet_part(TITLE) is None:
        if not charts:
            return
        put_table(package, Table(TITLE, ("The charts by step are of the first scenario",), (), frozen_columns=0))
    sheet = package.sheet_part(TITLE) or TITLE
    drawing = next(iter(package.related(sheet, "drawing")), None)
    if drawing is None:
        drawing, relation = package.add_part(sheet, "../drawings/drawing{}.xml", "drawing", _DRAWING_TYPE)
        package.write(drawing, f'<wsDr xmlns="{_DRAWING}"/>'.encode())
        link = f'xmlns:r="{RELATIONS}" r:id="{relation}"/>'
        package.write(sheet, sheet_xml.with_element(package.read(sheet), "drawing", link))
    anchors = package.tree(drawing)
    for anchor in list(anchors):
        if _is_ours(anchor):
            for frame in anchor.iter("{*}chart"):
                package.remove_related(drawing, frame.get(f"{{{RELATIONS}}}id", ""))
            detach(anchor)
    first_id = 1 + max((int(each.get("id", "0")) for each in anchors.iter("{*}cNvPr")), default=1)
    for count, chart in enumerate(charts):
        part, relation = package.add_part(drawing, "../charts/chart{}.xml", "chart", _CHART_TYPE)
        package.write(part, etree.tostring(chart._write()))
        anchors.append(parse_xml(_anchor(first_id + count, count, relation)))


def _is_ours(anchor: Element) -> bool:
    """By its name, or else by its size, since some programs rename the charts of a workbook that they save."""
    sizes = {(each.get("cx"), each.get("cy")) for each in anchor.findall("{*}ext")}
    names = (each.get("name", "") for each in anchor.iter("{*}cNvPr"))
    return tuple(map(str, _SIZE_EMU)) in sizes or any(name.startswith(_NAME) for name in names)


def _anchor(identity: int, count: int, relation: str) -> str:
    corner = f"<col>0</col><colOff>0</colOff><row>{2 + count * _ROWS_A_CHART}</row><rowOff>0</rowOff>"
    return (
        f'<oneCellAnchor xmlns="{_DRAWING}" xmlns:a="{_DRAWING_ML}/main"><from>{corner}</from>'
        f'<ext cx="{_SIZE_EMU[0]}" cy="{_SIZE_EMU[1]}"/><graphicFrame><nvGraphicFramePr>'
        f'<cNvPr id="{identity}" name="{_NAME} {count + 1}"/><cNvGraphicFramePr/></nvGraphicFramePr><xfrm/>'
        f'<a:graphic><a:graphicData uri="{_DRAWING_ML}/chart">'
        f'<c:chart xmlns:c="{_DRAWING_ML}/chart" xmlns:r="{RELATIONS}" r:id="{relation}"/>'
        "</a:graphicData></a:graphic></graphicFrame><clientData/></oneCellAnchor>"
    )
