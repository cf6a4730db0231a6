// Makes the hosted site installable and keeps a copy of it, once the page itself has all that it needs.
(() => {
  const QUIET_MS = 2000;
  const root = new URL("../../", /** @type {HTMLScriptElement} */ (document.currentScript).src);

  /** Fills the line on the page about offline use. @param {string} zh @param {string} en */
  function report(zh, en) {
    const line = document.querySelector("[data-offline-status]");
    if (line) line.textContent = CableSpec.t(zh, en);
  }

  /** @param {string} rel @param {string} path */
  function link(rel, path) {
    document.head.append(Object.assign(document.createElement("link"), { rel, href: new URL(path, root) }));
  }

  function reportFailure() {
    if (navigator.serviceWorker.controller) return;
    report(
      "未能保存离线副本，下次访问时会再试。",
      "The offline copy could not be saved. The next visit will try again.",
    );
  }

  async function register() {
    const registration = await navigator.serviceWorker.register(new URL("service-worker.js", root));
    const incoming = registration?.installing;
    incoming?.addEventListener("statechange", () => incoming.state === "redundant" && reportFailure());
  }

  function registerWhenQuiet() {
    if (CableSpec.python?.started && CableSpec.python.state === "loading")
      setTimeout(registerWhenQuiet, QUIET_MS);
    else register().catch(reportFailure);
  }

  if (location.protocol === "file:") {
    report("本页直接从磁盘打开，不需要网络。", "This page was opened from disk and needs no network.");
    return;
  }
  // Added here because a page opened from disk may not load a manifest, and says so in the console.
  link("manifest", CableSpec.t("app.webmanifest", "en/app.webmanifest"));
  link("apple-touch-icon", "assets/icon-192.png");
  if (!("serviceWorker" in navigator)) {
    report(
      "此处无法保存离线副本：需要 HTTPS，且不能是无痕窗口。",
      "No offline copy can be kept here: that needs HTTPS, and a window that is not private.",
    );
    return;
  }
  report("正在保存离线副本……", "Saving the offline copy…");
  navigator.serviceWorker.ready.then(() =>
    report(
      "离线副本已保存，断网后仍可使用。",
      "The offline copy is saved. The site now works with the network off.",
    ),
  );
  addEventListener("load", () => setTimeout(registerWhenQuiet, QUIET_MS));
})();
