// Shows whether Python is starting, ready or failed, and offers a retry.
CableSpec.showStatus = (root, onReady) => {
  const { python } = CableSpec;
  const retry = CableSpec.find(root, "[data-retry]", HTMLElement);
  retry.addEventListener("click", () => python.retry());
  python.start();
  python.onState(async (state) => {
    if (state === "ready") await onReady?.();
    CableSpec.find(root, "[data-status-reason]", HTMLElement).textContent = python.failure?.message ?? "";
    retry.hidden = python.failure?.canRetry === false;
    root.dataset.state = python.state;
  });
};
