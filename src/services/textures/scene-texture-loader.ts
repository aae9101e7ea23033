import type {
  TextureImage,
  TextureLoader,
  TextureLoadOptions,
} from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { cancelled } from '../assets/shared-loads.js';

/** Remembers the references that a scene takes, and gives them back when it ends. */
export class SceneTextureLoader implements TextureLoader {
  private readonly held: Texture[] = [];
  private readonly ended = new AbortController();

  constructor(private readonly cache: TextureLoader) {}

  async load(path: string, options: TextureLoadOptions = {}): Promise<Texture> {
    const ended = this.ended.signal;
    const signal = options.signal ? AbortSignal.any([ended, options.signal]) : ended;
    const texture = await this.cache.load(path, { ...options, signal });
    if (ended.aborted) {
      this.cache.release(texture);
      throw cancelled(path);
    }
    return this.hold(texture);
  }

  create(image: TextureImage, options?: Parameters<TextureLoader['create']>[1]): Texture {
    return this.hold(this.cache.create(image, options));
  }

  release(texture: Texture): void {
    const index = this.held.lastIndexOf(texture);
    if (index >= 0) this.cache.release(this.held.splice(index, 1)[0]);
  }

  dispose(): void {
    this.ended.abort();
    for (const texture of this.held.splice(0)) this.cache.release(texture);
  }

  private hold(texture: Texture): Texture {
    this.held.push(texture);
    return texture;
  }
}
