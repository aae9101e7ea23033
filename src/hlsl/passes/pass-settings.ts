import { fail } from '../diagnostics.js';
import type { Shader } from '../entries/invoke.js';
import type { StreamShaders } from '../entries/stream-entry.js';
import type { Expression, PassSyntax, StateAssignment } from '../syntax/tree.js';
import { unsupported } from '../unsupported.js';
import type { EffectObjects } from './effect-objects.js';

type Setting = PassSyntax['states'][number];

/** Direct3D 10's calls, with the names by which their arguments can also be assigned. */
const CALLS = new Map([
  ['setblendstate', ['BlendState', 'AB_BlendFactor', 'AB_SampleMask']],
  ['setdepthstencilstate', ['DepthStencilState', 'DS_StencilRef']],
  ['setrasterizerstate', ['RasterizerState']],
  ...['Vertex', 'Geometry', 'Pixel', 'Hull', 'Domain', 'Compute'].map(
    (stage): [string, string[]] => [`set${stage.toLowerCase()}shader`, [`${stage}Shader`]],
  ),
]);

const BLOCKS = ['blendstate', 'depthstencilstate', 'rasterizerstate'] as const;

/** What a pass draws with, once its names have been followed. */
export interface PassSettings extends Partial<StreamShaders> {
  readonly pixel?: Shader;
  /** Direct3D 10's state objects. `NULL` is an empty one. */
  readonly blocks: Partial<Record<(typeof BLOCKS)[number], readonly StateAssignment[]>>;
  readonly states: readonly StateAssignment[];
}

/** @param settings Those of the passes before it too, since a pass leaves its states to the next. */
export function passSettings(objects: EffectObjects, settings: readonly Setting[]): PassSettings {
  const all = settings.flatMap((setting) => assignmentsOf(objects, setting));
  const last = (name: string): StateAssignment | undefined =>
    all.findLast((one) => one.name.toLowerCase() === name);
  const objectOf = (name: string): Expression | undefined => {
    const state = last(name);
    return state && objects.resolve(state.value);
  };
  for (const stage of ['hull', 'domain', 'compute']) {
    const shader = objectOf(`${stage}shader`);
    if (shader) unsupported(shader.place, `an effect cannot have a ${stage} shader`);
  }
  const blocks = BLOCKS.filter(last).map((name) => [name, statesOf(objectOf(name))]);
  return {
    vertex: shaderOf(objectOf('vertexshader'), 'vs'),
    pixel: shaderOf(objectOf('pixelshader'), 'ps'),
    ...geometryOf(objects, objectOf('geometryshader')),
    blocks: Object.fromEntries(blocks) as PassSettings['blocks'],
    states: all.filter(
      ({ name }) => !/^(\w+shader|(blend|depthstencil|rasterizer)state)$/i.test(name),
    ),
  };
}

function assignmentsOf(objects: EffectObjects, setting: Setting, depth = 0): StateAssignment[] {
  const { name, place } = setting;
  if (!('kind' in setting)) {
    if (name.toLowerCase() !== 'stateblock') return [setting];
    if (depth > 8) fail(place, 'this state block includes itself');
    return statesOf(objects.resolve(setting.value)).flatMap((one) =>
      assignmentsOf(objects, one, depth + 1),
    );
  }
  if (/^(om)?setrendertargets$/i.test(name)) unsupported(place, 'a pass cannot choose its targets');
  const names = CALLS.get(name.toLowerCase()) ?? fail(place, `a pass has no function "${name}"`);
  if (setting.values.length !== names.length) fail(place, `${name} takes ${names.join(', ')}`);
  return setting.values.map((value, at) => ({ name: names[at], value, place }));
}

function statesOf(object: Expression | undefined): readonly StateAssignment[] {
  if (!object) return [];
  return object.kind === 'states'
    ? object.states
    : fail(object.place, 'this is not a block of states');
}

function shaderOf(object: Expression | undefined, ...stages: string[]): Shader | undefined {
  if (!object) return undefined;
  if (object.kind === 'assembly') {
    unsupported(object.place, 'WebGPU cannot run shader assembly (asm)');
  }
  if (object.kind !== 'compile') {
    fail(object.place, 'this is not a shader. Use compile or CompileShader');
  }
  if (!new RegExp(`^(${stages.join('|')})_\\d`).test(object.profile)) {
    fail(
      object.place,
      `"${object.profile}" is not a profile for this stage, such as ${stages[0]}_4_0`,
    );
  }
  return object;
}

function geometryOf(
  objects: EffectObjects,
  object: Expression | undefined,
): Partial<StreamShaders> {
  if (object?.kind !== 'call' || object.name !== 'ConstructGSWithSO') {
    return { geometry: shaderOf(object, 'gs') };
  }
  const [first, declaration] = [object.values.at(0), object.values.at(1)];
  const shader = shaderOf(first && objects.resolve(first), 'gs', 'vs');
  if (!shader || declaration?.kind !== 'string') {
    fail(object.place, 'ConstructGSWithSO takes a shader and a string');
  }
  return shader.profile.startsWith('vs')
    ? { declaration, vertex: shader }
    : { declaration, geometry: shader };
}
