import { readTexture } from '../services/gpu/read-texture.js';
import { TextureReader } from '../services/gpu/texture-reader.js';
import { wrap } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Turns on `Surface.read` in a browser. The Node and test hosts include it. */
export const screenshots = defineModule({
  name: 'screenshots',
  bindings: [wrap(TextureReader).withResult(() => readTexture)],
});
