import type { EffectDescription } from '../../interfaces/effects.js';
import { spriteEffect } from '../sprites/sprite-effect.js';
import { shapeWgsl } from './shape.wgsl.js';

/** For sprites with lines, circles, rectangles and plain polygons. It has no loops. */
export const simpleShapeEffect: EffectDescription = {
  ...spriteEffect,
  name: 'simple shapes',
  wgsl: shapeWgsl(false),
};

export const fullShapeEffect: EffectDescription = {
  ...spriteEffect,
  name: 'shapes',
  wgsl: shapeWgsl(true),
};
