import type { MemoryUse } from '../../interfaces/inspector.js';
import { intercept } from '../shared/intercept.js';
import { textureBytes } from './texture-bytes.js';

type Entry = WeakRef<GPUBuffer | GPUTexture>;

/** Knows the buffers and textures of the current device, however they were made. */
export class MemoryLedger {
  // Weakly, since WebGPU frees what is dropped without being destroyed.
  private readonly entries = new Set<Entry>();
  private readonly dropped = new FinalizationRegistry<Entry>((entry) => this.entries.delete(entry));
  private stops: (() => void)[] = [];

  follow(gpu: GPUDevice): void {
    this.dispose();
    this.stops = [
      intercept(gpu, 'createBuffer', (create) => (descriptor) => this.note(create(descriptor))),
      intercept(gpu, 'createTexture', (create) => (descriptor) => this.note(create(descriptor))),
    ];
  }

  uses(): MemoryUse[] {
    const uses = new Map<string, MemoryUse>();
    for (const entry of this.entries) {
      const object = entry.deref();
      if (!object) continue;
      const { label } = object;
      const [shape, size] =
        'size' in object ? ['buffer', object.size] : [shapeOf(object), textureBytes(object)];
      const key = `${shape}\n${label}`;
      const { count = 0, bytes = 0 } = uses.get(key) ?? {};
      uses.set(key, { label, shape, count: count + 1, bytes: bytes + size });
    }
    return [...uses.values()].sort((a, b) => b.bytes - a.bytes);
  }

  dispose(): void {
    for (const stop of this.stops.splice(0)) stop();
    this.entries.clear();
  }

  private note<T extends GPUBuffer | GPUTexture>(object: T): T {
    const entry = new WeakRef(object);
    this.entries.add(entry);
    this.dropped.register(object, entry);
    intercept(object as GPUBuffer, 'destroy', (destroy) => () => {
      this.entries.delete(entry);
      destroy();
    });
    return object;
  }
}

function shapeOf({ width, height, depthOrArrayLayers, format, sampleCount }: GPUTexture): string {
  const layers = depthOrArrayLayers > 1 ? `×${depthOrArrayLayers}` : '';
  return `${width}×${height}${layers} ${format}${sampleCount > 1 ? ` ${sampleCount}×` : ''}`;
}
