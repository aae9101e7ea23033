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
  const find = (wanted: string) => layout.attributes.find(({ name }) => name === wanted);
  const isLevel = find(MORPH_ATTRIBUTE)?.size === 3;
  const addresses = `in.${MORPH_ATTRIBUTE}`;
  const members = inputs.map(
    ({ name, type, location }) =>
      `@location(${location}) ${name}: ${isLevel && name === MORPH_ATTRIBUTE ? 'vec3u' : type}, `,
  );

  const own = (name: string): string => `in.${name}`;
  // There are no locations left for a second vertex, so it is read from the buffer.
  const coarser = (name: string): string => {
    const { offset = 0, size = 0 } = find(name) ?? {};
    const words = Array.from(
      { length: size },
      (_, at) => `morphOffsets[${addresses}.z + ${offset + at}]`,
    );
    return `vec${size}f(${words.join()})`;
  };
  const stored = (read: typeof own): string => {
    const values = OF_VERTEX.map(({ name, type, absent }) =>
      find(name) ? read(name) : `${type}(${absent})`,
    );
    return `Vertex(${values.join(', ')}, instanceTint(in.instance))`;
  };
  const deformed = (read: typeof own, first: string): string => {
    const { morphSize } = layout;
    const vertex = morphSize ? `morphed(in.instance, stored, ${first}, ${morphSize})` : 'stored';
    return find('joints') && find('weights')
      ? `skinned(in.instance, ${vertex}, ${read('joints')}, ${read('weights')})`
      : vertex;
  };
  const blended = (from: string, to: string): string =>
    isLevel && from !== to
      ? `let v = ${from}; let t = coarseness(in.instance); if t > 0 { return mixVertices(v, ${to}, t); } return v;`
      : `return ${from};`;

  const first = isLevel ? `${addresses}.x` : addresses;
  return /* wgsl */ `
struct Attributes { ${members.join('')}@builtin(instance_index) instance: u32 }
const hasNormal = ${String(!!find('normal'))};
const hasTangent = ${String(!!find('tangent'))};
const hasFaces = ${String(layout.topology === 'triangle-list')};
fn storedVertex(in: Attributes) -> Vertex { ${blended(stored(own), stored(coarser))} }
fn deformed(in: Attributes, stored: Vertex) -> Vertex { ${blended(deformed(own, first), deformed(coarser, `${addresses}.y`))} }
fn modelVertex(in: Attributes) -> Vertex { return deformed(in, storedVertex(in)); }
`;
}
