import type { Updatable } from './system.js';

/**
 * A component with behaviour. There is no base class: any component may have any of these.
 *
 * @example
 * class Spin implements Script {
 *   constructor(
 *     private readonly clock: Clock,
 *     private readonly entity: Entity,
 *   ) {}
 *
 *   update(): void {
 *     this.entity.angle += this.clock.delta;
 *   }
 * }
 */
export interface Script extends Updatable {
  /** Once, before its first update or draw, and after whoever added it has finished with it. */
  start?(): void;
  /** Once, when it is removed or its entity or scene ends. The entity can still be read. */
  dispose?(): void;
}
