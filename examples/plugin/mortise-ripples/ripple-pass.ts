import { BufferUsage } from 'mortise';
import type { Device, Effect, Effects, Frame, GpuResource, RenderPass, Surface } from 'mortise';
import { HEADER_FLOATS, RIPPLE_FLOATS, rippleEffect } from './ripple-effect.js';
import type { Ripples } from './ripples.js';
import { amplitudeOf, MOST_RIPPLES, radiusOf } from './wave.js';

/** It holds `GpuResource`s, never WebGPU's own objects, and so needs no code for device loss. */
export class RipplePass implements RenderPass {
  readonly order = -1;
  private readonly water = new Float32Array(HEADER_FLOATS + MOST_RIPPLES * RIPPLE_FLOATS);
  private readonly effect: Effect;
  private readonly uniforms: GpuResource<GPUBuffer>;
  private readonly bindings: GpuResource<GPUBindGroup>;

  constructor(
    private readonly device: Device,
    effects: Effects,
    private readonly surface: Surface,
    private readonly ripples: Ripples,
  ) {
    const usage = BufferUsage.UNIFORM | BufferUsage.COPY_DST;
    this.effect = effects.get(rippleEffect.name);
    this.uniforms = device.create('ripples', (gpu, label) =>
      gpu.createBuffer({ label, size: this.water.byteLength, usage }),
    );
    this.bindings = device.create('ripples', (gpu, label) =>
      gpu.createBindGroup({
        label,
        layout: this.effect.layout(0),
        entries: [{ binding: 0, resource: { buffer: this.uniforms.current } }],
      }),
    );
  }

  draw(frame: Frame): void {
    if (this.ripples.active.length === 0) return;
    this.upload();
    const pass = frame.pass();
    pass.setPipeline(this.effect.pipeline(frame.target));
    pass.setBindGroup(0, this.bindings.current);
    pass.draw(3);
  }

  dispose(): void {
    this.bindings.dispose();
    this.uniforms.dispose();
  }

  private upload(): void {
    const { water } = this;
    const { active } = this.ripples;
    water[0] = active.length;
    water[1] = this.surface.pixelRatio;
    let at = HEADER_FLOATS;
    for (const ripple of active) {
      water[at] = ripple.x;
      water[at + 1] = ripple.y;
      water[at + 2] = radiusOf(ripple);
      water[at + 3] = amplitudeOf(ripple);
      water[at + 4] = (ripple.color >> 16) / 0xff;
      water[at + 5] = ((ripple.color >> 8) & 0xff) / 0xff;
      water[at + 6] = (ripple.color & 0xff) / 0xff;
      at += RIPPLE_FLOATS;
    }
    this.device.gpu.queue.writeBuffer(this.uniforms.current, 0, water, 0, at);
  }
}
