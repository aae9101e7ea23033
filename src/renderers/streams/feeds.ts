import { PRIMITIVES } from '../../effects/streams/primitives.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { Mesh } from '../../geometry/mesh.js';
import type { Primitives } from '../../hlsl/compiled-effect.js';
import type { Device } from '../../interfaces/device.js';
import type { Frame } from '../../interfaces/frame.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';
import type { StreamSource } from '../../interfaces/streams.js';
import { GpuStream } from './gpu-stream.js';
import { MeshFeed } from './mesh-feed.js';
import { streamLayout, type Feed } from './stream-layout.js';

/** How many submits a mesh or a scratch buffer is kept for with no use. */
export const KEPT_FOR = 120;
/** A draw's count of vertices has 32 bits, and may be 64 times this. */
const LARGEST_COUNT = 2 ** 25;

/** Finds each kind of source on the GPU. */
export class Feeds {
  readonly #byMesh = new Map<Mesh, MeshFeed>();
  readonly #counts: { -readonly [Key in keyof Feed]: Feed[Key] }[];

  constructor(
    private readonly device: Device,
    frame: Frame,
  ) {
    const data = device.create('no vertices', (gpu, label) =>
      gpu.createBuffer({ label, size: 4, usage: BufferUsage.STORAGE }),
    );
    this.#counts = PRIMITIVES.map((primitives) => ({
      title: 'a bare count',
      layout: streamLayout([], primitives),
      data,
      capacity: 0,
    }));
    frame.submitting.subscribe(() => this.#byMesh.size > 0 && this.#byMesh.forEach(this.#age));
  }

  /** @param counted What a number counts. Its feed holds good until the next call. */
  of(source: StreamSource, counted: Primitives = 'points', adjacency = false): Feed {
    if (source instanceof GpuStream) {
      source.checkAlive();
      return source;
    }
    if (source instanceof Mesh) return this.#ofMesh(source, adjacency);
    if (
      typeof source !== 'number' ||
      !Number.isInteger(source) ||
      source < 0 ||
      source > LARGEST_COUNT
    ) {
      const rule = `a stream buffer, a Mesh or a whole number from 0 to ${LARGEST_COUNT}`;
      throw invalidArgument('The source of a stream', rule, source);
    }
    const feed = this.#counts[PRIMITIVES.indexOf(counted)];
    feed.capacity = source;
    return feed;
  }

  #ofMesh(mesh: Mesh, adjacency: boolean): Feed {
    let feed = this.#byMesh.get(mesh);
    if (!feed) this.#byMesh.set(mesh, (feed = new MeshFeed(this.device, mesh)));
    feed.use(adjacency);
    return feed;
  }

  readonly #age = (feed: MeshFeed, mesh: Mesh): void => {
    if (++feed.idle <= KEPT_FOR) return;
    feed.data.dispose();
    this.#byMesh.delete(mesh);
  };
}
