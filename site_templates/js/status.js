// Shows whether Python is starting, ready or failed, and offers a retry.
CableSpec.showStatus = (root, onReady) => {
  const { python } = CableSpec;
  let seen = "";

  async function follow() {
    const { state } = python;
    if (state === seen) return;
    seen = state;
    if (state === "ready") await onReady?.();
    root.dataset.state = python.state;
    CableSpec.find(root, "[data-status-reason]", HTMLElement).textContent = python.reason || "";
  }

  CableSpec.find(root, "[data-retry]", HTMLElement).addEventListener("click", () => python.retry());
  python.onState(follow);
  python.start();
  follow();
};
