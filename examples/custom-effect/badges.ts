import { rgb, ShaderMaterial } from 'mortise';
import type { Clock, Frame, RenderPass, SpriteBatch, Texture } from 'mortise';
import { wgslEffect } from 'mortise/wgsl';
import wgsl from './dissolve.wgsl?raw';

const effect = wgslEffect({ name: 'dissolve', wgsl });

/** Two sprites over the 3D picture, which burn away and come back. */
export class Badges implements RenderPass {
  private readonly material = new ShaderMaterial(effect, { emberColor: rgb(0xfff0b0) });

  constructor(
    private readonly batch: SpriteBatch,
    private readonly clock: Clock,
    private readonly logo: Texture,
  ) {}

  draw({ target }: Frame): void {
    const { batch, logo, material } = this;
    const size = Math.min(target.width, target.height) * 0.3;
    material.set('burnt', 0.4 - 0.45 * Math.cos(this.clock.time * 0.8));
    batch.begin({ effect: material });
    batch.draw(logo, { width: size, height: size });
    batch.draw(logo, { x: target.width - size, width: size, height: size, flipX: true });
    batch.end();
  }
}
