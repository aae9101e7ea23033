import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { assignOptions } from '../../errors/options.js';
import type { ParticleDescription } from '../../interfaces/particle-description.js';
import { checkBurst } from './burst-order.js';
import type { EmitterRun } from './emitter-run.js';
import { COLOR, COUNT, NOT_NEGATIVE, obeys, quoted } from './fields.js';

/** The updates that it waits for a module to find it. */
const PATIENCE = 4;

/** The settings that a new `ParticleEmitter` starts with. */
export type ParticleEmitterOptions = Partial<Pick<ParticleEmitter, 'emitting' | 'rate' | 'tint'>>;

/**
 * A component that gives off particles from its entity's place, turned and scaled with it. Once
 * born they belong to the world, and outlive it. It needs the `particles` or `particles2D` module.
 *
 * @example
 * const exhaust = ship.add(new ParticleEmitter(smoke));
 * exhaust.emitting = input.down('thrust');
 */
export class ParticleEmitter {
  /** Whether its rate and its scheduled bursts run. The description's `duration` turns it off. */
  emitting = true;
  /** Particles a second: the description's, at first. */
  rate = 0;
  /** `0xRRGGBB`, multiplied into the colour of those born from now on. */
  tint = 0xffffff;
  /** @internal There once a module has found it. */
  declare run: EmitterRun | undefined;
  /** @internal What `burst` has asked for before then. */
  declare owed: number;
  readonly #description: ParticleDescription;
  #updatesAlone = 0;

  constructor(description: ParticleDescription, options: ParticleEmitterOptions = {}) {
    if (typeof description !== 'object' || !(description as unknown)) {
      throw invalidArgument("A ParticleEmitter's description", 'an object', quoted(description));
    }
    this.#description = description;
    this.rate = description.rate ?? 0;
    assignOptions('ParticleEmitter', this, options);
    this.run = undefined;
    this.owed = 0;
    this.check();
  }

  get description(): ParticleDescription {
    return this.#description;
  }

  /** Starts it from the beginning of its schedule, wherever the entity then is. */
  play(): void {
    this.emitting = true;
    this.run?.restart();
  }

  /** Those that are alive go on. */
  stop(): void {
    this.emitting = false;
  }

  /** Gives off so many at once, whether it is emitting or not. */
  burst(count: number): void {
    checkBurst('count', count, COUNT);
    if (this.run) this.run.burst(count);
    else this.owed += count;
  }

  /** Call after a jump, so that no particles are left along the way. */
  reset(): void {
    this.run?.forgetPath();
  }

  /** @internal */
  check(): void {
    const { rate, tint } = this;
    if (typeof rate !== 'number' || !(rate >= 0 && rate <= NOT_NEGATIVE.most)) {
      throw invalidArgument("A ParticleEmitter's rate", NOT_NEGATIVE.text, quoted(rate));
    }
    if (!obeys(tint, COLOR)) {
      throw invalidArgument("A ParticleEmitter's tint", COLOR.text, quoted(tint));
    }
  }

  /** @internal It does nothing but say that its module is missing. */
  update(): void {
    if (this.run || ++this.#updatesAlone !== PATIENCE) return;
    const problem = 'A ParticleEmitter needs the particles module, or particles2D';
    throw new MortiseError('unknown-name', `${problem}. Add one to your module's needs.`);
  }

  /** @internal */
  dispose(): void {
    this.run = undefined;
    this.#updatesAlone = 0;
  }
}
