// Changing only what differs spares the browser most of its layout, and keeps focus and scrolled tables.
(() => {
  /** @param {Element} old @param {Element} fresh */
  function patchAttributes(old, fresh) {
    for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
    for (const { name, value } of fresh.attributes) {
      if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
  }

  /** @param {ParentNode} old @param {ParentNode} fresh */
  function patchChildren(old, fresh) {
    const [before, after] = [[...old.childNodes], [...fresh.childNodes]];
    after.forEach((node, index) => {
      const there = before[index];
      if (!there) old.append(node);
      else if (there.isEqualNode(node)) return;
      else if (there instanceof Element && node instanceof Element && there.tagName === node.tagName) {
        patchAttributes(there, node);
        patchChildren(there, node);
      } else there.replaceWith(node);
    });
    for (const surplus of before.slice(after.length)) surplus.remove();
  }

  CableSpec.patch = (element, html) => {
    const template = document.createElement("template");
    template.innerHTML = html;
    patchChildren(element, template.content);
  };
})();
