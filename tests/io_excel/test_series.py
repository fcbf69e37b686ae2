import datetime
import zoneinfo

import numpy as np
import pytest
from pytest import approx

from io_excel.series import Hints, add_series, read_series
from solver import Bus, Case, CaseError, Profiles
from tests.support.solving import SHARED, needs_shared

EMPTY = Case(buses=[Bus(name="A")])
START = datetime.datetime(2024, 3, 13)


def read(tmp_path, text, encoding="utf-8", **hints):
    (tmp_path / "load.csv").write_bytes(text.encode(encoding))
    return read_series(tmp_path / "load.csv", Hints(**hints))


def table(spelling="%Y-%m-%d %H:%M", separator=",", mark=".", minutes=60, start=START, steps=48):
    stamps = (start + datetime.timedelta(minutes=minutes * step) for step in range(steps))
    rows = [f"{stamp:{spelling}}{separator}{step}{mark}5" for step, stamp in enumerate(stamps)]
    return "\n".join([f"time{separator}Año", *rows]) + "\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (table(), "utf-8-sig"),
        (table().replace("0.5", "\uff10\uff0e\uff15"), "utf-8"),
        (table("%d/%m/%Y %H:%M", ";", ","), "cp1252"),
        (table("%m/%d/%Y %I:%M %p", "\t"), "utf-16"),
        (table("%Y%m%d:%H%M", "|"), "utf-8"),
        (table("%d-%b-%Y %H:%M:%S").replace("\n", "\r\n"), "utf-8"),
        (f"Meter 7\nExported on Monday\n\n{table('%Y-%m-%dT%H:%M:%S')}\nValues are in MW\n", "utf-8"),
    ],
)
def test_every_spelling_gives_the_same_series(tmp_path, text, encoding):
    file = read(tmp_path, text, encoding)
    assert file.step_label(0) == "2024-03-13 00:00" and file.step_min == 60
    assert {name: values.tolist() for name, values in file.columns.items()} == {"Año": [n + 0.5 for n in range(48)]}


def test_a_date_that_could_be_read_two_ways_is_asked_about(tmp_path):
    text = table("%d/%m/%Y %H:%M", start=datetime.datetime(2024, 2, 1), steps=5)
    with pytest.raises(CaseError, match="01/02/2024"):
        read(tmp_path, text)
    assert read(tmp_path, text, dates="dmy").step_label(0) == "2024-02-01 00:00"


@pytest.mark.parametrize("start", [datetime.datetime(2024, 3, 30), datetime.datetime(2024, 10, 26)])
def test_daylight_saving_is_taken_out(tmp_path, start):
    zone = zoneinfo.ZoneInfo("Europe/Madrid")
    moments = [(start + datetime.timedelta(hours=step)).replace(tzinfo=datetime.UTC) for step in range(70)]
    text = "time,x\n" + "".join(f"{each.astimezone(zone):%Y-%m-%d %H:%M},{n}\n" for n, each in enumerate(moments))
    file = read(tmp_path, text, zone="Europe/Madrid")
    assert file.columns["x"].tolist() == list(range(70))
    assert (file.utc_offset_h, file.step_label(0)) == (1, f"{start:%Y-%m-%d} 01:00")


@pytest.mark.parametrize(("fill", "value"), [("blank", np.nan), ("zero", 0), ("line", 5.5), ("day", 29.5)])
def test_a_gap_is_told_of_and_filled_only_as_chosen(tmp_path, fill, value):
    fitted = add_series(EMPTY, read(tmp_path, table().replace(",5.5", ",n/a")), fill=fill)
    assert fitted.case.profiles.series["Año"][4:7] == approx([4.5, value, 6.5], nan_ok=True)
    assert any("2024-03-13 05:00" in note for note in fitted.notes)


def test_short_steps_are_averaged_and_moved_into_the_cases_zone(tmp_path):
    file = read(tmp_path, table(minutes=5, steps=288), zone="UTC")
    case = add_series(EMPTY.with_settings(utc_offset_h=-5), file, step_hours=1).case
    assert case.profiles.series["Año"][:2] == approx([66, 78])


def test_a_leap_year_is_matched_by_date_to_a_common_one(tmp_path):
    file = read(tmp_path, table("%Y-%m-%d", minutes=1440, start=datetime.datetime(2024, 1, 1), steps=366))
    case = EMPTY.replace(profiles=Profiles({"own": np.ones(365)})).with_settings(step_hours=24)
    assert add_series(case, file).case.profiles.series["Año"][[58, 59, 364]].tolist() == [58.5, 60.5, 365.5]


def test_an_export_of_renewables_ninja(tmp_path):
    text = (
        "# Renewables.ninja Solar PV (Point API) - -12.050, -77.040\n# Units: time in UTC, electricity in kW\n"
        '# {"params": {"lat": "-12.05", "lon": "-77.04", "capacity": "4"}}\ntime,local_time,electricity\n'
        "2019-01-01 17:00,2019-01-01 12:00,3\n2019-01-01 18:00,2019-01-01 13:00,2\n"
    )
    file = read(tmp_path, text)
    assert (file.source, file.utc_offset_h, file.site["latitude"]) == ("Renewables.ninja", 0, -12.05)
    assert file.columns["solar"].tolist() == [0.75, 0.5]


@needs_shared
@pytest.mark.parametrize(
    ("name", "source", "steps"),
    [
        ("smard/prices_2024.csv", "SMARD", 8784),
        ("weather/pvwatts_denver.csv", "PVWatts", 8760),
        ("weather/tmy3_greensboro.csv", "TMY3", 8760),
        ("weather/pvgis_lyon.csv", "PVGIS", 26304),
        ("weather/nasa_power_malta.csv", "NASA POWER", (365 + 151) * 24),
        ("weather/wind_2010.csv", "", 8760),
        ("rts_gmlc/DAY_AHEAD_regional_Load.csv", "", 8784),
    ],
)
def test_public_files_are_recognised_as_they_come(name, source, steps):
    file = read_series(SHARED / "data" / name)
    assert (file.source, len(file), file.step_min) == (source, steps, 60)
    if source == "PVWatts":
        assert 4 * file.columns["solar"].sum() == approx(6023.67, abs=0.01)
    if source == "NASA POWER":
        assert np.isnan(file.columns[file.roles["ghi"]]).sum() == 3624
