// Gets a page its worker. Where a shared worker can outlive a navigation, a page that leaves hands its Python
// on to the next. It never serves two pages at once, so tabs can neither hold up nor see one another.
(() => {
  // A browser keeps such a worker for about half a minute after its last page.
  const LIFETIME_MS = 30_000;
  const { release, parts } = CableSpec.pythonFiles;
  const { folder } = CableSpec.pythonSources;
  const SPARE = `cablespec-python ${folder}`;

  function sharedWorkersOutlivePages() {
    let known = false;
    const probe = {
      get extendedLifetime() {
        known = true;
        throw new Error("Asking is all that we need");
      },
    };
    try {
      new SharedWorker("data:,", /** @type {WorkerOptions} */ (probe));
    } catch {}
    return known;
  }

  /** @param {string} name */
  const connect = (name) =>
    new SharedWorker(
      folder + parts.worker,
      /** @type {WorkerOptions} */ ({ type: "module", name, extendedLifetime: true }),
    );

  /** @returns {SparePython | undefined} The worker that a page of this release has left. */
  function spare() {
    try {
      const left = JSON.parse(localStorage[SPARE]);
      return left.release === release && Date.now() - left.at < LIFETIME_MS ? left : undefined;
    } catch {
      return undefined;
    }
  }

  /** @param {Pick<SparePython, "name" | "turn">} worker */
  function leave({ name, turn }) {
    try {
      localStorage[SPARE] = JSON.stringify({ release, name, turn, at: Date.now() });
    } catch {}
  }

  /** @type {CableSpecNamespace["pythonWorker"]} */
  function shared(runtime, onMessage, onError) {
    const left = spare();
    if (left) localStorage.removeItem(SPARE);
    // The name tells a new worker what to load, before any message can reach it.
    const { name, turn } = left ?? { name: JSON.stringify({ ...runtime, id: Math.random() }), turn: 0 };
    const worker = connect(name);
    worker.port.onmessage = onMessage;
    worker.onerror = onError;
    return {
      turn,
      send(message) {
        worker.port.postMessage(message);
        if (!left || message.kind !== "start") return;
        const shortCut = new BroadcastChannel(name);
        shortCut.postMessage(message);
        shortCut.close();
      },
      close: () => worker.port.postMessage({ kind: "close" }),
      handOn: () => leave({ name, turn: turn + 1 }),
    };
  }

  CableSpec.pythonWorker = (runtime, onMessage, onError) => {
    if (!runtime.afresh && location.protocol !== "file:" && sharedWorkersOutlivePages()) {
      try {
        return shared(runtime, onMessage, onError);
      } catch {} // Refused where a site may store nothing.
    }
    const worker = new Worker(runtime.parts.worker, { type: "module", name: "python" });
    worker.onmessage = onMessage;
    worker.onerror = onError;
    return { turn: 0, send: (message) => worker.postMessage(message), close: () => worker.terminate() };
  };

  // A page that only reads keeps the spare worker alive for the calculator after it.
  addEventListener("load", () => {
    const left = spare();
    if (!left || CableSpec.python.started) return;
    connect(left.name);
    addEventListener("pagehide", () => {
      const now = JSON.parse(localStorage[SPARE] ?? "null");
      if (now?.name === left.name) leave(now);
    });
  });
})();
