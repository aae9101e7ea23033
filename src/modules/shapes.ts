import { EffectDescriptions } from '../interfaces/effects.js';
import { Shapes } from '../interfaces/shapes.js';
import { SpriteBatch } from '../interfaces/sprite-batch.js';
import { GpuShapes } from '../renderers/shapes/gpu-shapes.js';
import { fullShapeEffect, simpleShapeEffect } from '../renderers/shapes/shape-effects.js';
import { ShapeQuads } from '../renderers/shapes/shape-quads.js';
import { SpriteEncoder } from '../renderers/sprites/sprite-encoder.js';
import { Uploader } from '../services/textures/texture-uploader.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { sprites } from './sprites.js';

/** Turns on `Shapes`: lines, circles, rectangles and polygons among the sprites of a batch. */
export const shapes = defineModule({
  name: 'shapes',
  needs: [sprites],
  bindings: [
    contribute(EffectDescriptions).toValue(simpleShapeEffect),
    contribute(EffectDescriptions).toValue(fullShapeEffect),
    bind(ShapeQuads).toClass(ShapeQuads, [SpriteEncoder, Uploader]),
    bind(Shapes).toClass(GpuShapes, [ShapeQuads, SpriteBatch]),
  ],
});
