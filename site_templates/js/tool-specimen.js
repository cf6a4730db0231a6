// Warns, on screen and on paper, for as long as an inspection holds readings from the worked example.
CableSpec.watchSpecimen = (root, form, onChange) => {
  const notice = root.querySelector("[data-specimen]");
  if (!(notice instanceof HTMLElement)) return () => {};
  const readings = (notice.dataset.specimen ?? "").split(" ");
  const box = (/** @type {string} */ name) => CableSpec.find(root, `[data-field="${name}"]`, HTMLElement);
  /** @type {string[]} */
  let left = [];

  const keep = (/** @type {string[]} */ names) => {
    left = names;
    notice.hidden = !left.length;
    for (const name of readings) box(name).classList.toggle("cs-field--specimen", left.includes(name));
    const labels = left.map((name) => box(name).querySelector("label")?.textContent);
    CableSpec.find(notice, "[data-specimen-labels]", HTMLElement).textContent = labels.join(
      CableSpec.t("、", "; "),
    );
  };

  root.addEventListener("input", ({ target }) => {
    if (left.length && target instanceof Element) keep(left.filter((name) => !box(name).contains(target)));
  });
  CableSpec.find(notice, "[data-specimen-keep]", HTMLElement).onclick = () => keep([]);
  CableSpec.find(notice, "[data-specimen-clear]", HTMLElement).onclick = () => {
    const [first = ""] = left;
    form.fill(Object.fromEntries(Object.entries(form.read()).filter(([name]) => !left.includes(name))));
    keep([]);
    onChange();
    form.focus(first);
  };

  return () => {
    const inputs = form.read();
    const same = readings.filter((name) => inputs[name] === form.example[name]);
    // Real records say "pass" too, so choices alone are no sign of the example.
    keep(same.some((name) => !box(name).querySelector("select")) ? same : []);
  };
};
