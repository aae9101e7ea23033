import type { FunctionInfo, WgslReflect } from 'wgsl_reflect';
import { invalidArgument, MortiseError, unknownName } from '../../errors/mortise-error.js';
import type { RenderState } from '../../interfaces/render-state.js';
import type {
  EffectParameter,
  EffectPass,
  ShaderEffect,
  Technique,
  VertexInput,
} from '../../interfaces/shader-effect.js';
import { checkState } from '../check-state.js';
import type { Declaration } from '../linking/declarations.js';
import { MOST_EXPANSION } from '../streams/primitives.js';
import { lowerStage, type StageOptions } from './lower-stage.js';
import { shapeOf } from './reflect-constants.js';
import type { Fail } from './reflect-layout.js';

/** One pass of a WGSL effect's technique: its entry points and its state. */
export interface PassOptions extends Omit<RenderState, 'constants'> {
  readonly name?: string;
  /** Entry points. Either may be left out if the code has no other; `null` is the standard one. */
  readonly vertex?: string | null;
  readonly fragment?: string;
  /** A fragment entry point with no result, which discards what should cast no shadow. */
  readonly cutout?: string;
  /** Values for `override`s, which the material cannot change. */
  readonly variants?: Readonly<Record<string, number | boolean>>;
  /** A stage that runs first. The pass then draws only if it names its `vertex` or `fragment`. */
  readonly stream?: StageOptions;
  /** Draws so many vertices for each primitive, as triangles. It needs the `streams` module. */
  readonly expand?: number;
}

const PASS_OPTIONS =
  'name vertex fragment cutout variants stream expand blend depth cull frontFace writeMask stencilReference blendConstant'.split(
    ' ',
  );

/** @internal */
interface Reflected extends Pick<ShaderEffect, 'name' | 'wgsl' | 'source'> {
  readonly declarations: readonly Declaration[];
  readonly entry: WgslReflect['entry'];
  readonly parameters: ReadonlyMap<string, EffectParameter>;
  readonly fail: Fail;
}

/** @internal */
export function reflectTechniques(
  techniques: Readonly<Record<string, PassOptions | readonly PassOptions[]>>,
  effect: Reflected,
): Technique[] {
  const all = Object.entries(techniques).map(([name, passes]) => ({
    name,
    passes: [passes].flat().map((options, index) => reflectPass(options, index, effect)),
  }));
  if (all.length > 0 && all.every(({ passes }) => passes.length > 0)) return all;
  throw invalidArgument(
    `The techniques of "${effect.name}"`,
    'one or more, each with a pass',
    'empty',
  );
}

function reflectPass(options: PassOptions, index: number, effect: Reflected): EffectPass {
  const stray = Object.keys(options).find((key) => !PASS_OPTIONS.includes(key));
  if (stray) throw unknownName(`option of a pass of effect "${effect.name}"`, stray, PASS_OPTIONS);
  const { name = `pass ${index}`, vertex, fragment, cutout, stream, expand, ...rest } = options;
  const { variants = {}, ...fixed } = rest;
  const state = checkState({ ...fixed, constants: constantsFor(variants, effect) });
  const stage = stream === undefined ? undefined : stageOf(stream, effect);
  if (stage && vertex === undefined && fragment === undefined) {
    return { name, inputs: [], state, ...stage };
  }
  const choose = (stage: string, entries: FunctionInfo[], wanted?: string) => {
    const names = entries.map((one) => one.name);
    const what = `${stage} entry point of effect "${effect.name}"`;
    if (wanted !== undefined && !names.includes(wanted)) throw unknownName(what, wanted, names);
    if (wanted === undefined && entries.length > 1) {
      const message = `Say which ${what} "${name}" uses: ${names.join(' or ')}.`;
      throw new MortiseError('invalid-argument', message);
    }
    return entries.find((one) => one.name === (wanted ?? one.name));
  };
  const fragments = effect.entry.fragment;
  const vertexEntry = vertex === null ? undefined : choose('vertex', effect.entry.vertex, vertex);
  const coloured = fragments.filter(({ returnType }) => returnType);
  const fragmentEntry = choose('fragment', coloured, fragment);
  if (!fragmentEntry) effect.fail('', 'there is no @fragment function that returns a colour');
  return {
    name,
    vertex: vertexEntry?.name,
    fragment: fragmentEntry.name,
    cutout: cutout && choose('fragment', fragments, cutout)?.name,
    inputs: vertexEntry ? inputsOf(vertexEntry, effect.fail) : [],
    state,
    ...stage,
    ...(expand === undefined ? {} : { expand: checkExpand(expand, !!vertexEntry, effect.name) }),
  };
}

function stageOf(options: StageOptions, effect: Reflected): Partial<EffectPass> {
  const { stage, adapter } = lowerStage(options, effect);
  return { stream: stage, wgsl: effect.wgsl + adapter, source: effect.source };
}

function checkExpand(expand: number, hasVertex: boolean, effectName: string): number {
  const what = `The expand of a pass of effect "${effectName}"`;
  if (!hasVertex) throw invalidArgument(what, 'left out if it has no vertex shader', expand);
  if (expand >= 3 && expand <= MOST_EXPANSION && expand % 3 === 0) return expand;
  throw invalidArgument(what, `a multiple of 3, up to ${MOST_EXPANSION}`, expand);
}

function inputsOf(entry: FunctionInfo, fail: Fail): VertexInput[] {
  return entry.inputs
    .filter(({ locationType }) => locationType === 'location')
    .map(({ name, location, type }) => {
      if (type && shapeOf(type)?.type !== 'f32') {
        fail(entry.name, `the input "${name}" must be of f32, as every attribute of a mesh is`);
      }
      return { name: name === 'uv' ? 'uv0' : name, location: Number(location) };
    });
}

function constantsFor(
  variants: NonNullable<PassOptions['variants']>,
  { name: effectName, parameters }: Reflected,
): Record<string, number> {
  const entries = Object.entries(variants).map(([name, value]) => {
    const parameter = parameters.get(name);
    if (parameter?.kind === 'variant') return [parameter.key, Number(value)] as const;
    const known = [...parameters].filter(([, { kind }]) => kind === 'variant').map(([one]) => one);
    throw unknownName(`override of effect "${effectName}" named`, name, known);
  });
  return Object.fromEntries(entries);
}
