import type { Signal } from '../interfaces/signal.js';
import type { Guard } from '../scene/guard.js';

class Subscription {
  constructor(readonly listener: () => void) {}
}

export class Emitter implements Signal {
  // Replaced rather than changed, so that `emit` needs no copy to be safe from its listeners.
  #subscriptions: readonly Subscription[] = [];

  /** @param guard For a signal that games listen to, so that one listener cannot stop the rest. */
  constructor(private readonly guard?: Guard) {}

  subscribe(listener: () => void): () => void {
    const subscription = new Subscription(listener);
    this.#subscriptions = [...this.#subscriptions, subscription];
    return () => {
      this.#subscriptions = this.#subscriptions.filter((other) => other !== subscription);
    };
  }

  emit(): void {
    const subscriptions = this.#subscriptions;
    for (let index = 0; index < subscriptions.length; index++) {
      const subscription = subscriptions[index];
      if (this.guard) this.guard.call(subscription, 'listener');
      else subscription.listener();
    }
  }
}
