type Listener = EventListenerOrEventListenerObject;

interface Subscription {
  readonly type: string;
  readonly listener: Listener;
  readonly once: boolean;
}

/** An event target that can count its listeners, which the platform's own cannot. */
export class CountedEventTarget implements EventTarget {
  readonly #subscriptions = new Set<Subscription>();

  get listenerCount(): number {
    return this.#subscriptions.size;
  }

  addEventListener(
    type: string,
    listener: Listener | null,
    options?: boolean | AddEventListenerOptions,
  ): void {
    const { once = false, signal } = typeof options === 'object' ? options : {};
    if (!listener || signal?.aborted || this.#find(type, listener)) return;
    const subscription = { type, listener, once };
    this.#subscriptions.add(subscription);
    signal?.addEventListener('abort', () => this.#subscriptions.delete(subscription));
  }

  removeEventListener(type: string, listener: Listener | null): void {
    const subscription = this.#find(type, listener);
    if (subscription) this.#subscriptions.delete(subscription);
  }

  dispatchEvent(event: Event): boolean {
    for (const subscription of [...this.#subscriptions]) {
      const { type, listener, once } = subscription;
      if (type !== event.type || !this.#subscriptions.has(subscription)) continue;
      if (once) this.#subscriptions.delete(subscription);
      if (typeof listener === 'function') listener.call(this, event);
      else listener.handleEvent(event);
    }
    return !event.defaultPrevented;
  }

  #find(type: string, listener: Listener | null): Subscription | undefined {
    return [...this.#subscriptions].find((it) => it.type === type && it.listener === listener);
  }
}
