import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { checkCount, type Call } from '../intrinsics/intrinsic.js';
import type { Context } from '../language/context.js';
import { convert } from '../language/convert.js';
import { suggestion } from '../language/suggestion.js';
import type { Place } from '../place.js';
import type { ExpressionOf } from '../syntax/tree.js';
import { describeType, FLOAT, vectorType, VOID, type ObjectType } from '../types/types.js';
import { unsupported } from '../unsupported.js';
import { overChoices } from './choices.js';
import { samplerOf } from './functions.js';
import { getDimensions, load } from './load.js';
import { readThroughFunction } from './read-function.js';
import type { Resource } from './resource.js';
import { sample, shapeOfTexture, type Mode } from './sample.js';
import { direction } from './shapes.js';

/** The function that `Append` calls. Each pass gives it a body, since it chooses what is recorded. */
export const APPEND = 'hlslAppend';

type Method = (call: Call, texture: Resource) => Value;

function sampling(mode: Mode, extraCount = 0, channel = 0): Method {
  return (call, texture) => {
    checkCount(call, 2 + extraCount, 3 + extraCount);
    const [first, coordinate, ...rest] = call.values;
    if (texture.dimension === 'buffer') fail(call.place, `a Buffer has no ${call.name}. Use Load`);
    const common = { texture, sampler: samplerOf(call, first), shape: shapeOfTexture(texture) };
    return sample(call, {
      ...common,
      mode,
      channel,
      coordinate,
      extras: rest.slice(0, extraCount),
      offset: rest.at(extraCount),
    });
  };
}

function levelOfDetail(clamped: boolean): Method {
  return (call, texture) => {
    const { context, name, place, values } = call;
    checkCount(call, 2);
    const shape = shapeOfTexture(texture);
    if (shape.isCube) unsupported(place, `WebGPU has no ${name} for a cube`);
    context.body.pixelOnly ??= { what: name, place };
    const texels = `${direction(shape, 'at')} * vec${Math.max(shape.axes, 2)}f(textureDimensions(${texture.name}))`;
    const level = 'log2(max(length(dpdx(texels)), length(dpdy(texels))))';
    const result = clamped
      ? `clamp(${level}, 0, f32(textureNumLevels(${texture.name}) - 1))`
      : level;
    return readThroughFunction(call, {
      texture,
      values: { at: convert(context, values[1], vectorType('float', shape.axes), place) },
      type: FLOAT,
      statements: `let texels = ${texels}; return ${result};`,
    });
  };
}

const METHODS = new Map<string, Method>([
  ['Sample', sampling('implicit')],
  ['SampleLevel', sampling('level', 1)],
  ['SampleBias', sampling('bias', 1)],
  ['SampleGrad', sampling('gradient', 2)],
  ['SampleCmp', sampling('compare', 1)],
  ['SampleCmpLevelZero', sampling('compare', 1)],
  ['Gather', sampling('gather')],
  ...['Red', 'Green', 'Blue', 'Alpha'].map(
    (name, at) => [`Gather${name}`, sampling('gather', 0, at)] as const,
  ),
  ['Load', (call, texture) => load(call, texture, true)],
  ['GetDimensions', getDimensions],
  ['CalculateLevelOfDetail', levelOfDetail(true)],
  ['CalculateLevelOfDetailUnclamped', levelOfDetail(false)],
]);

/** `texture.Sample(…)`, `stream.Append(…)` and so on. The first value is the object. */
export function callMethod(
  context: Context,
  { name, place }: ExpressionOf<'call'>,
  all: readonly Value[],
): Value {
  const { type } = all[0];
  if (type.kind === 'object' && type.role === 'stream') {
    return streamMethod({ context, name, place, values: all.slice(1) }, type);
  }
  const method = METHODS.get(name);
  if (type.kind !== 'object' || type.role !== 'texture' || !method) {
    fail(
      place,
      `${describeType(type)} has no method "${name}"${method ? '' : suggestion(name, METHODS.keys())}`,
    );
  }
  return overChoices(context, all, ([object, ...values]) =>
    method({ context, name, place, values }, textureOf(object, place)),
  );
}

/** `texture[place]`. */
export function readTexel(context: Context, whole: Value, index: Value, place: Place): Value {
  return overChoices(context, [whole], ([object]) =>
    load({ context, name: 'Load', place, values: [index] }, textureOf(object, place), false),
  );
}

function textureOf({ type, resources }: Value, place: Place): Resource {
  const texture = resources?.at(0);
  if (texture?.type.role !== 'texture') fail(place, `${describeType(type)} is not a texture`);
  texture.dimension ??= (type as ObjectType).dimension ?? '2d';
  return texture;
}

function streamMethod(call: Call, { name: stream, element }: ObjectType): Value {
  const { context, name, place, values } = call;
  if (name !== 'Append' && name !== 'RestartStrip') {
    fail(place, `${stream} has no method "${name}"`);
  }
  checkCount(call, name === 'Append' ? 1 : 0);
  context.body.hasEffects = true;
  const vertex = values.length > 0 && convert(context, values[0], element ?? VOID, place);
  context.body.change(vertex ? `${APPEND}(${vertex.code});` : 'streamRestartStrip();');
  return { type: VOID, code: '' };
}
