import { SceneTextures, TextureCache } from '../interfaces/texture-cache.js';
import { SceneTextureLoader } from '../services/textures/scene-texture-loader.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Turns on `SceneTextures`. */
export const sceneTextures = defineModule({
  name: 'scene textures',
  bindings: [bind(SceneTextures).toClass(SceneTextureLoader, [TextureCache]).perScene()],
});
