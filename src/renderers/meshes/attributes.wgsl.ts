import { MORPH_ATTRIBUTE, type PackedLayout } from './vertex-layout.js';

/** What a `Vertex` is made from, and what stands in where a mesh has none. */
const OF_VERTEX = [
  { name: 'position', type: 'vec3f', absent: '' },
  { name: 'normal', type: 'vec3f', absent: '0, 0, 1' },
  { name: 'tangent', type: 'vec4f', absent: '1, 0, 0, 1' },
  { name: 'uv0', type: 'vec2f', absent: '' },
  { name: 'uv1', type: 'vec2f', absent: '' },
  { name: 'color', type: 'vec4f', absent: '1' },
];

/** Locations below this are left for an effect's own inputs. */
const FIRST_LOCATION = 7;

const STANDARD = [
  ...OF_VERTEX,
  { name: 'joints', type: 'vec4f' },
  { name: 'weights', type: 'vec4f' },
  { name: MORPH_ATTRIBUTE, type: 'u32' },
].map(({ name, type }, index) => ({ name, type, location: FIRST_LOCATION + index }));

/** The members of `Attributes`, for meshes of that layout. */
export function standardInputs({ attributes }: PackedLayout): typeof STANDARD {
  return STANDARD.filter(({ name }) => attributes.some((one) => one.name === name));
}

/** The part of the library that depends on which attributes a mesh has. */
export function attributesWgsl(layout: PackedLayout): string {
  const inputs = standardInputs(layout);
  const has = (wanted: string): boolean => inputs.some(({ name }) => name === wanted);
  const members = inputs.map(
    ({ name, type, location }) => `@location(${location}) ${name}: ${type}, `,
  );
  const values = OF_VERTEX.map(({ name, type, absent }) =>
    has(name) ? `in.${name}` : `${type}(${absent})`,
  );
  let vertex = 'stored';
  if (has(MORPH_ATTRIBUTE)) {
    vertex = `morphed(in.instance, ${vertex}, in.${MORPH_ATTRIBUTE}, ${layout.morphSize})`;
  }
  if (has('joints') && has('weights')) {
    vertex = `skinned(in.instance, ${vertex}, in.joints, in.weights)`;
  }
  return /* wgsl */ `
struct Attributes { ${members.join('')}@builtin(instance_index) instance: u32 }
const hasNormal = ${String(has('normal'))};
const hasTangent = ${String(has('tangent'))};
const hasFaces = ${String(layout.topology === 'triangle-list')};
fn storedVertex(in: Attributes) -> Vertex { return Vertex(${values.join(', ')}, instanceTint(in.instance)); }
fn deformed(in: Attributes, stored: Vertex) -> Vertex { return ${vertex}; }
fn modelVertex(in: Attributes) -> Vertex { return deformed(in, storedVertex(in)); }
`;
}
