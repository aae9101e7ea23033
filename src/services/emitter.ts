import type { Signal } from '../interfaces/signal.js';

export class Emitter implements Signal {
  // Replaced rather than changed, so that `emit` needs no copy to be safe from its listeners.
  #subscriptions: readonly { listener: () => void }[] = [];

  subscribe(listener: () => void): () => void {
    const subscription = { listener };
    this.#subscriptions = [...this.#subscriptions, subscription];
    return () => {
      this.#subscriptions = this.#subscriptions.filter((other) => other !== subscription);
    };
  }

  emit(): void {
    const subscriptions = this.#subscriptions;
    for (let index = 0; index < subscriptions.length; index++) subscriptions[index].listener();
  }
}
