import type { Mesh } from '../../geometry/mesh.js';
import { neighborVertices } from '../../geometry/neighbor-vertices.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';
import { pack, packedLayout, packedWords } from '../meshes/vertex-layout.js';
import { checkSize } from './check-size.js';
import { streamLayout, type Feed, type StreamLayout } from './stream-layout.js';

/** A mesh in a buffer of its own, which a shader reads as storage. */
export class MeshFeed implements Feed {
  readonly title: string;
  readonly data: GpuResource<GPUBuffer>;
  layout: StreamLayout = streamLayout([], 'points');
  capacity = 0;
  /** How many submits there have been since it was last used. */
  idle = 0;
  #version = -1;
  #hasNeighbors = false;
  #words = new Uint32Array(0);

  constructor(
    private readonly device: Device,
    private readonly mesh: Mesh,
  ) {
    this.title = `mesh "${mesh.label}"`;
    const usage = BufferUsage.STORAGE | BufferUsage.COPY_DST;
    this.data = device.create(mesh.label, (gpu, label) => {
      const buffer = gpu.createBuffer({ label, size: this.#words.byteLength, usage });
      gpu.queue.writeBuffer(buffer, 0, this.#words);
      return buffer;
    });
  }

  use(adjacency = false): void {
    const gains = adjacency && !this.#hasNeighbors;
    this.#hasNeighbors ||= adjacency;
    if (gains || this.#version !== this.mesh.version) this.#follow();
    this.idle = 0;
  }

  #follow(): void {
    const { data, version } = this.mesh;
    const packed = packedLayout(data);
    const neighbors = this.#hasNeighbors ? neighborVertices(data) : [];
    const length = 1 + packedWords(data, packed) + neighbors.length;
    checkSize(this.device, this.title, length);
    const attributes = packed.attributes.map((one) => ({ ...one, type: 'f32' as const }));
    this.layout = streamLayout(attributes, data.topology ?? 'triangles', true);
    this.capacity = data.indices.length / this.layout.corners;
    this.#version = version;

    const sameSize = length === this.#words.length;
    const words = sameSize ? this.#words : (this.#words = new Uint32Array(length));
    pack(data, packed, 0, words);
    words.copyWithin(1, 0);
    words[0] = 1 + (data.attributes.position.length / 3) * packed.stride;
    // They go over any morph offsets, which a stream does not read.
    words.set(neighbors, words[0] + data.indices.length);
    // Commands that are not yet submitted go on reading the old buffer.
    if (!sameSize || this.idle === 0) this.data.invalidate();
    else this.device.gpu.queue.writeBuffer(this.data.current, 0, words);
  }
}
