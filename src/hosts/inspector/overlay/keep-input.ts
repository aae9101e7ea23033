const POINTING = ['pointerdown', 'mousedown', 'click', 'wheel', 'touchstart'];

/**
 * Stops what is typed or clicked in `element` from reaching the page. A key that went down outside
 * it is still seen to come up, or the game would hold it for ever.
 */
export function keepInput(element: HTMLElement, signal: AbortSignal): void {
  const held = new Set<string>();
  const on = (target: EventTarget, type: string, listener: (event: KeyboardEvent) => void): void =>
    target.addEventListener(type, listener as EventListener, { signal, passive: true });
  for (const type of POINTING) on(element, type, (event) => event.stopPropagation());
  on(element, 'keydown', (event) => {
    if (!event.repeat) held.add(event.code);
    event.stopPropagation();
  });
  // On the page, since Enter and Tab move the focus out before they come up.
  on(element.ownerDocument, 'keydown', ({ code }) => held.delete(code));
  on(element.ownerDocument, 'keyup', (event) => {
    if (held.delete(event.code)) event.stopPropagation();
  });
}
