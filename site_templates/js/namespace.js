// The CableSpec namespace and the page's language. It may run before the page has a body.
window.CableSpec = window.CableSpec || /** @type {CableSpecNamespace} */ ({});
CableSpec.lang = document.documentElement.lang.startsWith("zh") ? "zh" : "en";
CableSpec.t = (zh, en) => (CableSpec.lang === "zh" ? zh : en);
