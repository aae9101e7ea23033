import { MortiseError, messageOf } from '../../errors/mortise-error.js';
import type { Dimensions } from '../vectors.js';

/** Two engines that start together must share one start: a second would replace Rapier's memory. */
const starts = new WeakMap<object, Promise<void>>();

export async function loadRapier<Module extends { init(): Promise<void> }>(
  dimensions: Dimensions,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    const rapier = await load();
    if (!starts.has(rapier)) starts.set(rapier, rapier.init());
    await starts.get(rapier);
    return rapier;
  } catch (cause) {
    const advice = `Install it with "npm install @dimforge/rapier${dimensions}d-compat".`;
    const message = `physics${dimensions}D could not load Rapier. ${advice} (${messageOf(cause)})`;
    throw new MortiseError('start-failed', message, { cause });
  }
}
