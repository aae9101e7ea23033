import { Assets } from '../interfaces/assets.js';
import { Atlases } from '../interfaces/atlases.js';
import { Clock } from '../interfaces/clock.js';
import { Device } from '../interfaces/device.js';
import { Effects } from '../interfaces/effects.js';
import { Systems } from '../interfaces/system.js';
import { TextureCache } from '../interfaces/texture-cache.js';
import { World } from '../interfaces/world.js';
import { AtlasBuilder } from '../renderers/atlases/atlas-builder.js';
import { PagePainter } from '../renderers/atlases/page-painter.js';
import { SpriteAnimationSystem } from '../renderers/atlases/sprite-animation-system.js';
import { Guard } from '../scene/guard.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { sprites } from './sprites.js';

/** Turns on `Atlases`, and runs `AnimatedSprite` components. */
export const atlases = defineModule({
  name: 'atlases',
  needs: [sprites],
  bindings: [
    bind(PagePainter).toClass(PagePainter, [Device, Effects]),
    bind(Atlases).toClass(AtlasBuilder, [Assets, TextureCache, PagePainter]),
    contribute(Systems).toClass(SpriteAnimationSystem, [World, Clock, Guard]).perScene(),
  ],
});
