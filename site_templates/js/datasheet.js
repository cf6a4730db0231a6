// The datasheet page: keeps the address, the form and the sheet in step, and fits the sheet to one page.
(() => {
  const LARGEST_PT = 9.5;
  const SMALLEST_PT = 4;
  const STEP_PT = 0.1;

  const { find, python, query } = CableSpec;
  const root = find(document, "[data-datasheet]", HTMLElement);
  const part = (/** @type {string} */ name) => find(root, `[data-part="${name}"]`, HTMLElement);
  const form = find(root, "form", HTMLFormElement);
  const codeInput = find(form, "[name=code]", HTMLInputElement);
  const languages = /** @type {RadioNodeList} */ (form.elements.namedItem("lang"));
  const paper = part("paper");
  const pageTitle = document.title;
  let edition = 0;

  /** The page's own language is left out, so that the language switch changes the sheet's too. @param {string} code */
  const inputs = (code) => ({
    code,
    ...(languages.value === CableSpec.lang ? {} : { lang: languages.value }),
  });

  function permalink() {
    const search = new URLSearchParams({ code: paper.dataset.code ?? "", lang: languages.value });
    return new URL(`?${search}`, location.href);
  }

  /** The largest type that fits, found here because the fonts differ from one machine to the next. */
  function fitToPage() {
    const content = paper.firstElementChild;
    if (!(content instanceof HTMLElement)) return;
    paper.classList.add("cs-paper--measured");
    let [fits, tooLarge] = [SMALLEST_PT, LARGEST_PT + STEP_PT];
    while (tooLarge - fits > STEP_PT) {
      const size = (fits + tooLarge) / 2;
      paper.style.setProperty("--cs-type", `${size.toFixed(2)}pt`);
      if (content.offsetHeight <= paper.clientHeight) fits = size;
      else tooLarge = size;
    }
    paper.style.setProperty("--cs-type", `${fits.toFixed(2)}pt`);
    paper.classList.remove("cs-paper--measured");
  }

  function finishPaper() {
    const { code } = paper.dataset;
    for (const button of form.querySelectorAll("[data-action]")) button.toggleAttribute("disabled", !code);
    // A browser names the PDF after the page's title.
    document.title = code ? `${code} - ${pageTitle}` : pageTitle;
    const link = paper.querySelector("[data-permalink]");
    if (!(link instanceof HTMLAnchorElement)) return;
    const address = permalink();
    // A path on this disk means nothing to the customer, and is not theirs to see.
    if (address.protocol === "file:") link.replaceWith(`datasheet.html${address.search}`);
    else link.textContent = link.href = address.href;
    fitToPage();
  }

  /** @param {{code?: string, fault?: string, notes?: string, paper?: string, links?: string}} answer */
  function show(answer) {
    for (const name of /** @type {const} */ (["fault", "notes", "paper", "links"])) {
      part(name).innerHTML = answer[name] ?? "";
    }
    paper.dataset.code = answer.code ?? "";
    codeInput.setAttribute("aria-invalid", String(Boolean(answer.fault)));
    finishPaper();
  }

  async function recompute() {
    const wanted = ++edition;
    const request = { lang: CableSpec.lang, code: codeInput.value, language: languages.value };
    try {
      const answer = await python.call("datasheet.answer", request, { key: "datasheet" });
      if (wanted === edition) show(answer);
    } catch (error) {
      if (wanted !== edition) return;
      show({});
      if (error instanceof Error) part("fault").textContent = error.message;
    }
  }

  function edited() {
    query.write(inputs(codeInput.value));
    if (python.state === "ready") recompute();
    else show({});
  }

  function openLink() {
    const { code, lang } = query.read();
    if (codeInput.value !== codeInput.defaultValue) query.write(inputs(codeInput.value));
    else if (code !== undefined) codeInput.value = code;
    if (lang) languages.value = lang;
    if (codeInput.value === codeInput.defaultValue && languages.value === CableSpec.lang) finishPaper();
    else show({});
  }

  CableSpec.onInput(form, edited);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("click", ({ target }) => {
    const button = target instanceof Element && target.closest("button");
    if (!button) return;
    if (button.dataset.action === "print") window.print();
    else if (button.dataset.action === "copy") CableSpec.copy(permalink().href, button);
    else if (button.dataset.suggest) {
      codeInput.value = button.value;
      codeInput.focus();
      edited();
    }
  });

  openLink();
  CableSpec.showStatus(root, recompute);
})();
