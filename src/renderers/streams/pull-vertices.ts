import { blank, declarationsOf } from '../../effects/linking/declarations.js';
import { faultAt, shaderError, type ShaderCode } from '../../effects/linking/shader-error.js';
import { narrowed } from '../../effects/streams/primitives.js';
import {
  attributeOf,
  itemsOf,
  membersOf,
  signatureOf,
  type Field,
} from '../../effects/streams/signature.js';
import type { EffectPass } from '../../interfaces/shader-effect.js';
import { loaded } from './source.wgsl.js';
import { needAttribute, type Described } from './stream-layout.js';

export const PULLING_ENTRY = 'streamVertexMain';

/** What only an entry point may have. */
const ENTRY_ATTRIBUTES = /@\s*(vertex|invariant|(location|builtin|interpolate)\s*\([^)]*\))/g;

/**
 * Turns a pass's vertex shader into a plain function, and appends an entry point that feeds it from
 * storage. A vertex buffer could neither convert integers nor give one record to several vertices.
 */
export function pullVertices(code: ShaderCode, pass: EffectPass, source: Described): string {
  const { wgsl } = code;
  const { expand, inputs } = pass;
  const { corners, primitives } = source.layout;
  const declarations = declarationsOf(wgsl);
  const entry = declarations.find(({ name }) => name === pass.vertex);
  const fail = (problem: string): never => {
    throw shaderError(code, [faultAt(code, entry, problem)], 'stream');
  };
  if (!entry) return fail(`there is no vertex shader "${pass.vertex ?? ''}"`);

  const valueOf = (field: Field, corner: string, depth = 0): string => {
    const { name, type, builtin, location } = field;
    if (builtin === 'instance_index') return '0u';
    if (builtin === 'vertex_index') return expand ? 'streamIndex' : 'streamVertexAt(streamIndex)';
    const wanted = attributeOf(field);
    if (wanted) {
      const input = inputs.find((one) => one.location === location)?.name ?? name;
      return narrowed(loaded(needAttribute(code.name, source, input), corner), wanted);
    }
    const items = depth === 0 ? itemsOf(type) : undefined;
    if (items) {
      if (!expand || items.count !== corners) {
        fail(
          `"${name}" can be an array only in a pass that expands, and of ${corners} for ${primitives}`,
        );
      }
      const each = Array.from({ length: corners }, (_, at) =>
        valueOf({ ...field, type: items.type }, `${corner} + ${at}`, 1),
      );
      return `array(${each.join(', ')})`;
    }
    const members = depth < 2 ? membersOf(type, declarations) : undefined;
    if (members) return `${type}(${members.map((one) => valueOf(one, corner, 2)).join(', ')})`;
    if (type === 'Attributes') return `streamAttributes(${corner})`;
    return fail(`the input "${name}" must be a number or a vector of f32, i32 or u32`);
  };

  const { parameters, result } = signatureOf(entry, declarations);
  const values = parameters.map((one) => valueOf(one, 'streamFirst'));
  const head = entry.text.slice(0, entry.text.indexOf('{'));
  const before = wgsl.slice(0, entry.start);
  const after = wgsl.slice(entry.start + head.length);
  return `${before}${head.replace(ENTRY_ATTRIBUTES, blank)}${after}
@vertex fn ${PULLING_ENTRY}(@builtin(vertex_index) streamIndex: u32) ${result} {
  let streamFirst = ${expand ? `streamIndex / ${expand} * ${corners}` : 'streamIndex'};
  return ${entry.name}(${values.join(', ')});
}`;
}
