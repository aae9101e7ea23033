import type { NumericValue } from '../code/value.js';
import type { SceneGlobal } from '../globals/uniform-buffer.js';
import type { Context, Unit } from '../language/context.js';
import { FROM_TARGET, SOURCE } from '../textures/read-function.js';
import type { TextureRead } from '../textures/resource-table.js';
import type { Resource } from '../textures/resource.js';
import { FLOAT4, vectorType } from '../types/types.js';
import { EntryPoint } from './entry-point.js';
import { writePixelShader, type PixelStage } from './pixel-entry.js';
import { INPUT } from './varyings.js';

const GIVEN: Partial<Record<string, NumericValue>> = {
  COLOR0: { type: FLOAT4, code: `${FROM_TARGET}(sourceTint(${INPUT}))` },
  TEXCOORD0: { type: vectorType('float', 2), code: `${INPUT}.uv` },
};

/** The reverse of what is done to the result, so that a shader which changes nothing does just that. */
const CONVERSIONS = {
  raw: 'color',
  srgb: 'select(color, premultipliedToSrgb(color), targetIsLinear())',
  linear: 'select(premultipliedToLinear(color), color, targetIsLinear())',
};

/** A pass with no vertex shader takes that of the sprite batch, and the sprite's texture in slot 0. */
export function writePixelOnly(
  context: Context,
  stage: PixelStage,
  fromScene: ReadonlyMap<string, SceneGlobal>,
): { fragment: string; substitutes: Map<string, string> } {
  const { code, resources } = context.unit;
  const entry = new EntryPoint(context, `${stage.shader.name}_fragment`);
  code.define(
    FROM_TARGET,
    `fn ${FROM_TARGET}(color: vec4f) -> vec4f { return ${CONVERSIONS[stage.output]}; }`,
  );
  entry.parameter(INPUT, '', 'Varyings');
  const result = writePixelShader(entry, stage, ({ key }) => GIVEN[key]);

  const substitutes = new Map(
    [...fromScene].map(([name, { withoutScene }]) => [name, withoutScene]),
  );
  const reached = entry.reached(substitutes);
  const reads = [...resources.reads].filter(([name]) => reached.has(name));
  const source = firstTexture(
    context.unit,
    reads.map(([, read]) => read),
  );
  for (const [name, read] of reads) {
    if (read.texture === source) substitutes.set(name, read.fromSource());
  }
  code.define(SOURCE, `var<private> ${SOURCE}: Varyings;`);
  const first = source ? [`${SOURCE} = ${INPUT};`] : [];
  return { fragment: entry.finish('@fragment', result, first, substitutes), substitutes };
}

/** Direct3D gives slot 0 to whichever asks for it, or else to the first that is declared and used. */
function firstTexture(unit: Unit, reads: readonly TextureRead[]): Resource | undefined {
  const { all } = unit.resources;
  const holderOf = ({ texture, sampler }: TextureRead): Resource =>
    sampler?.texture === texture && (sampler.slot !== undefined || texture.slot === undefined)
      ? sampler
      : texture;
  const flat = reads.filter(
    ({ texture }) => texture.dimension === '2d' || texture.dimension === '1d',
  );
  const asked = flat.find((read) => holderOf(read).slot === 0);
  if (asked) return asked.texture;

  const isFree = ({ type }: Resource): boolean =>
    !all.some(
      (one) =>
        one.slot === 0 &&
        (one.type.role === type.role || one.type.role === 'texture' || one.texture),
    );
  const candidates = flat
    .filter((read) => holderOf(read).slot === undefined && isFree(holderOf(read)))
    .sort((one, other) => all.indexOf(holderOf(one)) - all.indexOf(holderOf(other)));
  const first = candidates.at(0)?.texture;
  if (first && candidates.some(({ texture }) => texture !== first)) {
    const advice = 'Say which is meant with register(s0) or register(t0)';
    unit.warn(
      first.place,
      `"${first.about.name}" comes first, so it is the sprite's texture. ${advice}`,
    );
  }
  return first;
}
