import type { NumericValue, Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Call } from '../intrinsics/intrinsic.js';
import { convert, reshape } from '../language/convert.js';
import { OPERATORS } from '../passes/state-choices.js';
import { describeType, FLOAT, vectorType } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import {
  axesWith,
  gatherWithBorder,
  isPoint,
  mirrorOnce,
  sourceTexel,
  withBorder,
} from './addressing.js';
import { fourOf, readThroughFunction } from './read-function.js';
import { texelType } from './resource-table.js';
import type { Resource } from './resource.js';
import {
  coordinateArguments,
  coordinateLength,
  direction,
  shapeOf,
  withinLayer,
  type Shape,
} from './shapes.js';

export type Mode = 'implicit' | 'level' | 'bias' | 'gradient' | 'gather' | 'compare';

export interface Sampling {
  readonly mode: Mode;
  readonly texture: Resource;
  readonly sampler: Resource;
  readonly shape: Shape;
  readonly coordinate: Value;
  /** The level, the bias, the two gradients, or what to compare with. */
  readonly extras: readonly Value[];
  readonly offset?: Value;
  /** Which a gather takes. */
  readonly channel?: number;
}

const BUILT_INS = {
  implicit: 'textureSample',
  level: 'textureSampleLevel',
  bias: 'textureSampleBias',
  gradient: 'textureSampleGrad',
  gather: 'textureGather',
  compare: 'textureGather',
};

/** Every filtered read, of Direct3D 9 or 10. */
export function sample(call: Call, sampling: Sampling): Value {
  const { context, name, place } = call;
  const { mode, texture, sampler, shape } = sampling;
  const texel = texelType(texture);
  if (texel.scalar !== 'float' && mode !== 'gather') {
    fail(place, `${name} cannot filter a texture of ${describeType(texel)}. Use Load`);
  }
  if (mode === 'implicit' || mode === 'bias') context.body.pixelOnly ??= { what: name, place };
  if (mode === 'gather' && shape.axes === 3 && !shape.isCube) {
    fail(place, `${name} cannot read a volume`);
  }

  const extra = mode === 'gradient' ? vectorType('float', shape.axes) : FLOAT;
  const values: Record<string, NumericValue> = {
    at: convert(context, sampling.coordinate, vectorType('float', coordinateLength(shape)), place),
  };
  sampling.extras.forEach(
    (value, at) => (values['ab'[at]] = convert(context, value, extra, place)),
  );

  const offset =
    sampling.offset && convert(context, sampling.offset, vectorType('int', shape.axes), place);
  if (offset && shape.isCube) fail(place, `${name} takes no offset on a cube`);
  // Direct3D unrolls a loop to make an offset constant. Here such a one moves the coordinate.
  const isFixed =
    offset?.constant?.every((one) => one >= -8 && one <= 7) &&
    axesWith(sampling, 'border', 'mirror-once').length === 0;
  if (offset) values.offset = offset;
  const level = mode === 'level' ? ', u32(a)' : '';
  const moved = (size: string): string => (offset ? `at + ${movement(shape, size)}` : 'at');
  const size = `textureDimensions(${texture.name}${level})`;
  const read = builtInCall(sampling, offset && isFixed ? direction(shape, offset.code) : undefined);
  const isPicture = shape.axes < 3 && !shape.layered;
  const result = readThroughFunction(call, {
    texture,
    sampler,
    values,
    type: mode === 'compare' ? FLOAT : fourOf(texel),
    statements: `var uv = ${isFixed ? 'at' : moved(size)}; ${mirrorOnce(sampling)}${finish(sampling, read, size)}`,
    fromSource: isPicture
      ? `let uv = ${moved('sourceSize()')}; ${finish(sampling, sourceRead(sampling), 'sourceSize()')}`
      : undefined,
  });
  return mode === 'gather' || mode === 'compare' ? result : reshape(context.body, result, texel);
}

/** What an offset in texels adds to the coordinate. */
function movement({ axes, layered }: Shape, size: string): string {
  const steps = Array.from(
    { length: axes },
    (_, axis) => `f32(offset${axes > 1 ? `[${axis}]` : ''}) / f32(${size}[${axis}])`,
  );
  const all = layered ? [...steps, '0'] : steps;
  return `${wgslType(vectorType('float', all.length))}(${all.join(', ')})`;
}

/** The statements that return the result, from a filtered texel or a gather of four. */
function finish(sampling: Sampling, read: string, size: string): string {
  const { mode, texture, channel = 0 } = sampling;
  if (mode !== 'gather' && mode !== 'compare') return `return ${withBorder(sampling, read, size)};`;
  const isFloat = texelType(texture).scalar === 'float';
  const texels = isFloat ? gatherWithBorder(sampling, read, size, channel) : read;
  return mode === 'gather' ? `return ${texels};` : comparison(sampling, texels, size);
}

/** What stands for the built-in call when the texture is that of the sprite or screen. */
function sourceRead(sampling: Sampling): string {
  const { mode, shape, channel = 0 } = sampling;
  const place = withinLayer(shape, 'uv', '0.5');
  if (mode !== 'gather' && mode !== 'compare') {
    const center = `((floor(${place} * sourceSize()) + 0.5) / sourceSize())`;
    return sourceTexel(sampling, isPoint(sampling) ? center : place);
  }
  const corners = ['-0.5, 0.5', '0.5, 0.5', '0.5, -0.5', '-0.5, -0.5'].map((corner) => {
    const center = `((round(${place} * sourceSize()) + vec2f(${corner})) / sourceSize())`;
    return `${sourceTexel(sampling, center)}[${channel}]`;
  });
  return `vec4f(${corners.join(', ')})`;
}

function builtInCall(
  { mode, texture, sampler, shape, channel = 0 }: Sampling,
  offset?: string,
): string {
  const bias = sampler.state?.lodBias;
  const used = mode === 'implicit' && bias ? 'bias' : mode;
  const extras = {
    level: [bias ? `a + ${bias}` : 'a'],
    bias: [[mode === 'bias' && 'a', bias && `${bias}`].filter(Boolean).join(' + ')],
    gradient: ['a', 'b'].map((code) =>
      direction(shape, bias ? `${code} * exp2(f32(${bias}))` : code),
    ),
  }[used as string];
  const first = BUILT_INS[used] === BUILT_INS.gather ? [String(channel)] : [];
  const list = [
    ...first,
    texture.name,
    sampler.name,
    coordinateArguments(shape, 'uv'),
    ...(extras ?? []),
  ];
  return `${BUILT_INS[used]}(${[...list, ...(offset ? [offset] : [])].join(', ')})`;
}

/** Compares in the shader, so that it works on the colour textures that games keep depth in. */
function comparison(sampling: Sampling, gather: string, size: string): string {
  const { sampler, shape } = sampling;
  const compare = sampler.state?.comparison ?? 'less-equal';
  const operator = OPERATORS[compare];
  if (!operator) return `return ${Number(compare === 'always')};`;
  const passes = `vec4f(vec4f(a) ${operator} ${gather})`;
  if (shape.isCube) return `return dot(${passes}, vec4f(0.25));`;
  const within = `fract(${withinLayer(shape, 'uv', '0.5')} * vec2f(${size}) - 0.5)`;
  return [
    `let passes = ${passes};`,
    `let part = ${isPoint(sampling) ? `step(vec2f(0.5), ${within})` : within};`,
    'return mix(mix(passes.w, passes.z, part.x), mix(passes.x, passes.y, part.x), part.y);',
  ].join(' ');
}

export function shapeOfTexture({ dimension = '2d' }: Resource): Shape {
  return shapeOf(dimension);
}
