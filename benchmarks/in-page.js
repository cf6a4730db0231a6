// Runs in every measured page, before the page's own scripts. Times are the page's own, from navigation.
(() => {
  const pause = (/** @type {number} */ ms) => new Promise((resolve) => setTimeout(resolve, ms));

  /**
   * @param {string} attribute
   * @param {() => unknown} holds
   * @returns {Promise<number>}
   */
  const when = (attribute, holds) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!holds()) return;
        observer.disconnect();
        resolve(performance.now());
      });
      observer.observe(document, { subtree: true, attributeFilter: [attribute] });
    });

  let shift = 0;
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) shift += Number(Reflect.get(entry, "value"));
  }).observe({ type: "layout-shift", buffered: true });

  /**
   * @param {string} name
   * @param {[text: string, pauseMs: number][]} keys
   */
  async function type(name, keys) {
    const field = CableSpec.find(document, `[data-tool] [name=${name}]`, HTMLElement);
    const answer = CableSpec.find(document, "[data-part=answer]", HTMLElement);
    const times = [];
    for (const [value, pauseMs] of keys) {
      await pause(pauseMs);
      const shown = when("aria-busy", () => !answer.hasAttribute("aria-busy"));
      const start = performance.now();
      Object.assign(field, { value }).dispatchEvent(new InputEvent("input", { bubbles: true }));
      times.push((await shown) - start);
    }
    return times;
  }

  async function emptyRoundTrips() {
    const worker = new Worker("data:text/javascript,onmessage = () => postMessage(0)");
    const times = [];
    for (let trip = 0; trip <= 40; trip++) {
      const start = performance.now();
      await new Promise((resolve) => Object.assign(worker, { onmessage: resolve }).postMessage(0));
      times.push(performance.now() - start);
      await pause(50);
    }
    worker.terminate();
    return times.slice(1);
  }

  async function sweep() {
    const start = performance.now();
    await CableSpec.python.call("sweep.sweep");
    return performance.now() - start;
  }

  const ready = when("data-state", () => document.querySelector("[data-state=ready]"));
  Object.assign(window, { bench: { ready, shift: () => shift, type, emptyRoundTrips, sweep } });
})();
