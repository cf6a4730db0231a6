// Finds type codes and trade names in a query. What they are, and where they lead, comes with the index.
(() => {
  const { search } = CableSpec;
  const SHORTEST_START = 3;

  /** The sizes whose code is in the query, or begins with it. @param {string} typed */
  function sizesByCode(typed) {
    /** @param {(code: string) => boolean} test */
    const having = (test) => search.data.sizes.filter((size) => size.codes.map(search.compact).some(test));
    const whole = having((code) => typed.includes(code));
    return whole.length || typed.length < SHORTEST_START ? whole : having((code) => code.startsWith(typed));
  }

  /** The sizes with the query's inch size; first, the one whose name it has most of. @param {string} query */
  function sizesByTradeName(query) {
    const fraction = /(?:^|[^\d./])((?:1[\s-]*)?\d\s*\/\s*\d)(?![\d.])/.exec(search.fold(query))?.[1] ?? "";
    const typed = new Set(search.tokens(query, true));
    /** @param {string} kind */
    const likeness = (kind) =>
      search.tokens(kind, true).reduce((sum, token) => sum + (typed.has(token) ? 1 : -0.1), 0);
    /** @param {SearchSize} size */
    const fit = (size) => Math.max(...size.kinds.map(likeness));
    return search.data.sizes
      .filter((size) => search.compact(size.inches) === search.compact(fraction))
      .sort((one, other) => fit(other) - fit(one));
  }

  search.codeResults = (query) => {
    const typed = search.compact(query);
    const byCode = sizesByCode(typed);
    const sizes = byCode.length ? byCode : sizesByTradeName(query);
    const onward = search.data.codes
      .filter(({ pattern }) => new RegExp(pattern).test(typed))
      .flatMap(({ links }) => links.map((link) => ({ ...link, url: link.url + encodeURIComponent(query) })));
    return [...sizes, ...onward].map((link) => ({ ...link, more: [] }));
  };
})();
