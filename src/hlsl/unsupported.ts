import { diagnosticAt, HlslError } from './diagnostics.js';
import type { Place } from './place.js';

/** Good HLSL that WebGPU cannot run. It spoils only the techniques that reach it. */
export class Unsupported extends HlslError {}

export function unsupported(place: Place, message: string): never {
  throw new Unsupported([diagnosticAt(place, message)]);
}
