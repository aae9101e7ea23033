import type { Tally } from '../tally.js';
import { FARTHEST_CELL, GID_MASK, isKnownGid } from './cells.js';
import type { TiledElement } from './tiled-element.js';
import type { TiledChunk, TiledTileset } from './tiled-map.js';

/** How many tiles are remembered as checked. */
const MOST_KNOWN = 2 ** 16;

type Unpack = (packed: Uint8Array, length: number) => Uint8Array | undefined;

/** Each library is fetched by the first map that needs it. */
async function unpackerFor(data: TiledElement): Promise<Unpack> {
  const compression = data.word('compression', ['', 'zlib', 'gzip', 'zstd'], '');
  if (!compression) return (bytes) => bytes;
  if (compression === 'zstd') return (await import('../compression/unzstd.js')).unzstd;
  return (await import('../compression/inflate.js')).inflate;
}

/** Reads the cells of a map's tile layers, in every encoding. */
export class CellReader {
  readonly #known = new Set([0]);

  constructor(
    private readonly map: {
      readonly width: number;
      readonly height: number;
      readonly infinite: boolean;
    },
    private readonly tilesets: readonly TiledTileset[],
    private readonly tally: Tally,
  ) {}

  async read(layer: TiledElement): Promise<TiledChunk[]> {
    const data = layer.data();
    const encoding = data.word('encoding', ['', 'csv', 'base64'], '');
    const unpack = await unpackerFor(data);
    const fill = (holder: TiledElement, box: Omit<TiledChunk, 'cells'>): TiledChunk => {
      const count = box.width * box.height;
      this.tally.add('elements', count, 'The number of its cells');
      this.tally.add('bytes', count * 4, 'The size of its cells');
      const cells =
        encoding === 'base64'
          ? unpackCells(holder, count, unpack)
          : listCells(holder, count, encoding);
      return this.#checked(holder, { ...box, cells });
    };
    const chunks = data.list('chunks');
    if (chunks.length > 0) return chunks.map((chunk) => fill(chunk, boxOf(chunk)));
    if (this.map.infinite && isEmpty(data, encoding)) return [];
    const width = layer.count('width', this.map.width);
    return [fill(data, { x: 0, y: 0, width, height: layer.count('height', this.map.height) })];
  }

  #checked(holder: TiledElement, chunk: TiledChunk): TiledChunk {
    const { cells, width } = chunk;
    for (let at = 0; at < cells.length; at++) {
      const gid = cells[at] & GID_MASK;
      if (this.#known.has(gid)) continue;
      if (!isKnownGid(this.tilesets, gid)) {
        const place = `column ${chunk.x + (at % width)}, row ${chunk.y + Math.floor(at / width)}`;
        throw holder.fault(undefined, `has tile ${gid} at ${place}, which no tileset has`);
      }
      if (this.#known.size < MOST_KNOWN) this.#known.add(gid);
    }
    return chunk;
  }
}

function isEmpty(data: TiledElement, encoding: string): boolean {
  return (encoding === 'base64' ? data.base64() : data.listedCells(encoding)).length === 0;
}

function boxOf(chunk: TiledElement): Omit<TiledChunk, 'cells'> {
  const [x, y] = ['x', 'y'].map((field) => chunk.whole(field, -FARTHEST_CELL, FARTHEST_CELL));
  return { x, y, width: chunk.count('width'), height: chunk.count('height') };
}

function listCells(holder: TiledElement, count: number, encoding: string): Uint32Array {
  const listed = holder.listedCells(encoding);
  const bad = listed.findIndex((cell) => typeof cell !== 'number' || cell >>> 0 !== cell);
  if (bad >= 0) {
    const found = JSON.stringify(listed[bad] ?? null).slice(0, 40);
    throw holder.fault(undefined, `has ${found} at index ${bad}, which is not a tile's number`);
  }
  if (listed.length !== count) {
    throw holder.fault(undefined, `has ${listed.length} cells, but width × height is ${count}`);
  }
  return new Uint32Array(listed as number[]);
}

function unpackCells(holder: TiledElement, count: number, unpack: Unpack): Uint32Array {
  const packed = holder.base64();
  const problem = `is damaged, or does not hold width × height = ${count} cells`;
  let bytes: Uint8Array | undefined;
  try {
    bytes = unpack(packed, count * 4);
  } catch (cause) {
    throw holder.fault(undefined, problem, { cause });
  }
  if (bytes?.length !== count * 4) throw holder.fault(undefined, problem);
  return new Uint32Array(bytes.buffer, bytes.byteOffset, count);
}
