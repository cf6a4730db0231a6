import csv
import json

from bs4 import BeautifulSoup
from hypothesis import given
from hypothesis import strategies as st

from cablespec.core.charts import Axis, Chart, Series
from cablespec.core.html import View
from cablespec.core.html.axes import linear_scale, log_scale
from cablespec.core.html.chart import chart_figure
from cablespec.core.text import Text

FREQUENCY = Axis(Text("频率", "Frequency"), "MHz", log=True)
LOSS = Axis(Text("损耗", "Loss"), "dB")


def figure_of(*series):
    chart = Chart("loss", Text("损耗", "Loss"), FREQUENCY, LOSS, series)
    return BeautifulSoup(chart_figure(View("en"), chart), "html.parser")


def data_of(*series):
    return json.loads(figure_of(*series).script.string)


def test_series_share_one_column_and_a_value_between_points_is_marked_as_approximate():
    data = data_of(Series("fit", [(1, 1), (100, 10)]), Series("you", [(10, 3.16228)], "marker"))
    assert data["values"] == [1, 10, 100]
    assert [series["texts"] for series in data["series"]] == [["1.000", "≈5.50", "10.00"], ["", "3.162", ""]]


def test_a_level_limit_reads_out_all_along():
    data = data_of(Series("fit", [(1, 1), (10, 3), (100, 10)]), Series("most", [(1, 5), (10, 5)], "limit"))
    assert data["series"][1]["texts"] == ["5.000", "5.000", ""]


def test_an_upright_line_keeps_both_ends():
    assert data_of(Series("cut-off", [(10, 0), (10, 5)], "limit"))["series"][0]["values"] == [0, 5]


def test_points_that_a_log_axis_cannot_hold_are_left_out():
    assert len(data_of(Series("fit", [(1, 1), (9, 2)]), Series("DC", [(0, 1)], "marker"))["series"]) == 1


def test_a_label_stays_text_in_the_page_and_in_the_spreadsheet():
    label = '=1+1,"</script><img src=x>'
    assert figure_of(Series(label, [(1, 2)])).img is None
    rows = list(csv.reader(data_of(Series(label, [(1, 2)]))["csv"].splitlines()))
    assert rows == [["Frequency (MHz)", f"Loss (dB): {label}"], ["1", "2"]]


@given(
    st.lists(st.floats(1e-12, 1e12), min_size=1, max_size=4), st.booleans(), st.sampled_from([1, -1, None])
)
def test_an_axis_holds_its_values_and_has_a_few_distinct_labels(values, padded, sign):
    values = [value * (sign or 1) for value in values]
    scale = (linear_scale if sign else log_scale)(values, padded=padded)
    slack = max(map(abs, values)) * 1e-8
    assert scale.low - slack <= min(values) <= max(values) <= scale.high + slack
    labels = [label for label in scale.labels if label]
    assert 2 <= len(set(labels)) == len(labels) <= 9
    assert sign or scale.low > 0
