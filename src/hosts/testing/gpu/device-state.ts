import { unwrap } from './arguments.js';
import type { ErrorScopes } from './error-scopes.js';
import type { FrameRecorder } from './frame-recorder.js';
import type { LimitName, Limits } from './limits.js';
import { fail, problemIn } from './misuse.js';

interface Owned {
  readonly owner: DeviceState;
  readonly title: string;
  requireValid(): void;
}

/** What every object of one device shares. */
export class DeviceState {
  lost = false;
  /** Valid and not yet destroyed. */
  readonly buffers = new Set<GPUBuffer>();
  readonly textures = new Set<GPUTexture>();

  constructor(
    readonly features: GPUSupportedFeatures,
    readonly limits: Limits,
    readonly scopes: ErrorScopes,
    readonly recorder: FrameRecorder,
  ) {}

  /** Runs `work`, and raises what it rejects. Says whether it ran to its end. */
  attempt(call: string, work: () => void): boolean {
    if (this.lost) return false;
    const problem = problemIn(work);
    if (problem !== undefined) this.raise(call, problem);
    return problem === undefined;
  }

  raise(call: string, problem: string): void {
    if (!this.lost) this.scopes.raise(`${call}: ${problem}.`);
  }

  /** The mock's object behind `value`, which must be valid and this device's own. */
  accept<T extends Owned>(value: unknown, kind: new (...args: never[]) => T): T {
    const object = unwrap(value, kind);
    if (object.owner !== this) fail(`${object.title} belongs to another device`);
    object.requireValid();
    return object;
  }

  requireWithin(limit: LimitName, what: string, value: number): void {
    const most = this.limits[limit];
    if (value > most) fail(`${what} (${value}) is over ${limit} (${most})`);
  }

  requireIndexBelow(limit: LimitName, what: string, index: number): void {
    const count = this.limits[limit];
    if (index >= count) fail(`${what} (${index}) is not below ${limit} (${count})`);
  }
}
