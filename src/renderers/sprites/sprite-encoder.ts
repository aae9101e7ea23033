import { invalidArgument } from '../../errors/mortise-error.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import type { Effect, Effects } from '../../interfaces/effects.js';
import type { Frame } from '../../interfaces/frame.js';
import type { Texture } from '../../interfaces/texture.js';
import { StreamBuffer } from '../stream-buffer.js';
import type { BatchState } from './batch-state.js';
import { INDICES_PER_QUAD, QuadIndices } from './quad-indices.js';
import { RegionTable } from './region-table.js';
import { spriteConstants, spriteEffect } from './sprite-effect.js';
import { SLOT_MASK, SLOTS, SPRITE_WORDS, STYLE_WORD } from './sprite-layout.js';
import { TextureGroups } from './texture-groups.js';

/** Holds sprite records, and turns them into as few draw calls as their textures allow. */
export class SpriteEncoder {
  readonly sprites: StreamBuffer;
  readonly table: StreamBuffer;
  readonly regions: RegionTable;
  private readonly effect: Effect;
  private readonly buffers: GpuResource<GPUBindGroup>;
  private readonly groups: TextureGroups;
  private readonly indices: QuadIndices;
  /** The textures of the draw call being gathered. */
  private readonly slots: Texture[] = [];

  constructor(
    device: Device,
    private readonly effects: Effects,
    private readonly frame: Frame,
  ) {
    this.sprites = new StreamBuffer(device, 'sprites');
    this.table = new StreamBuffer(device, 'sprite table');
    this.regions = new RegionTable(this.table);
    this.effect = effects.get(spriteEffect.name);
    this.groups = new TextureGroups(device, this.effect);
    this.indices = new QuadIndices(device);
    this.buffers = device.create('sprite buffers', (gpu, label) => {
      const entries = [this.sprites, this.table].map(({ resource }, binding) => ({
        binding,
        resource: { buffer: resource.current },
      }));
      return gpu.createBindGroup({ label, layout: this.effect.layout(0), entries });
    });
  }

  upload(): void {
    this.sprites.upload();
    this.table.upload();
  }

  /** Lets go of the batch's textures. */
  endBatch(): void {
    this.regions.end();
    (this.slots as unknown[]).fill(undefined);
  }

  rewind(): void {
    this.sprites.rewind();
    this.table.rewind();
  }

  /** Draws the records from offset `start` to the last. */
  encode(start: number, state: BatchState): void {
    const { sprites, regions, slots } = this;
    if (start === sprites.used || state.scissor.width <= 0 || state.scissor.height <= 0) return;
    sprites.commit();
    this.table.commit();
    if (regions.textureCount > SLOTS) return this.encodeInRuns(start, state);

    // With so few textures, the slot that each sprite was given as it was drawn holds.
    for (let slot = 0; slot < regions.textureCount; slot++)
      slots[slot] = regions.textures[slot] as Texture;
    this.draw(start, sprites.used, regions.textureCount, state);
  }

  /** Deals out slots in drawing order, and draws whenever they run out. */
  private encodeInRuns(start: number, state: BatchState): void {
    const { regions, slots } = this;
    const { ints, used } = this.sprites;
    let filled = 0;
    for (let at = start; at < used; at += SPRITE_WORDS) {
      const style = ints[at + STYLE_WORD];
      const texture = regions.textures[regions.textureIndexOf(style)] as Texture;
      let slot = 0;
      while (slot < filled && slots[slot] !== texture) slot++;
      if (slot === SLOTS) {
        this.draw(start, at, filled, state);
        start = at;
        slot = filled = 0;
      }
      if (slot === filled) slots[filled++] = texture;
      ints[at + STYLE_WORD] = (style & ~SLOT_MASK) | slot;
    }
    this.draw(start, used, filled, state);
  }

  private draw(start: number, end: number, textureCount: number, state: BatchState): void {
    const { slots } = this;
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
    state.constants = spriteConstants(textureCount > 1, this.regions.converts);

    const pass = this.frame.pass(target);
    pass.setPipeline(this.effect.pipeline(target, state));
    pass.setBindGroup(0, this.buffers.current);
    pass.setBindGroup(1, this.groups.get(slots, this.effects.sampler(state.sampler)));
    pass.setIndexBuffer(this.indices.bufferFor(quads), 'uint32');
    pass.setScissorRect(scissor.x, scissor.y, scissor.width, scissor.height);
    pass.drawIndexed(quads * INDICES_PER_QUAD, 1, 0, (start / SPRITE_WORDS) * 4, state.viewRow);
  }
}
