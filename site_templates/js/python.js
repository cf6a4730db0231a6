// CableSpec.python: starts the worker, keeps the queue of calls, and recovers from failures.
// The queue is kept here, not in the worker, so stale work is never sent and a crash loses nothing.
(() => {
  const SILENCE_LIMIT_MS = 60_000;
  // A worker that another page left may still be busy with that page's last call.
  const HAND_OVER_LIMIT_MS = 1000;
  const BACK_DELAY_MS = 100;
  const sources = CableSpec.pythonSources;

  /** @type {((state: PythonState) => void)[]} */
  const listeners = [];
  /** @type {PythonCall[]} */
  let waiting = [];
  /** @type {PythonCall | undefined} */
  let running;
  /** @type {PythonWorker | undefined} */
  let worker;
  /** @type {Set<string>} The packs that this worker has been told of. */
  let offered = new Set();
  let downloading = false;
  let pageModule = "";
  let attempt = 0;
  let watchdog = 0;
  let answeredSinceStart = true;
  let everAnswered = false;
  /** After any trouble the page has a worker of its own, started with no snapshot. */
  let afresh = false;
  /** A user's file stays in no worker that outlives the page. */
  let sentFile = false;

  /** @param {PythonState} state */
  function setState(state) {
    python.state = state;
    for (const listener of listeners) listener(state);
  }

  /** @param {ToWorker} message */
  const send = (message) => worker?.send(message);

  function stop() {
    attempt++;
    clearTimeout(watchdog);
    worker?.close();
    worker = undefined;
    putBack();
  }

  function putBack() {
    if (running && !running.replaced) waiting.unshift(running);
    running = undefined;
  }

  /** @param {string} message */
  function fail(message, canRetry = true) {
    stop();
    python.failure = { message, canRetry };
    setState("failed");
  }

  /** A slow line is fine for as long as bytes keep coming; a start or a first call that hangs is not. */
  function expectSignOfLife() {
    clearTimeout(watchdog);
    if (!downloading && (everAnswered || !running)) return;
    const message = CableSpec.t("计算程序启动超时。", "The calculator timed out while loading.");
    watchdog = setTimeout(() => fail(message), SILENCE_LIMIT_MS);
  }

  /** @param {string} detail */
  function broke(detail) {
    console.warn(`Python stopped: ${detail}`);
    if (!downloading && (running || answeredSinceStart)) restart();
    else if (!afresh && worker?.handOn) launchAfresh();
    else if (location.protocol === "file:") {
      fail(
        CableSpec.t(
          "计算程序加载失败。请确认压缩包已完整解压，且 assets 文件夹与本页放在一起。",
          "The calculator could not be loaded. Check that the archive is fully extracted, including the assets folder.",
        ),
      );
    } else {
      fail(
        CableSpec.t(
          "计算程序加载失败。请检查网络后重试；若网站刚更新过，请刷新页面。",
          "The calculator could not be loaded. Check the connection and retry; if the site has just been updated, reload the page.",
        ),
      );
    }
  }

  /** The call that was running is tried once more; if it is the cause, it is refused the second time. */
  function restart() {
    if (running && ++running.crashes > 1) {
      const message = CableSpec.t(
        "计算未能完成：可能是内存不足。输入已保留。",
        "The calculation could not finish: it may have run out of memory. Your input is kept.",
      );
      if (!running.replaced) running.reject(new Error(message));
      running = undefined;
    }
    answeredSinceStart = false;
    launchAfresh();
  }

  function launchAfresh() {
    afresh = true;
    launch();
  }

  function launch() {
    stop();
    const mine = attempt;
    python.failure = null;
    setState("loading");
    if (window.CableSpecOldBrowser) return fail(CableSpecOldBrowser, false);
    const { release, parts: files } = CableSpec.pythonFiles;
    const wanted = Object.assign(sources.packsFor(pageModule), ...waiting.map(packsOf));
    const onMessage = (/** @type {MessageEvent} */ event) => mine === attempt && receive(event.data);
    const onError = (/** @type {Event} */ event) => {
      event.preventDefault();
      if (mine === attempt) broke(event instanceof ErrorEvent ? event.message : "the worker did not load");
    };
    offered = new Set();
    provide(wanted, sources.locate(files, expectSignOfLife), ({ base = "", ...packs }, parts) => {
      const runtime = { release, parts, base, afresh };
      worker = CableSpec.pythonWorker(runtime, onMessage, onError);
      send({ kind: "start", runtime, packs, module: pageModule, turn: worker.turn });
      if (!worker.turn) return;
      clearTimeout(watchdog);
      watchdog = setTimeout(launch, HAND_OVER_LIMIT_MS);
    });
  }

  /**
   * Finds packs for the worker, which says "ready" when it has them. No call is sent meanwhile.
   * @template Other
   * @param {PythonPacks} wanted
   * @param {Other} other Awaited with them.
   * @param {(packs: PythonPacks, other: Awaited<Other>) => void} tell
   */
  async function provide(wanted, other, tell) {
    const mine = attempt;
    for (const name of Object.keys(wanted)) offered.add(name);
    downloading = true;
    expectSignOfLife();
    try {
      const found = await Promise.all([sources.locate(wanted, expectSignOfLife), other]);
      if (mine === attempt) tell(...found);
    } catch (error) {
      if (mine === attempt) broke(String(error));
    }
  }

  /** @param {PythonCall} call */
  const packsOf = ({ name, needs }) => sources.packsFor(`_browser.${name.replace(/\.\w+$/, "")}`, needs);

  /** @param {FromWorker} message */
  function receive(message) {
    if (message.kind === "alive") expectSignOfLife();
    else if (message.kind === "failed") broke(message.detail);
    else if (message.kind === "wants") {
      running?.needs.push(message.pack);
      putBack();
      runNext();
    } else if ("value" in message) settle(message.kind, message.value);
    else {
      downloading = false;
      clearTimeout(watchdog);
      if (python.state !== "ready") setState("ready");
      runNext();
    }
  }

  /**
   * @param {"result" | "progress" | "error"} kind
   * @param {unknown} value
   */
  function settle(kind, value) {
    const call = running;
    everAnswered = true;
    clearTimeout(watchdog);
    if (kind === "progress" && call && !call.replaced) {
      send({ kind: "continue" });
      call.options.onProgress?.(value);
      return;
    }
    running = undefined;
    answeredSinceStart = true;
    runNext();
    if (!call || call.replaced) return;
    if (kind === "result") call.resolve(value);
    else call.reject(Object.assign(new Error(), value));
  }

  function runNext() {
    const [next] = waiting;
    if (!next || !worker || running || downloading) return;
    const lacking = Object.entries(packsOf(next)).filter(([name]) => !offered.has(name));
    if (lacking.length) {
      provide(Object.fromEntries(lacking), null, (packs) => send({ kind: "load", packs }));
      return;
    }
    running = waiting.shift();
    const { name, payload, options } = next;
    sentFile ||= options.bytes !== undefined;
    send({ kind: "call", name, payload, bytes: options.bytes });
    expectSignOfLife();
  }

  addEventListener("pagehide", () => {
    if (!worker?.handOn) return;
    if (!sentFile) {
      worker.handOn();
      worker = undefined;
    }
    stop();
    // The browser may keep this page, and show it again on Back, just before the page in front has left.
    addEventListener("pageshow", () => setTimeout(launch, BACK_DELAY_MS), { once: true });
  });

  /** @type {CableSpecNamespace["python"]} */
  const python = {
    state: "loading",
    failure: null,
    get started() {
      return attempt > 0;
    },
    get inherited() {
      return Boolean(worker?.turn);
    },
    start(module = "") {
      if (python.started) return;
      pageModule = module;
      launch();
    },
    retry() {
      if (python.state !== "failed") return;
      sources.distrustCache();
      launchAfresh();
    },
    onState(listener) {
      listeners.push(listener);
      listener(python.state);
    },
    call(name, payload = {}, options = {}) {
      return new Promise((resolve, reject) => {
        if (options.key !== undefined) {
          waiting = waiting.filter((call) => call.options.key !== options.key);
          if (running?.options.key === options.key) running.replaced = true;
        }
        const profile = CableSpec.profile?.(name);
        payload = { profile, ...payload };
        const needs = [...(options.needs ?? []), ...(profile ? ["profile"] : [])];
        const settleWith = /** @type {(value: unknown) => void} */ (resolve);
        const fresh = { needs, replaced: false, crashes: 0 };
        waiting.push({ name, payload, options, resolve: settleWith, reject, ...fresh });
        python.start();
        runNext();
      });
    },
  };
  CableSpec.python = python;
})();
