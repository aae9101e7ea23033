import type { NumericValue } from '../code/value.js';
import type { Call } from '../intrinsics/intrinsic.js';
import { ANY_FLOW } from '../intrinsics/pixels.js';
import { vectorType, type NumericType } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import { unsupported } from '../unsupported.js';
import type { Resource } from './resource.js';

/** In a pixel-only pass, the varyings of the sprite or screen that is being drawn. */
export const SOURCE = 'hlslSource';

/** Converts a colour of theirs, which suits the target, to what the pixel shader reckons in. */
export const FROM_TARGET = 'hlslFromTarget';

export function readSource(place: string): string {
  return `${FROM_TARGET}(sourceTexel(${SOURCE}, ${place}))`;
}

export interface Read {
  readonly texture: Resource;
  readonly sampler?: Resource;
  /** By the names that the code below gives them. */
  readonly values: Readonly<Record<string, NumericValue>>;
  readonly type: NumericType;
  /** Statements that return the result. */
  readonly statements: string;
  /** The same where the texture is that of the sprite or screen, if that can be done. */
  readonly fromSource?: string;
}

/** Reads a texture through a function of its own, which a pixel-only pass can replace. */
export function readThroughFunction({ context, name, place }: Call, read: Read): NumericValue {
  const { code, resources } = context.unit;
  const { texture, sampler, values, type, statements, fromSource } = read;
  const parameters = Object.entries(values).map(
    ([key, value]) => `${key}: ${wgslType(value.type)}`,
  );
  const wrapper = code.nameFor(`${name}_${texture.name}`);
  const head = `${ANY_FLOW} fn ${wrapper}(${parameters.join(', ')}) -> ${wgslType(type)}`;
  code.define(wrapper, `${head} { ${statements} }`);
  resources.reads.set(wrapper, {
    texture,
    sampler,
    fromSource: () =>
      `${head} { ${fromSource ?? unsupported(place, `${name} cannot read a sprite's own texture`)} }`,
  });
  return {
    type,
    code: `${wrapper}(${Object.values(values)
      .map((value) => value.code)
      .join(', ')})`,
  };
}

/** WGSL always gives four values, of which a `Texture2D<float2>` has two. */
export function fourOf({ scalar }: NumericType): NumericType {
  return vectorType(scalar === 'bool' ? 'int' : scalar, 4);
}
