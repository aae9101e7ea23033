import { token } from '../wiring/token.js';
import type { Entity } from './entity.js';

/**
 * Calls a method by name on an entity's components, as physics does with its events. It needs the
 * `messages` module.
 *
 * @example
 * messages.send(victim, 'onDamage', 10);
 */
export interface Messages {
  /**
   * Calls each component that has the method, oldest first, for as long as the entity is alive.
   * What one throws or rejects with goes to the `FailurePolicy`, and stops no other.
   */
  send(entity: Entity, method: string, ...values: unknown[]): void;
}

export const Messages = token<Messages>('Messages');
