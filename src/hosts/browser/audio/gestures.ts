/** Browsers differ in which of these allows sound. */
const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend', 'click'];

/** Calls `listener` at each gesture and each change of the page's visibility, until `signal`. */
export function onChanceToPlay(listener: () => void, signal: AbortSignal): void {
  for (const type of [...GESTURES, 'visibilitychange']) {
    document.addEventListener(type, listener, { capture: true, passive: true, signal });
  }
}
