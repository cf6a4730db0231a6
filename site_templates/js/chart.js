// Draws the charts that core/html/chart.py describes. Ranges, ticks and every text come from there.
(() => {
  const SNAP_PX = 8;
  const PAPER = { width: 400, height: 230, zoom: 3 };
  /** @type {Map<HTMLElement, {chart: ChartData, plot?: uPlot}>} */
  const drawn = new Map();

  /** @param {ChartSeries} series @param {(name: string) => string} token @param {number} zoom */
  function seriesOptions(series, token, zoom) {
    const stroke = token(series.colour ? `series-${series.colour}` : "text");
    if (series.style !== "printed" && series.style !== "marker") {
      const pattern = { line: [], limit: [6, 4], typical: [2, 3] }[series.style];
      const dash = pattern.map((px) => px * zoom * devicePixelRatio);
      return {
        stroke,
        dash,
        width: 2 * zoom,
        spanGaps: !series.gaps,
        points: { show: false },
      };
    }
    const [size, fill] = series.style === "marker" ? [11, stroke] : [8, token("surface")];
    return {
      stroke,
      paths: () => null,
      points: { show: true, size: size * zoom, width: 1.5 * zoom, fill },
    };
  }

  /** @param {ChartAxis} axis @param {(name: string) => string} token @param {number} zoom @param {number} size */
  function axisOptions(axis, token, zoom, size) {
    const font = `${12 * zoom}px ${token("font")}`;
    return {
      label: axis.title,
      font,
      labelFont: font,
      labelSize: 20 * zoom,
      size: size * zoom,
      gap: 5 * zoom,
      stroke: token("muted"),
      grid: { stroke: token("line"), width: zoom },
      ticks: { show: false },
      splits: () => axis.ticks,
      filter: () => axis.ticks,
      values: () => axis.labels,
    };
  }

  /** @param {ChartData} chart @param {Element} themed @param {typeof PAPER} size */
  function options(chart, themed, { width, height, zoom }) {
    const style = getComputedStyle(themed);
    const token = (/** @type {string} */ name) => style.getPropertyValue(`--cs-${name}`).trim();
    const scale = (/** @type {ChartAxis} */ axis) => ({
      time: false,
      distr: axis.log ? 3 : 1,
      range: () => [axis.low, axis.high],
    });
    const widestLabel = Math.max(...chart.y.labels.map((label) => label.length));
    return {
      width: width * zoom,
      height: height * zoom,
      padding: [10 * zoom, 20 * zoom, 0, 0],
      pxAlign: false,
      legend: { show: false },
      scales: { x: scale(chart.x), y: scale(chart.y) },
      axes: [axisOptions(chart.x, token, zoom, 22), axisOptions(chart.y, token, zoom, 12 + 7 * widestLabel)],
      series: [{}, ...chart.series.map((series) => seriesOptions(series, token, zoom))],
    };
  }

  const columns = (/** @type {ChartData} */ chart) => [
    chart.values,
    ...chart.series.map((one) => one.values),
  ];

  /** Where single points stand. @param {ChartData} chart @param {string[]} styles */
  function pointIndexes(chart, styles) {
    const points = chart.series.filter((series) => styles.includes(series.style));
    return [...chart.values.keys()].filter((index) => points.some((series) => series.values[index] !== null));
  }

  /** The cursor snaps to a printed point or the user's, which would be hard to hit. @param {ChartData} chart */
  function snapper(chart) {
    const targets = pointIndexes(chart, ["printed", "marker"]);
    return (/** @type {uPlot} */ plot) => {
      const gap = (/** @type {number} */ index) =>
        Math.abs(plot.valToPos(chart.values[index] ?? 0, "x") - plot.cursor.left);
      const [nearest] = [...targets].sort((a, b) => gap(a) - gap(b));
      return nearest !== undefined && gap(nearest) <= SNAP_PX ? nearest : plot.cursor.idx;
    };
  }

  /** With no cursor, the legend reads the user's point. @param {HTMLElement} figure @param {ChartData} chart @param {number | null} at */
  function readOut(figure, chart, at) {
    const index = at ?? pointIndexes(chart, ["marker"])[0] ?? -1;
    const texts = [chart, ...chart.series].map((column) => column.texts[index] || "");
    figure.querySelectorAll("[data-read-out]").forEach((cell, column) => {
      cell.textContent = texts[column] ?? "";
    });
  }

  /** @type {typeof uPlot | undefined} */
  let Plotter;

  /** uPlot formats no number here, yet throws on a browser language that `Intl` rejects; so it is given one.
   * @param {ConstructorParameters<typeof uPlot>} settings */
  function newPlot(...settings) {
    Plotter ??= CableSpec.loadPlotter({ language: "en" });
    return new Plotter(...settings);
  }

  /** A chart that fails says so, and takes nothing else with it. @param {HTMLElement} figure */
  function draw(figure) {
    try {
      plotOnScreen(figure);
    } catch (error) {
      console.warn(error);
      drawn.delete(figure);
      resizes.unobserve(figure);
      const notice = document.createElement("p");
      notice.className = "cs-notice cs-notice--warning";
      notice.textContent = CableSpec.t(
        "图表未能绘制。计算结果不受影响，图表数据仍可下载。",
        "The chart could not be drawn. The results are not affected, and its data can still be downloaded.",
      );
      figure.querySelector(".cs-chart__plot")?.replaceChildren(notice);
    }
  }

  /** @param {HTMLElement} figure */
  function plotOnScreen(figure) {
    const entry = drawn.get(figure);
    const host = CableSpec.find(figure, ".cs-chart__plot", HTMLElement);
    if (!entry || !host.clientWidth) return;
    const { chart } = entry;
    const snap = snapper(chart);
    const pointed = (/** @type {uPlot} */ plot) => (plot.cursor.left >= 0 ? snap(plot) : null);
    entry.plot?.destroy();
    entry.plot = newPlot(
      {
        ...options(chart, figure, {
          width: host.clientWidth,
          height: host.clientHeight,
          zoom: 1,
        }),
        cursor: {
          y: false,
          drag: { x: false, y: false },
          points: { show: false },
          bind: { dblclick: () => null },
        },
        hooks: {
          setCursor: [(/** @type {uPlot} */ plot) => readOut(figure, chart, pointed(plot))],
        },
      },
      columns(chart),
      host,
    );
    readOut(figure, chart, null);
  }

  /** Paper gets a sharp copy in the light colours, which are the root element's. */
  function drawForPaper() {
    CableSpec.drawCharts(document);
    for (const [figure, { chart }] of drawn) {
      const settings = {
        ...options(chart, document.documentElement, PAPER),
        cursor: { show: false },
      };
      const { canvas } = newPlot(settings, columns(chart), document.createElement("div")).ctx;
      canvas.className = "cs-chart__paper cs-print-only";
      figure.querySelector(".cs-chart__paper")?.remove();
      figure.querySelector(".cs-chart__plot")?.after(canvas);
    }
  }

  const resizes = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      if (target instanceof HTMLElement && drawn.get(target)?.plot?.width !== target.clientWidth)
        draw(target);
    }
  });

  CableSpec.drawCharts = (within) => {
    for (const [figure, { plot }] of drawn) {
      if (figure.isConnected) continue;
      plot?.destroy();
      resizes.unobserve(figure);
      drawn.delete(figure);
    }
    for (const figure of within.querySelectorAll("[data-chart]")) {
      if (!(figure instanceof HTMLElement) || drawn.has(figure)) continue;
      /** @type {ChartData} */
      const chart = JSON.parse(CableSpec.find(figure, "script", HTMLScriptElement).text);
      drawn.set(figure, { chart });
      resizes.observe(figure);
      CableSpec.find(figure, "[data-chart-csv]", HTMLElement).onclick = () =>
        CableSpec.download(`${figure.dataset.chart}.csv`, chart.csv, "text/csv");
    }
  };

  let scheme = document.body.dataset.mdColorScheme;
  new MutationObserver(() => {
    // The theme sets the scheme again on every page.
    if (scheme === document.body.dataset.mdColorScheme) return;
    scheme = document.body.dataset.mdColorScheme;
    for (const figure of drawn.keys()) draw(figure);
  }).observe(document.body, { attributeFilter: ["data-md-color-scheme"] });
  window.addEventListener("beforeprint", drawForPaper);
  // Python is about to replace the worked example, and shouldn't wait for its charts.
  if (CableSpec.python?.started) setTimeout(() => CableSpec.drawCharts(document), 1000);
  else CableSpec.drawCharts(document);
})();
