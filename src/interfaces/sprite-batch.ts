import type { Rectangle } from '../math/rectangle.js';
import { token } from '../wiring/token.js';
import type { Background, DrawTarget } from './draw-target.js';
import type { Material } from './material.js';
import type { RenderState, SamplerName } from './render-state.js';
import type { Texture } from './texture.js';

export type { Rectangle };

/** How a sprite looks, wherever it is. */
export interface SpriteLook {
  /** The part of the texture to draw, in texels. Nothing outside it is sampled. */
  readonly source?: Rectangle;
  /** The point that the sprite is placed by and turns about, in texels from the source's top left. */
  readonly originX?: number;
  readonly originY?: number;
  /** Mirrors the picture and leaves the quad where it is. */
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  /** `0xRRGGBB`, multiplied into the texture. */
  readonly tint?: number;
  /** From 0 to 1. */
  readonly alpha?: number;
  /** Larger is further back. It is the sort key, and, held to 0 to 1, the value for a depth test. */
  readonly depth?: number;
}

/** Where and how `SpriteBatch.draw` draws a sprite. */
export interface SpriteOptions extends SpriteLook {
  /** Where the origin lands, in pixels from the top left. */
  readonly x?: number;
  readonly y?: number;
  /** Radians, clockwise. */
  readonly rotation?: number;
  /** The size on screen before scaling: the source's, if left out. */
  readonly width?: number;
  readonly height?: number;
  readonly scale?: number;
  /** For one axis, in place of `scale`. */
  readonly scaleX?: number;
  readonly scaleY?: number;
}

/**
 * `deferred` draws in call order at `end`; `immediate` at each call; `texture` grouped by texture;
 * the other two by depth. Ties keep their call order.
 */
export type SpriteSort = 'deferred' | 'immediate' | 'texture' | 'backToFront' | 'frontToBack';

/** By default: deferred, `alphaBlend`, `linearClamp`, no depth test or culling, the frame's target. */
export interface BatchOptions extends Pick<RenderState, 'blend' | 'depth' | 'cull'> {
  /** Draws with this in place of the plain shader. It needs the `spriteEffects` module. */
  readonly effect?: Material;
  readonly sort?: SpriteSort;
  readonly sampler?: SamplerName | GPUSamplerDescriptor;
  /** A 4×4 matrix, as `wgpu-matrix` makes them, applied to every sprite. */
  readonly transform?: ArrayLike<number>;
  /** In the target's pixels; the transform does not move it. */
  readonly scissor?: Rectangle;
  readonly target?: DrawTarget;
  /** Clears the whole target first. */
  readonly clear?: Background;
}

/**
 * Draws textured quads. A batch is one draw call until it needs a ninth texture.
 *
 * @example
 * batch.begin({ sort: 'backToFront' });
 * batch.draw(ship, { x: 100, y: 80, rotation: heading, originX: 16, originY: 16 });
 * batch.end();
 */
export interface SpriteBatch {
  begin(options?: BatchOptions): void;
  /** `options` is read at once and not kept, so one object may serve every call. */
  draw(texture: Texture, options?: SpriteOptions): void;
  end(): void;
}

export const SpriteBatch = token<SpriteBatch>('SpriteBatch');

/**
 * How a scene's `Sprite` components are batched; they are sorted back to front unless it says
 * otherwise. Change it as the game runs (`transform` is a camera), or bind another in a scene.
 */
export type SpriteView = { -readonly [Key in keyof BatchOptions]: BatchOptions[Key] };

export const SpriteView = token<SpriteView>('SpriteView');
