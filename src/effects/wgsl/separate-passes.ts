import type { ShaderEffect, Technique } from '../../interfaces/shader-effect.js';
import { callsIn, type Declaration } from '../linking/declarations.js';
import { keepCalled } from '../streams/keep-called.js';
import { membersOf, signatureOf } from '../streams/signature.js';

const STREAM_FUNCTIONS = ['emit', 'restartStrip', 'quadCorner'];

/**
 * Some code compiles only for streams. If an effect has some, each pass is given only the functions
 * that it calls, so that its others can still draw meshes and sprites.
 */
export function separatePasses(
  techniques: Technique[],
  { wgsl, source }: Pick<ShaderEffect, 'wgsl' | 'source'>,
  declarations: readonly Declaration[],
): Technique[] {
  if (!declarations.some((one) => isForStreams(one, declarations))) return techniques;
  return techniques.map(({ name, passes }) => ({
    name,
    passes: passes.map((pass) => {
      const entries = [pass.vertex, pass.fragment, pass.cutout];
      return { wgsl: keepCalled(wgsl, entries), source, ...pass };
    }),
  }));
}

function isForStreams(declaration: Declaration, all: readonly Declaration[]): boolean {
  const isLibrary = (call: string) =>
    STREAM_FUNCTIONS.includes(call) && all.every(({ name }) => name !== call);
  if (callsIn(declaration.text).some(isLibrary)) return true;
  if (!/@\s*vertex\b/.test(declaration.text)) return false;
  return signatureOf(declaration, all)
    .parameters.flatMap((one) => membersOf(one.type, all) ?? one)
    .some(
      ({ type, location, builtin }) => location === undefined && !builtin && type !== 'Attributes',
    );
}
