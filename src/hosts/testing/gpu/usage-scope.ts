import { isWritable } from './binding-slot.js';
import { fail } from './misuse.js';
import type { MockBindGroup } from './mock-bind-group.js';
import type { MockBuffer } from './mock-buffer.js';
import type { MockTextureView } from './mock-texture-view.js';
import type { MockTexture } from './mock-texture.js';
import type { Aspect } from './texture-formats.js';

type Use = 'read' | 'written as storage' | 'attached';

interface ViewUse {
  readonly view: MockTextureView;
  readonly aspect: Aspect;
  readonly use: Use;
}

/** One render pass or one dispatch, within which nothing may be both written and read. */
export class UsageScope {
  readonly #groups = new Set<MockBindGroup>();
  readonly #buffers = new Map<MockBuffer, Use>();
  readonly #textures = new Map<MockTexture, ViewUse[]>();

  addGroup(group: MockBindGroup): void {
    if (this.#groups.has(group)) return;
    this.#groups.add(group);
    for (const { buffer, slot } of group.buffers) {
      this.addBuffer(buffer, isWritable(slot) ? 'written as storage' : 'read');
    }
    for (const { view, slot } of group.views) {
      this.addView(view, view.aspects[0], isWritable(slot) ? 'written as storage' : 'read');
    }
  }

  addBuffer(buffer: MockBuffer, use: Use): void {
    const earlier = this.#buffers.get(buffer) ?? use;
    if (earlier !== use) fail(`${buffer.title} is both ${earlier} and ${use}`);
    this.#buffers.set(buffer, use);
  }

  addView(view: MockTextureView, aspect: Aspect, use: Use): void {
    const uses = this.#textures.get(view.texture) ?? [];
    const clash = uses.find(
      (other) => other.use !== use && other.aspect === aspect && other.view.overlaps(view),
    );
    if (clash) fail(`${view.texture.title} is both ${clash.use} and ${use}`);
    uses.push({ view, aspect, use });
    this.#textures.set(view.texture, uses);
  }
}
