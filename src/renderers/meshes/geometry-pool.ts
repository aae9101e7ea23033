import { MortiseError } from '../../errors/mortise-error.js';
import type { Mesh } from '../../geometry/mesh.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';
import { RangeAllocator } from './range-allocator.js';
import { NO_VERTICES, pack, packedLayout, packedWords } from './vertex-layout.js';

/** One MiB. A larger mesh gets a page to itself. */
const PAGE_WORDS = 1 << 18;
const USAGE = BufferUsage.VERTEX | BufferUsage.INDEX | BufferUsage.STORAGE | BufferUsage.COPY_DST;

interface Page {
  readonly ranges: RangeAllocator;
  readonly buffer: GpuResource<GPUBuffer>;
}

/** Where a mesh lies on the GPU. */
export class Geometry {
  layout = NO_VERTICES;
  page: Page | undefined;
  start = 0;
  length = 0;
  baseVertex = 0;
  firstIndex = 0;
  indexCount = 0;
  users = 0;
  /** The mesh's version, and the buffer that it was last written to. */
  version = -1;
  writtenTo: GPUBuffer | undefined;

  constructor(readonly mesh: Mesh) {}
}

/** Packs meshes into a few large buffers, so that drawing another mesh binds nothing new. */
export class GeometryPool {
  readonly #residents = new Map<Mesh, Geometry>();
  readonly #pages: Page[] = [];
  #staging = new Uint32Array(0);

  constructor(private readonly device: Device) {}

  hold(mesh: Mesh): Geometry {
    const geometry = this.#residents.get(mesh) ?? new Geometry(mesh);
    this.#residents.set(mesh, geometry);
    geometry.users++;
    return geometry;
  }

  release(geometry: Geometry): void {
    if (--geometry.users > 0) return;
    this.#vacate(geometry);
    this.#residents.delete(geometry.mesh);
  }

  /** Finds room for the mesh as it now is. */
  follow(geometry: Geometry): void {
    const { data, version } = geometry.mesh;
    if (geometry.version === version) return;
    const layout = packedLayout(data);
    const vertexWords = (data.attributes.position.length / 3) * layout.stride;
    // The vertices must start at a multiple of the stride, which may cost up to one more.
    const length = layout.stride + packedWords(data, layout);
    if (length > geometry.length) this.#move(geometry, length);
    if (
      layout.key !== geometry.layout.key ||
      layout.morphTargets !== geometry.layout.morphTargets
    ) {
      geometry.layout = layout;
    }
    geometry.baseVertex = Math.ceil(geometry.start / layout.stride);
    geometry.firstIndex = geometry.baseVertex * layout.stride + vertexWords;
    geometry.indexCount = data.indices.length;
    geometry.version = version;
    geometry.writtenTo = undefined;
  }

  /** The buffer that holds the mesh, which is written now if it is new, changed, or was lost. */
  bufferOf(geometry: Geometry): GPUBuffer {
    const buffer = (geometry.page as Page).buffer.current;
    if (geometry.writtenTo !== buffer) this.#write(geometry, buffer);
    return buffer;
  }

  #write(geometry: Geometry, buffer: GPUBuffer): void {
    const { mesh, layout, baseVertex } = geometry;
    const start = baseVertex * layout.stride;
    const length = packedWords(mesh.data, layout);
    const staging = length > this.#staging.length ? new Uint32Array(length) : this.#staging;
    // Kept for the next update, unless it is so large that it is better given back.
    if (length <= PAGE_WORDS * 4) this.#staging = staging;
    pack(mesh.data, layout, start, staging);
    this.device.gpu.queue.writeBuffer(buffer, start * 4, staging, 0, length);
    geometry.writtenTo = buffer;
  }

  #move(geometry: Geometry, needed: number): void {
    const limit = Math.floor(this.device.limits.maxBufferSize / 4);
    if (needed > limit) {
      const problem = `Mesh "${geometry.mesh.label}" needs ${needed * 4} bytes, over this device's ${limit * 4}`;
      throw new MortiseError('limit-exceeded', `${problem}. Split it, or raise maxBufferSize.`);
    }
    // A mesh that has grown once is likely to grow again.
    const length = Math.min(geometry.page ? Math.ceil(needed * 1.5) : needed, limit);
    this.#vacate(geometry);
    for (let index = 0; !geometry.page; index++) {
      const page = (this.#pages[index] ??= this.#createPage(Math.max(length, PAGE_WORDS)));
      geometry.start = page.ranges.take(length);
      if (geometry.start >= 0) geometry.page = page;
    }
    geometry.length = length;
  }

  #vacate(geometry: Geometry): void {
    const { page } = geometry;
    geometry.page = undefined;
    page?.ranges.giveBack(geometry.start, geometry.length);
    if (!page?.ranges.empty) return;
    page.buffer.dispose();
    this.#pages.splice(this.#pages.indexOf(page), 1);
  }

  #createPage(words: number): Page {
    const buffer = this.device.create('mesh geometry', (gpu, label) =>
      gpu.createBuffer({ label, size: words * 4, usage: USAGE }),
    );
    return { ranges: new RangeAllocator(words), buffer };
  }
}
