import { Assets } from '../interfaces/assets.js';
import { Drawers } from '../interfaces/drawer.js';
import { Fonts } from '../interfaces/font.js';
import { Shapes } from '../interfaces/shapes.js';
import { SpriteBatch } from '../interfaces/sprite-batch.js';
import { Surface } from '../interfaces/surface.js';
import { Text } from '../interfaces/text.js';
import { TextureCache } from '../interfaces/texture-cache.js';
import { World } from '../interfaces/world.js';
import { BatchText } from '../renderers/text/batch-text.js';
import { FontLibrary } from '../renderers/text/font-library.js';
import { LabelDrawer } from '../renderers/text/label-drawer.js';
import { Guard } from '../scene/guard.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { shapes } from './shapes.js';

/** Turns on `Text` and `Fonts`, and the drawing of `Label` components. */
export const text = defineModule({
  name: 'text',
  needs: [shapes],
  bindings: [
    bind(Fonts).toClass(FontLibrary, [Assets, TextureCache, Surface]),
    bind(Text).toClass(BatchText, [SpriteBatch, Shapes, Fonts]),
    contribute(Drawers).toClass(LabelDrawer, [World, Text, Guard]).perScene(),
  ],
});
