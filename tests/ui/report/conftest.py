import pytest
from PySide6.QtCore import QSettings

from tests.support.report_text import recorded
from ui.common import language
from ui.report.writing import write_report


@pytest.fixture(autouse=True)
def a_new_user(dressed, tmp_path):
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "settings"))
    yield
    language.use("en")
    language.use_power_unit("MW")


@pytest.fixture
def report_of(tmp_path):
    def write(result, runs=(), choices=None):
        with recorded() as report:
            write_report(tmp_path / "report.pdf", result, runs, choices=choices)
        return report

    return write
