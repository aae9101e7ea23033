import type { MeshData } from 'mortise/geometry';

/** The positions and triangles of an OBJ file, numbered as it has them, with no normals added. */
export function readBareObj(text: string): MeshData {
  const lines = text.split('\n').map((line) => line.trim().split(/\s+/));
  const numbers = (keyword: string) =>
    lines.flatMap((words) => (words[0] === keyword ? words.slice(1, 4).map(parseFloat) : []));
  return {
    attributes: { position: new Float32Array(numbers('v')) },
    indices: Uint32Array.from(numbers('f'), (index) => index - 1),
  };
}
