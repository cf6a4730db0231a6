// Which of the runtime's files a page needs, and where they are. A page opened from disk may load scripts but
// may not fetch, so there each file comes wrapped in a script.
(() => {
  const { src, dataset } = /** @type {HTMLScriptElement} */ (document.currentScript);
  const folder = new URL("../python/", new URL(dataset.from ?? src, location.href));
  const { packs, needs, claims } = CableSpec.pythonFiles;
  /** @type {Map<string, string>} */
  const received = new Map();
  let suffix = "";

  CableSpec.receiveFile = (name, address) => received.set(name, address);

  /**
   * @param {string} name
   * @returns {Promise<string>}
   */
  function fromScript(name) {
    return new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = new URL(`disk/${name}.js`, folder).href;
      script.onload = script.onerror = () => {
        const address = received.get(name);
        script.remove();
        if (address) resolve(address);
        else reject(new Error(`${script.src} is missing or damaged`));
      };
      document.head.append(script);
    });
  }

  CableSpec.pythonSources = {
    folder: folder.href,
    packsFor(module, others = []) {
      const path = `${module.replaceAll(".", "/")}.py`;
      const asFolder = path.replace(/\.py$/, "/__init__.py");
      const home =
        module && claims.find(([start]) => path.startsWith(start) || asFolder.startsWith(start))?.[1];
      const names = ["base", home || "base", ...others].flatMap((name) => [name, ...(needs[name] ?? [])]);
      return Object.fromEntries(Object.entries(packs).filter(([name]) => names.includes(name)));
    },
    async locate(files, onProgress) {
      const located = Object.entries(files).map(async ([role, name]) => [
        role,
        location.protocol === "file:" ? await fromScript(name).finally(onProgress) : folder + name + suffix,
      ]);
      try {
        return Object.fromEntries(await Promise.all(located));
      } finally {
        for (const name of Object.values(files)) received.delete(name);
      }
    },
    distrustCache() {
      suffix = `?again=${Date.now()}`;
    },
  };
})();
