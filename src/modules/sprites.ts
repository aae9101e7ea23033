import { Device } from '../interfaces/device.js';
import { Drawers } from '../interfaces/drawer.js';
import { EffectDescriptions, Effects } from '../interfaces/effects.js';
import { Frame } from '../interfaces/frame.js';
import { Logger } from '../interfaces/logger.js';
import { RenderPasses } from '../interfaces/render-pass.js';
import { SpriteBatch, SpriteView } from '../interfaces/sprite-batch.js';
import { World } from '../interfaces/world.js';
import { GpuSpriteBatch } from '../renderers/sprites/gpu-sprite-batch.js';
import { spriteEffect } from '../renderers/sprites/sprite-effect.js';
import { SpriteEncoder } from '../renderers/sprites/sprite-encoder.js';
import { SpritePass } from '../renderers/sprites/sprite-pass.js';
import { plainShading, SpriteShading } from '../renderers/sprites/sprite-shading.js';
import { Guard } from '../scene/guard.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Turns on `SpriteBatch`, and the drawing of `Sprite` components. */
export const sprites = defineModule({
  name: 'sprites',
  bindings: [
    contribute(EffectDescriptions).toValue(spriteEffect),
    bind(SpriteShading).toResult(plainShading, [Effects]),
    bind(SpriteEncoder).toClass(SpriteEncoder, [Device, Effects, Frame, SpriteShading]),
    bind(SpriteBatch).toClass(GpuSpriteBatch, [SpriteEncoder, Frame, Logger]),
    bind(SpriteView)
      .toResult(() => ({}))
      .perScene(),
    contribute(RenderPasses)
      .toClass(SpritePass, [World, SpriteBatch, SpriteView, Guard, Drawers])
      .perScene(),
  ],
});
