// The configurator: keeps the address, the form and the product in step. The rules are in Python.
(() => {
  /** @typedef {{answer: string, ruled_out: string[], reasons: string, refused: boolean}} Question */
  /**
   * @typedef {{
   *   family: string, questions: Record<string, Question>, code: string,
   *   code_fault: string, notices: string, product: string,
   * }} Answer
   */
  /** @typedef {{code: string, family: string, answers: Record<string, string>}} Request */

  const { find, python, query } = CableSpec;
  const root = find(document, "[data-configurator]", HTMLElement);
  const part = (/** @type {string} */ name) => find(root, `[data-part="${name}"]`, HTMLElement);
  const codeInput = find(root, "[name=code]", HTMLInputElement);
  const forms = [...root.querySelectorAll("form")].filter((form) => form.dataset.family);
  const formOf = (/** @type {string} */ family) => forms.find((form) => form.dataset.family === family);

  /** @param {ParentNode | undefined} within @param {Record<string, string>} values */
  function fill(within, values) {
    for (const input of within?.querySelectorAll("input") ?? []) {
      const value = values[input.name];
      if (value === undefined) continue;
      if (input.type === "radio") input.checked = input.value === value;
      else if (input !== document.activeElement) input.value = value;
    }
  }

  /** @param {ParentNode | undefined} within */
  function read(within) {
    const inputs = [...(within?.querySelectorAll("input") ?? [])].filter(
      (one) => one.type !== "radio" || one.checked,
    );
    return Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
  }

  /** @returns {Request} */
  function readForms() {
    const { code = "", family = forms[0]?.dataset.family ?? "" } = read(part("start"));
    return { code, family, answers: read(formOf(family)) };
  }

  /** @param {string} family */
  function showFamily(family) {
    const shown = formOf(family) ?? forms[0];
    fill(part("start"), { family: shown?.dataset.family ?? "" });
    for (const form of forms) form.hidden = form !== shown;
  }

  /** @param {Request} request */
  const remember = ({ code, family, answers }) =>
    query.write(code.trim() ? { code } : { family, ...answers });

  function withdraw() {
    for (const name of ["product", "notices", "code"]) part(name).replaceChildren();
  }

  /** @param {HTMLElement} fieldset @param {Question} question */
  function showQuestion(fieldset, { ruled_out, reasons, refused }) {
    const explanation = find(fieldset, "[data-part=reasons]", HTMLElement);
    explanation.innerHTML = reasons;
    for (const input of fieldset.querySelectorAll("input")) {
      if (input.type === "radio") input.disabled = ruled_out.includes(input.value);
      else input.setAttribute("aria-invalid", String(refused));
    }
  }

  /** @param {Answer} answer */
  function show(answer) {
    const form = formOf(answer.family) ?? root;
    showFamily(answer.family);
    for (const [name, question] of Object.entries(answer.questions)) {
      fill(form, { [name]: question.answer });
      showQuestion(find(form, `[data-question="${name}"]`, HTMLElement), question);
    }
    codeInput.setAttribute("aria-invalid", String(Boolean(answer.code_fault)));
    part("code-fault").innerHTML = answer.code_fault;
    part("notices").innerHTML = answer.notices;
    part("product").innerHTML = answer.product;
    part("code").textContent = answer.code;
  }

  /** @type {Request} */
  let request = readForms();

  async function recompute() {
    const asked = request;
    try {
      /** @type {Answer} */
      const answer = await python.call(
        "configurator.answer",
        { ...asked, lang: CableSpec.lang },
        { key: "configure" },
      );
      if (asked !== request) return;
      show(answer);
      if (location.search) remember(readForms());
    } catch (error) {
      if (asked !== request) return;
      withdraw();
      if (error instanceof Error) part("notices").textContent = error.message;
    }
  }

  /** @param {EventTarget | null} control */
  function edited(control) {
    if (control !== codeInput) codeInput.value = "";
    request = readForms();
    showFamily(request.family);
    remember(request);
    if (python.state === "ready") recompute();
    else withdraw();
  }

  /** A link's answers go to Python as they are, so that one that is no choice at all is reported. */
  function openLink() {
    const { code = "", family = request.family, ...answers } = query.read();
    const touched = [...root.querySelectorAll("input")].find((input) =>
      input.type === "radio" ? input.checked && !input.defaultChecked : input.value !== input.defaultValue,
    );
    if (touched) return edited(touched);
    if (!location.search) return;
    codeInput.value = code;
    showFamily(family);
    fill(formOf(family), answers);
    request = { code, family, answers };
    withdraw();
  }

  CableSpec.onInput(root, ({ target }) => edited(target));
  root.addEventListener("submit", (event) => event.preventDefault());
  root.addEventListener("click", ({ target }) => {
    const button = target instanceof Element && target.closest("button");
    if (!button) return;
    const copyable = button.closest(".cs-copyable")?.querySelector("p");
    if (copyable) CableSpec.copy(copyable.textContent ?? "", button);
    else if ("copyLink" in button.dataset) {
      remember(readForms());
      CableSpec.copy(query.link(), button);
    } else if (button.dataset.suggest) {
      const input = find(root, `[name="${button.dataset.suggest}"]`, HTMLInputElement);
      input.value = button.value;
      input.focus();
      edited(input);
    }
  });

  openLink();
  CableSpec.showStatus(root, recompute);
})();
