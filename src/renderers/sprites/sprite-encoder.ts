import { samplerState } from '../../effects/common-states.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import type { Effect, Effects } from '../../interfaces/effects.js';
import type { Frame } from '../../interfaces/frame.js';
import type { SamplerName } from '../../interfaces/render-state.js';
import type { Texture } from '../../interfaces/texture.js';
import { StreamBuffer } from '../stream-buffer.js';
import { BatchState } from './batch-state.js';
import { INDICES_PER_QUAD, QuadIndices } from './quad-indices.js';
import { SpriteStyles } from './sprite-styles.js';
import { spriteConstants, spriteEffect } from './sprite-effect.js';
import { SLOT_MASK, SLOTS, SPRITE_WORDS, STYLE_WORD, VIEW_WORDS } from './sprite-layout.js';
import type { SpriteShading } from './sprite-shading.js';
import { TextureGroups } from './texture-groups.js';

/** Holds sprite records, and turns them into as few draw calls as their textures allow. */
export class SpriteEncoder {
  readonly poses: StreamBuffer;
  readonly details: StreamBuffer;
  readonly table: StreamBuffer;
  readonly styles: SpriteStyles;
  readonly state: BatchState;
  /** The offset of the first record that has not been encoded. */
  start = 0;
  readonly #streams: readonly StreamBuffer[];
  readonly #effect: Effect;
  readonly #buffers: GpuResource<GPUBindGroup>;
  readonly #groups: TextureGroups;
  readonly #indices: QuadIndices;
  /** The textures of the draw call being gathered. The first also fills the spare slots. */
  readonly slots: Texture[] = [];
  readonly #topLevelSamplers: Partial<Record<SamplerName, GpuResource<GPUSampler>>> = {};
  #submitted = true;

  constructor(
    device: Device,
    private readonly effects: Effects,
    private readonly frame: Frame,
    private readonly shading: SpriteShading,
  ) {
    this.poses = new StreamBuffer(device, 'sprite poses');
    this.details = new StreamBuffer(device, 'sprite details');
    this.table = new StreamBuffer(device, 'sprite table');
    this.#streams = [this.poses, this.details, this.table];
    this.styles = new SpriteStyles(this.poses, this.details, this.table);
    this.state = new BatchState(this.table);
    this.#effect = effects.get(spriteEffect.name);
    this.#groups = new TextureGroups(device, this.#effect);
    this.#indices = new QuadIndices(device);
    this.#buffers = device.create('sprite buffers', (gpu, label) => {
      const whole = this.#streams.map(({ resource }) => ({ buffer: resource.current }));
      const view = { buffer: this.table.resource.current, size: VIEW_WORDS * 4 };
      const entries = [...whole, view].map((resource, binding) => ({ binding, resource }));
      return gpu.createBindGroup({ label, layout: this.#effect.layout(0), entries });
    });
    frame.submitting.subscribe(() => {
      for (const stream of this.#streams) stream.upload();
      this.#submitted = true;
    });
  }

  /** Lets go of the batch's textures. */
  endBatch(): void {
    this.styles.end();
    this.state.shader = spriteEffect;
    (this.slots as unknown[]).fill(undefined);
  }

  /** Reuses the buffers, unless commands that read them are still to be submitted. */
  rewind(): void {
    if (this.#submitted) for (const stream of this.#streams) stream.rewind();
  }

  /** Draws the records that have not been drawn. */
  flush(): void {
    const { poses, styles, slots, start, state } = this;
    this.start = poses.used;
    if (start === poses.used || state.scissor.width <= 0 || state.scissor.height <= 0) return;
    for (const stream of this.#streams) stream.commit();
    this.#submitted = false;
    if (styles.textures.count > SLOTS) return this.#encodeInRuns(start);

    // With so few textures, the slot that each sprite was given as it was drawn holds.
    for (let slot = 0; slot < styles.textures.count; slot++) slots[slot] = styles.textures.at(slot);
    this.#draw(start, poses.used, styles.textures.count);
  }

  /** Deals out slots in drawing order, and draws whenever they run out. */
  #encodeInRuns(start: number): void {
    const { styles, slots } = this;
    const { ints, used } = this.poses;
    let filled = 0;
    for (let at = start; at < used; at += SPRITE_WORDS) {
      const style = ints[at + STYLE_WORD];
      const index = styles.textureIndexOf(style);
      if (index < 0) continue;
      const texture = styles.textures.at(index);
      let slot = 0;
      while (slot < filled && slots[slot] !== texture) slot++;
      if (slot === SLOTS) {
        this.#draw(start, at, filled);
        start = at;
        slot = filled = 0;
      }
      if (slot === filled) slots[filled++] = texture;
      ints[at + STYLE_WORD] = (style & ~SLOT_MASK) | slot;
    }
    this.#draw(start, used, filled);
  }

  #draw(start: number, end: number, textureCount: number): void {
    const { slots, state } = this;
    const { target, scissor } = state;
    for (let slot = textureCount; slot < SLOTS; slot++) slots[slot] = slots[0];
    if ((slots as unknown[]).includes(target)) {
      throw invalidArgument(
        "A sprite's texture",
        'other than the target it is drawn to',
        `"${target.label}"`,
      );
    }
    const quads = (end - start) / SPRITE_WORDS;
    // With one level, and one filter for large and small, how small a sprite is makes no difference.
    const { sampler } = state;
    const minifies =
      slots.some(hasMips) || typeof sampler === 'object' || sampler.startsWith('anisotropic');
    state.constants = spriteConstants(textureCount > 1, this.styles.converts, minifies);

    const pass = this.frame.pass(target);
    pass.setBindGroup(0, this.#buffers.current, state.viewOffsets);
    pass.setBindGroup(
      1,
      this.#groups.get(
        slots,
        minifies ? this.effects.sampler(sampler) : this.#topLevelSampler(sampler),
      ),
    );
    pass.setIndexBuffer(this.#indices.bufferFor(quads), 'uint32');
    pass.setScissorRect(scissor.x, scissor.y, scissor.width, scissor.height);
    for (let index = 0; this.shading.apply(pass, state, index); index++) {
      pass.drawIndexed(quads * INDICES_PER_QUAD, 1, 0, (start / SPRITE_WORDS) * 4);
    }
  }

  /** The same sampler, less the blend between mips, which a software GPU pays for even with one. */
  #topLevelSampler(name: SamplerName): GpuResource<GPUSampler> {
    return (this.#topLevelSamplers[name] ??= this.effects.sampler({
      ...samplerState(name),
      mipmapFilter: 'nearest',
    }));
  }
}

function hasMips({ levels }: Texture): boolean {
  return levels > 1;
}
