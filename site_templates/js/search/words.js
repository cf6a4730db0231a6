// Turns text into words, and a query into the things that it asks for.
// Chinese has no spaces, so it is indexed by every two characters in a row, and no dictionary can miss a word.
(() => {
  const { search } = CableSpec;
  const WORD = /\p{Script=Han}+|[a-zα-ω]+|\d+(?:[./]\d+)*/gu;
  const HAN = /\p{Script=Han}/u;
  const FILLER_ZH =
    /是多少|是什么|有哪些|怎么样|怎么|怎样|如何|多少|什么|请问|条款|第(?= \d)|(?:条|章|节)$|[的吗呢和与及]/g;
  const FILLER_EN = /\b(?:an|and|are|clause|do|does|for|how|in|is|much|of|on|the|to|what|which)\b/g;

  search.fold = (text) =>
    text
      .replace(/[¼½¾⅛⅜⅝⅞]/g, " $&")
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[⁄∕]/g, "/")
      .replace(/(\d)。(?=\d)/g, "$1.");

  search.compact = (text) => search.fold(text).replace(/[^\p{L}\d/]/gu, "");

  /** Enough stemming to make "bends", "bending" and "bend" one word, and "armour" and "armor". @param {string} word */
  function stem(word) {
    const singular = word
      .replace(/(...)ies$/, "$1y")
      .replace(/(ss|x)es$/, "$1")
      .replace(/(..[^su])s$/, "$1");
    return singular
      .replace(/(....)(?:ing|ed|e)$/, "$1")
      .replace(/(...)our$/, "$1or")
      .replace("aluminum", "aluminium");
  }

  /** @param {string} run */
  function characterPairs(run) {
    const characters = [...run];
    return characters.slice(1).map((character, at) => characters[at] + character);
  }

  search.tokens = (text, everyCharacter = false) =>
    (search.fold(text).match(WORD) ?? []).flatMap((word) => {
      if (!HAN.test(word)) return [stem(word)];
      const pairs = characterPairs(word);
      return everyCharacter || !pairs.length ? [...pairs, ...word] : pairs;
    });

  /** Single Chinese characters and whole other words: the pieces that a glossary name is matched by. @param {string} text */
  function pieces(text) {
    return (search.fold(text).match(WORD) ?? []).flatMap((word) => (HAN.test(word) ? [...word] : [word]));
  }

  /** @param {string[]} parts */
  const keyOf = (parts) => parts.map(stem).join(" ");

  /** @param {string[]} parts */
  const written = (parts) => parts.join(" ").replace(/(\p{Script=Han}) (?=\p{Script=Han})/gu, "$1");

  /** Most Chinese words have two characters. @param {string} word */
  const inPairs = (word) => (/^\p{Script=Han}{4,}$/u.test(word) ? (word.match(/..(?:.$)?/gu) ?? []) : [word]);

  /** What is not in the glossary: its words, and its Chinese two characters at a time. @param {string[]} parts */
  function plainConcepts(parts) {
    const words = written(parts).replace(FILLER_ZH, " ").replace(FILLER_EN, " ").match(WORD) ?? [];
    return words.flatMap(inPairs).map((word) => ({ names: [word], see: [] }));
  }

  search.conceptReader = (terms) => {
    const known = new Map(terms.flatMap((term) => term.names.map((name) => [keyOf(pieces(name)), term])));

    /** The longest name of the glossary that starts at a place. @param {string[]} parts @param {number} from */
    function termAt(parts, from) {
      for (let end = parts.length; end > from; end--) {
        const term = known.get(keyOf(parts.slice(from, end)));
        if (term) return { term, end };
      }
      return undefined;
    }

    return (query) => {
      const parts = pieces(query).slice(0, 40);
      /** @type {SearchConcept[]} */
      const concepts = [];
      let plainFrom = 0;
      for (let at = 0; at < parts.length; at++) {
        const found = termAt(parts, at);
        if (!found) continue;
        const typed = written(parts.slice(at, found.end));
        // A page may put other words between a name's own: 护套最小厚度.
        const names = [...new Set([typed, ...found.term.names, inPairs(typed).join(" ")])];
        concepts.push(...plainConcepts(parts.slice(plainFrom, at)), { names, see: found.term.see });
        plainFrom = found.end;
        at = found.end - 1;
      }
      return [...concepts, ...plainConcepts(parts.slice(plainFrom))];
    };
  };
})();
