import { invalidArgument } from '../../errors/mortise-error.js';
import type { GpuResource } from '../../interfaces/device.js';
import type { Texture } from '../../interfaces/texture.js';

/** A texture with a name and a size and nothing behind them, for use with `FakeSpriteBatch`. */
export function fakeTexture(label = 'fake', width = 16, height = width): Texture {
  const nothing: GpuResource<never> = {
    label,
    disposed: false,
    get current(): never {
      throw invalidArgument(
        'A texture for a real renderer',
        'from the TextureCache',
        `the fake "${label}"`,
      );
    },
    prepare: () => undefined,
    invalidate: () => undefined,
    dispose: () => undefined,
  };
  // Hidden from enumeration, so that a test's deep comparison does not trip over it.
  Object.defineProperty(nothing, 'current', { enumerable: false });
  return {
    label,
    width,
    height,
    levels: 1,
    format: 'rgba8unorm',
    resource: nothing,
    view: nothing,
  };
}
