import type { Clock } from '../../interfaces/clock.js';
import type { Entity } from '../../interfaces/entity.js';
import { INSTANT } from './orders.js';
import type { ParticleEmitter } from './particle-emitter.js';
import type { Pool } from './pool.js';
import type { SceneParticles } from './scene-particles.js';
import * as At from './table-layout.js';

/** What all of a scene's emitters work with. */
export interface EmitterContext {
  readonly particles: SceneParticles;
  readonly clock: Clock;
  /** Room for a 4×4 matrix, and for an order. */
  readonly matrix: Float32Array;
  readonly spare: Float32Array;
}

/** An emitter on its entity: its path, its place in the schedule, and the orders that follow. */
export class EmitterRun {
  /** Between updates it holds the latest pose and velocity. */
  readonly #order = new Float32Array(At.ORDER_WORDS);
  #pool: Pool | undefined;
  #hasPath = false;
  private time = 0;
  /** The part of a particle that the rate has earned. */
  private earned = 0;
  /** How much of this update it emits for. */
  private span = 0;

  constructor(
    private readonly context: EmitterContext,
    private readonly emitter: ParticleEmitter,
    readonly entity: Entity,
  ) {}

  get pool(): Pool {
    return (this.#pool ??= this.context.particles.pool(this.emitter.description));
  }

  restart(): void {
    this.time = this.earned = 0;
    this.forgetPath();
  }

  forgetPath(): void {
    this.#hasPath = false;
  }

  burst(count: number): void {
    const order = this.context.spare;
    this.emitter.check();
    order.set(this.#order);
    this.#readPose(order);
    order.copyWithin(At.FROM, At.TO, At.TO + At.POSE_WORDS);
    order[At.AMOUNT] = count;
    order[At.FIRST] = order[At.INTERVAL] = 0;
    this.#place(order);
  }

  step(): void {
    const { emitter } = this;
    const { duration, bursts } = this.pool.recipe;
    emitter.check();
    this.#follow();
    if (emitter.owed > 0) this.burst(emitter.owed);
    emitter.owed = 0;
    if (!emitter.emitting) return;
    this.span = Math.min(this.context.clock.delta, duration - this.time);
    if (emitter.rate > 0) this.#flow();
    if (bursts.length > 0) this.#scheduledBursts();
    this.time += this.span;
    if (this.time < duration - INSTANT) return;
    emitter.emitting = false;
    this.time = this.earned = 0;
  }

  #follow(): void {
    const order = this.#order;
    if (!this.#hasPath) this.#readPose(order);
    order.copyWithin(At.FROM, At.TO, At.TO + At.POSE_WORDS);
    this.#readPose(order);
    this.#hasPath = true;
    const share = this.pool.recipe.birth.inheritVelocity / this.context.clock.delta;
    for (let axis = 0; axis < 3; axis++) {
      const moved = order[At.TO + At.ORIGIN + axis] - order[At.FROM + At.ORIGIN + axis];
      order[At.VELOCITY + axis] = moved * share;
    }
  }

  /** Each is born at the moment that it has been earned. */
  #flow(): void {
    const order = this.#order;
    const { rate } = this.emitter;
    const earned = this.earned + rate * this.span;
    const count = Math.floor(earned + INSTANT);
    const interval = 1 / (rate * this.context.clock.delta);
    order[At.AMOUNT] = count;
    order[At.FIRST] = (1 - this.earned) * interval;
    order[At.INTERVAL] = interval;
    this.earned = earned - count;
    if (count > 0) this.#place(order);
  }

  #scheduledBursts(): void {
    const order = this.#order;
    const { bursts } = this.pool.recipe;
    order[At.INTERVAL] = 0;
    for (let at = 0; at < bursts.length; at++) {
      const { count, time, every, times } = bursts[at];
      let turn = Math.max(Math.ceil((this.time - INSTANT - time) / every), 0);
      for (; turn < times && time + turn * every < this.time + this.span - INSTANT; turn++) {
        order[At.AMOUNT] = count;
        order[At.FIRST] = (time + turn * every - this.time) / this.context.clock.delta;
        this.#place(order);
      }
    }
  }

  #readPose(order: Float32Array): void {
    const matrix = this.entity.getWorldMatrix(this.context.matrix);
    for (let column = 0, at = At.TO; column < 16; column += 4) {
      for (let row = 0; row < 3; row++) order[at++] = matrix[column + row];
    }
  }

  #place(order: Float32Array): void {
    order[At.TINT] = this.emitter.tint;
    this.context.particles.wake(this.pool).orders.add(order);
  }
}
