import { zeroValue } from '../code/constants.js';
import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { checkCount, type Call } from '../intrinsics/intrinsic.js';
import { assign } from '../language/assign.js';
import { convert, reshape } from '../language/convert.js';
import { binary } from '../language/operators.js';
import { partOf } from '../language/parts.js';
import { componentCount, INT, UINT, vectorType, VOID } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import { fourOf, readSource, readThroughFunction } from './read-function.js';
import { texelType } from './resource-table.js';
import type { Resource } from './resource.js';
import { shapeOfTexture } from './sample.js';
import { coordinateArguments, coordinateLength, withinLayer } from './shapes.js';

/** `Load`, whose coordinate ends with the level, and `texture[place]`, which reads the top one. */
export function load(call: Call, texture: Resource, hasLevel: boolean): Value {
  const { context, name, place, values } = call;
  const { body } = context;
  checkCount(call, 1, 2);
  if (texture.dimension === 'buffer') return loadItem(call, texture);
  const shape = shapeOfTexture(texture);
  if (shape.isCube) fail(place, `${name} cannot read a cube`);
  const length = coordinateLength(shape);
  const all = body.share(
    convert(context, values[0], vectorType('int', length + Number(hasLevel)), place),
  );
  let at = reshape(body, all, vectorType('int', length));
  if (values.length > 1) {
    const { code } = convert(context, values[1], vectorType('int', shape.axes), place);
    const offset = {
      type: at.type,
      code: shape.layered ? `${wgslType(at.type)}(${code}, 0)` : code,
    };
    at = binary(context, '+', [at, offset], place);
  }
  const type = fourOf(texelType(texture));
  const within = withinLayer(shape, 'at', '0');
  const tests = [
    `u32(level) < textureNumLevels(${texture.name})`,
    `all(vec${Math.max(shape.axes, 2)}u(${within}) < textureDimensions(${texture.name}, level))`,
    ...(shape.layered ? [`u32(at[${shape.axes}]) < textureNumLayers(${texture.name})`] : []),
  ];
  const texel = `textureLoad(${texture.name}, ${coordinateArguments(shape, 'at', true)}, level)`;
  const isPicture = shape.axes < 3 && !shape.layered && type.scalar === 'float';
  const result = readThroughFunction(call, {
    texture,
    values: { at, level: hasLevel ? reshape(body, partOf(all, length), INT) : zeroValue(INT) },
    type,
    // Direct3D gives 0 outside the texture.
    statements: `return select(${wgslType(type)}(), ${texel}, ${tests.join(' && ')});`,
    fromSource: isPicture
      ? `return ${readSource(`(vec2f(${within}) + 0.5) / sourceSize()`)};`
      : undefined,
  });
  return reshape(body, result, texelType(texture));
}

function loadItem(call: Call, buffer: Resource): Value {
  const type = texelType(buffer);
  const count = componentCount(type);
  const stored = vectorType(fourOf(type).scalar, Math.min(count, 4));
  const words = Array.from(
    { length: stored.columns },
    (_, at) => `${buffer.name}[at * ${count} + ${at}]`,
  );
  const item = `${wgslType(stored)}(${words.join(', ')})`;
  const result = readThroughFunction(call, {
    texture: buffer,
    values: {
      at: reshape(call.context.body, convert(call.context, call.values[0], INT, call.place), UINT),
    },
    type: stored,
    statements: `return select(${wgslType(stored)}(), ${item}, at < arrayLength(&${buffer.name}) / ${count});`,
  });
  return convert(call.context, result, type, call.place);
}

/** `GetDimensions([level,] width, height…, [levels])`. */
export function getDimensions(call: Call, texture: Resource): Value {
  const { context, place, values } = call;
  const { axes, layered, isCube } = shapeOfTexture(texture);
  const sizes = isCube ? 2 : axes;
  const plain = sizes + Number(layered);
  const hasLevel = values.length > plain && texture.dimension !== 'buffer';
  checkCount(call, hasLevel ? plain + 2 : plain);

  const { name } = texture;
  const extent = ['x', 'y', 'z']
    .slice(0, sizes)
    .map((axis) => `textureDimensions(${name}, level).${axis}`);
  const facts =
    texture.dimension === 'buffer'
      ? [`arrayLength(&${name}) / ${componentCount(texelType(texture))}`]
      : [...extent, ...(layered ? [`textureNumLayers(${name})`] : []), `textureNumLevels(${name})`];
  const all = readThroughFunction(call, {
    texture,
    values: { level: hasLevel ? convert(context, values[0], UINT, place) : zeroValue(UINT) },
    type: vectorType('uint', 4),
    statements: `return vec4u(${[...facts, '0', '0', '0'].slice(0, 4).join(', ')});`,
    fromSource:
      plain === 2 && !layered ? 'return vec4u(vec2u(round(sourceSize())), 1, 0);' : undefined,
  });
  const held = context.body.snapshot(all);
  values.slice(Number(hasLevel)).forEach((to, at) => assign(context, to, partOf(held, at), place));
  return { type: VOID, code: '' };
}
