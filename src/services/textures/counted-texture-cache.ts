import { codeOf, invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { Assets } from '../../interfaces/assets.js';
import { ImageAsset } from '../../interfaces/image-asset.js';
import type {
  TextureCache,
  TextureImage,
  TextureLoadOptions,
  TextureOptions,
} from '../../interfaces/texture-cache.js';
import type { Texture } from '../../interfaces/texture.js';
import { fileIn } from '../assets/is-within.js';
import { cancelled } from '../assets/shared-loads.js';
import type { Uploader } from './texture-uploader.js';

interface Usage {
  references: number;
  /** The names that lead to it in the cache. */
  readonly keys: Set<string>;
}

export class CountedTextureCache implements TextureCache {
  sharing = true;
  searchFolders: readonly string[] = [];
  forceSrgb = false;
  generateMips = false;
  /** In load order. */
  private readonly alive = new Map<Texture, Usage>();
  private readonly named = new Map<string, Texture>();
  private disposed = false;

  constructor(
    private readonly assets: Assets,
    private readonly uploader: Uploader,
  ) {}

  get count(): number {
    return this.alive.size;
  }

  async load(path: string, options: TextureLoadOptions = {}): Promise<Texture> {
    if (options.signal?.aborted) throw cancelled(path);
    const { sharing } = this;
    const settings = this.settle(options);
    const places = this.placesOf(path, options.beside);
    // The search is a name too, so that a second load need not look in the wrong places again.
    const search = keyOf(places, settings);
    const cached = (key: string): Texture | undefined =>
      sharing ? this.named.get(key) : undefined;

    for (const place of places) {
      const key = keyOf([place], settings);
      let texture = cached(search) ?? cached(key);
      if (!texture) {
        const image = await this.assets
          .load(ImageAsset, place, { ...options, beside: undefined })
          .catch(unlessMissing(places));
        if (!image) continue;
        if (options.signal?.aborted || this.disposed) throw cancelled(place);
        // Requests that overlap share the load, and the first to wake makes the texture.
        texture = cached(key) ?? this.upload(place, image, settings);
        if (sharing) this.name(texture, key);
      }
      if (sharing) this.name(texture, search);
      return this.retain(texture);
    }
    const tried = places.map((place) => `"${place}"`).join(', ');
    throw new MortiseError('file-missing', `Texture "${path}" was not found. Tried ${tried}.`);
  }

  create(image: TextureImage, options: TextureOptions & { label?: string } = {}): Texture {
    // Recovery reads the pixels again, by when the caller may have reused the array. This
    // `slice` keeps the type of every array, and copies where a Node Buffer's own would not.
    const own =
      'data' in image
        ? {
            width: image.width,
            height: image.height,
            data: Uint8Array.prototype.slice.call(image.data),
          }
        : image;
    return this.retain(this.upload(options.label ?? 'texture', own, this.settle(options)));
  }

  release(texture: Texture): void {
    if (this.disposed) return;
    const usage = this.usageOf(texture);
    if (--usage.references > 0) return;
    for (const key of usage.keys) if (this.named.get(key) === texture) this.named.delete(key);
    this.alive.delete(texture);
    texture.resource.dispose();
  }

  find(path: string, options: TextureLoadOptions = {}): Texture | undefined {
    const settings = this.settle(options);
    const places = this.placesOf(path, options.beside);
    return this.named.get(keyOf(places, settings)) ?? this.named.get(keyOf([places[0]], settings));
  }

  references(texture: Texture): number {
    return this.alive.get(texture)?.references ?? 0;
  }

  forget(): void {
    this.named.clear();
  }

  at(index: number): Texture {
    const texture = [...this.alive.keys()][index] as Texture | undefined;
    if (texture) return texture;
    throw invalidArgument(
      'A texture index',
      `a whole number below the count, ${this.count}`,
      index,
    );
  }

  indexOf(texture: Texture): number {
    return [...this.alive.keys()].indexOf(texture);
  }

  dispose(): void {
    this.disposed = true;
    for (const texture of this.alive.keys()) texture.resource.dispose();
    this.alive.clear();
    this.forget();
  }

  private settle({
    data = false,
    srgb = this.forceSrgb && !data,
    mips = this.generateMips,
  }: TextureOptions): Required<TextureOptions> {
    return { data, srgb, mips };
  }

  private placesOf(path: string, beside: string | undefined): string[] {
    const inFolders = this.searchFolders.flatMap((folder) => {
      try {
        return this.assets.resolve(path, fileIn(folder));
      } catch {
        // From this folder, the path would leave the asset roots.
        return [];
      }
    });
    return [...new Set([this.assets.resolve(path, beside), ...inFolders])];
  }

  private upload(label: string, image: TextureImage, settings: Required<TextureOptions>): Texture {
    const texture = this.uploader.create(label, image, settings);
    this.alive.set(texture, { references: 0, keys: new Set() });
    return texture;
  }

  private name(texture: Texture, key: string): void {
    this.named.set(key, texture);
    this.usageOf(texture).keys.add(key);
  }

  private retain(texture: Texture): Texture {
    this.usageOf(texture).references++;
    return texture;
  }

  private usageOf(texture: Texture): Usage {
    const usage = this.alive.get(texture);
    if (usage) return usage;
    throw new MortiseError(
      'disposed',
      `Texture "${texture.label}" is already freed, or not from this cache.`,
    );
  }
}

function keyOf(places: readonly string[], settings: Required<TextureOptions>): string {
  return JSON.stringify([places, settings]);
}

/** With one place to look, the host's own account of a missing file is the better error. */
function unlessMissing(places: readonly string[]): (error: unknown) => undefined {
  return (error) => {
    if (places.length > 1 && codeOf(error) === 'file-missing') return;
    throw error;
  };
}
