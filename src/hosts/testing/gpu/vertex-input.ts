import { optionalUnsigned, unsigned } from './arguments.js';
import { fail, requireSame } from './misuse.js';
import type { MockBuffer } from './mock-buffer.js';
import type { MockRenderPipeline } from './mock-pipelines.js';

interface BoundRange {
  readonly buffer: MockBuffer;
  readonly size: number;
}

const indexBytes = { uint16: 2, uint32: 4 };

/** The vertex and index buffers that a render pass has set. */
export class VertexInput {
  readonly #vertices = new Map<number, BoundRange>();
  #indices: (BoundRange & { readonly format: GPUIndexFormat }) | undefined;

  setVertices(slot: number, buffer: MockBuffer | undefined, offset: number, size?: number): void {
    buffer?.requireUsage('VERTEX');
    if (buffer) this.#vertices.set(slot, boundRange(buffer, 4, offset, size));
    else this.#vertices.delete(slot);
  }

  setIndices(buffer: MockBuffer, format: GPUIndexFormat, offset: number, size?: number): void {
    buffer.requireUsage('INDEX');
    this.#indices = { ...boundRange(buffer, indexBytes[format], offset, size), format };
  }

  /** Each end is one past the last element read, or 0 where only the GPU would know. */
  requireVertices(pipeline: MockRenderPipeline, vertexEnd: number, instanceEnd: number): void {
    for (const { index, stride, lastStride, perInstance } of pipeline.vertexSlots) {
      const range = this.#vertices.get(index);
      if (!range) fail(`${pipeline.title} needs a vertex buffer in slot ${index}`);
      const end = perInstance ? instanceEnd : vertexEnd;
      if (end > 0) requireBytes(range, (end - 1) * stride + lastStride);
    }
  }

  requireIndices(pipeline: MockRenderPipeline, indexEnd: number): void {
    const range = this.#indices ?? fail('no index buffer is set');
    const { topology, stripIndexFormat = 'missing' } = pipeline.descriptor.primitive ?? {};
    if (topology?.endsWith('strip')) {
      requireSame(`the stripIndexFormat of ${pipeline.title}`, stripIndexFormat, range.format);
    }
    requireBytes(range, indexEnd * indexBytes[range.format]);
  }
}

function boundRange(
  buffer: MockBuffer,
  alignment: number,
  offset: number,
  size?: number,
): BoundRange {
  const start = unsigned('offset', offset);
  const length = optionalUnsigned('size', size) ?? buffer.size - start;
  buffer.requireRange(start, length, alignment);
  return { buffer, size: length };
}

function requireBytes({ buffer, size }: BoundRange, needed: number): void {
  if (needed > size) fail(`it reads ${needed} bytes of ${buffer.title}, but ${size} are bound`);
}
