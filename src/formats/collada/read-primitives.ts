import { childOf, childrenOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { countAttribute } from './read-numbers.js';
import { readRuns, type Run } from './read-runs.js';
import { numbersOfInput, requireInput, type Source } from './sources.js';

/** One attribute of a primitive: each corner names an item of the source. */
export interface Stream {
  readonly semantic: string;
  readonly set: number;
  readonly source: Source;
  readonly items: Uint32Array;
}

export interface Primitive {
  readonly element: XmlElement;
  readonly position: Stream;
  readonly normal?: Stream;
  readonly color?: Stream;
  /** In the order of their sets. */
  readonly uvs: readonly Stream[];
  readonly runs: readonly Run[];
}

const KINDS = ['triangles', 'polylist', 'polygons', 'tristrips', 'trifans', 'lines', 'linestrips'];
const LEAST_SIZES = new Map(Object.entries({ POSITION: 3, NORMAL: 3, COLOR: 3, TEXCOORD: 1 }));

export function readPrimitives(file: ColladaFile, geometry: XmlElement): Primitive[] {
  const mesh = childOf(geometry, 'mesh');
  if (!mesh) file.warn(geometry, 'is not a mesh, and is left out.');
  return (mesh?.children ?? [])
    .filter(({ name }) => KINDS.includes(name))
    .flatMap((element) => readPrimitive(file, geometry, element) ?? []);
}

function readPrimitive(
  file: ColladaFile,
  geometry: XmlElement,
  element: XmlElement,
): Primitive | undefined {
  const offsetOf = (input: XmlElement) => countAttribute(file, input, 'offset') ?? 0;
  const inputs = childrenOf(element, 'input');
  const stride = inputs.reduce((most, input) => Math.max(most, offsetOf(input) + 1), 1);
  const { indices, runs } = readRuns(file, element, stride);
  if (indices.length === 0) return undefined;

  const vertex = requireInput(file, element, 'VERTEX');
  const shared = childrenOf(file.follow(vertex, 'source', 'vertices'), 'input');
  const streams = [...inputs.filter((input) => input !== vertex), ...shared].flatMap(
    (input, at) => {
      const semantic = input.attributes.get('semantic') ?? '';
      const leastSize = LEAST_SIZES.get(semantic);
      if (!leastSize) {
        file.warn(geometry, `has a ${semantic} input, which is ignored.`);
        return [];
      }
      const source = numbersOfInput(file, input, leastSize);
      if (source.count === 0 && semantic !== 'POSITION') {
        file.warn(geometry, `has an empty ${semantic} input, which is ignored.`);
        return [];
      }
      const offset = offsetOf(at < inputs.length - 1 ? input : vertex);
      file.spend(indices.length / stride);
      file.budget.bytes((indices.length / stride) * 4);
      const items = new Uint32Array(indices.length / stride).map((_, corner) => {
        const item = indices[corner * stride + offset];
        // Exporters write −1 for a corner with no UV or colour.
        if (item < source.count && (item >= 0 || semantic !== 'POSITION')) return Math.max(item, 0);
        throw file.fault(element, `names ${semantic} ${item}, of ${source.count} in all`);
      });
      return { semantic, source, items, set: countAttribute(file, input, 'set') ?? 0 };
    },
  );
  const all = (name: string) => streams.filter(({ semantic }) => semantic === name);
  const [position, normal, color] = ['POSITION', 'NORMAL', 'COLOR'].map((name) => all(name).at(0));
  if (!position) throw file.fault(element, 'has no positions');
  if (all('COLOR').length > 1) {
    file.warn(geometry, 'has several sets of colours. The first is kept.');
  }
  const uvs = all('TEXCOORD').sort((a, b) => a.set - b.set);
  return { element, position, normal, color, uvs, runs };
}
