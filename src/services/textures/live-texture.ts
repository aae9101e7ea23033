import { MortiseError } from '../../errors/mortise-error.js';
import type { GpuResource } from '../../interfaces/device.js';
import type { Texture } from '../../interfaces/texture.js';

/** A texture that stays the same object while the picture behind it is replaced. */
export class LiveTexture implements Texture {
  readonly label: string;
  readonly dimension: Texture['dimension'];
  readonly resource: GpuResource<GPUTexture>;
  readonly view: GpuResource<GPUTextureView>;
  width: number;
  height: number;
  levels: number;
  revision = 0;

  constructor(
    private picture: Texture,
    onDisposed: () => void,
  ) {
    ({ label: this.label, dimension: this.dimension } = picture);
    ({ width: this.width, height: this.height, levels: this.levels } = picture);
    this.resource = new Following(() => this.picture.resource, onDisposed);
    this.view = new Following(() => this.picture.view);
  }

  get format(): GPUTextureFormat {
    return this.picture.format;
  }

  /** Freeing the old picture frees the bind groups made from it, which come back with the new. */
  replace(picture: Texture): void {
    const [before, after] = [this.dimension ?? '2d', picture.dimension ?? '2d'];
    if (before !== after) {
      picture.resource.dispose();
      throw new MortiseError('file-invalid', `it was ${before} and is now ${after}. Restart.`);
    }
    const old = this.picture;
    this.picture = picture;
    ({ width: this.width, height: this.height, levels: this.levels } = picture);
    this.revision++;
    old.resource.dispose();
  }
}

class Following<T> implements GpuResource<T> {
  constructor(
    private readonly source: () => GpuResource<T>,
    private readonly onDisposed?: () => void,
  ) {}

  get label(): string {
    return this.source().label;
  }

  get disposed(): boolean {
    return this.source().disposed;
  }

  get current(): T {
    return this.source().current;
  }

  prepare(): void {
    this.source().prepare();
  }

  invalidate(): void {
    this.source().invalidate();
  }

  dispose(): void {
    if (!this.disposed) this.onDisposed?.();
    this.source().dispose();
  }
}
