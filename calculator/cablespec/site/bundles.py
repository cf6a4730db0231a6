"""What a page lists in its `styles` and `scripts` to use a shared part."""

CHART_STYLES = ("assets/vendor/uplot.css", "assets/css/chart.css")
CHART_SCRIPTS = ("assets/vendor/uplot.js", "assets/js/chart.js")
STATUS_SCRIPTS = ("assets/js/status.js",)
