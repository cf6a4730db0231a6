// A page opened from disk may load scripts but may not fetch, so there each file comes wrapped in a script.
(() => {
  const folder = new URL("../python/", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  /** @type {Map<string, string>} */
  const received = new Map();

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
        received.delete(name);
        script.remove();
        if (address) resolve(address);
        else reject(new Error(`${script.src} is missing or damaged`));
      };
      document.head.append(script);
    });
  }

  CableSpec.pythonSources = async (onProgress) => {
    const { packs, ...files } = CableSpec.pythonFiles;
    const locate = (/** @type {string} */ name) =>
      location.protocol === "file:" ? fromScript(name).finally(onProgress) : new URL(name, folder).href;
    /**
     * @template {Record<string, string>} Names
     * @param {Names} names
     * @returns {Promise<Names>}
     */
    const locateAll = async (names) =>
      Object.fromEntries(
        await Promise.all(Object.entries(names).map(async ([role, name]) => [role, await locate(name)])),
      );
    const [located, locatedPacks] = await Promise.all([locateAll(files), locateAll(packs)]);
    return { ...located, packs: locatedPacks };
  };
})();
