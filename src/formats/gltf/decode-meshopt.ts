import type { JsonValue } from '../json/json-value.js';

// Above the codec's best ratio, so that a damaged count cannot ask for all the memory there is.
const mostExpansion = 1024;

/** Decodes one buffer view by its EXT_meshopt_compression object. */
export async function decodeMeshopt(json: JsonValue, source: Uint8Array): Promise<Uint8Array> {
  const count = json.get('count').count();
  const stride = json.get('byteStride').count();
  // The decoder does not check these, and overruns its memory with any other stride.
  const isIndex = stride === 2 || stride === 4;
  const suitsMode = json.get('mode').choice({
    ATTRIBUTES: stride > 0 && stride <= 256 && stride % 4 === 0,
    TRIANGLES: isIndex && count % 3 === 0,
    INDICES: isIndex,
  });
  const suitsFilter = json.get('filter').choice(
    {
      NONE: true,
      OCTAHEDRAL: stride === 4 || stride === 8,
      QUATERNION: stride === 8,
      EXPONENTIAL: stride % 4 === 0,
    },
    'NONE',
  );
  if (!suitsMode || !suitsFilter || count * stride > source.length * mostExpansion) {
    throw json.fault(`cannot hold ${count} elements of ${stride} bytes`);
  }

  const { MeshoptDecoder } = await import('meshoptimizer/decoder');
  await MeshoptDecoder.ready;
  const target = new Uint8Array(count * stride);
  const [mode, filter] = [json.get('mode').string(), json.get('filter').string('NONE')];
  try {
    MeshoptDecoder.decodeGltfBuffer(target, count, stride, source, mode, filter);
  } catch (cause) {
    throw json.fault('has damaged data', { cause });
  }
  return target;
}
