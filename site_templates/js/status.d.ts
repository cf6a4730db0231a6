interface CableSpecNamespace {
  /**
   * Starts Python and keeps `data-state` of the element that holds status.html. Each time Python becomes
   * ready, after a retry or a restart too, `onReady` is awaited before the state says so.
   */
  showStatus(root: HTMLElement, onReady?: () => unknown): void;
}
