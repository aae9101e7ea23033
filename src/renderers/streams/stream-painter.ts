import type { Effect } from '../../interfaces/effects.js';
import { RECORD_WORDS } from '../../scene/meshes/object-records.js';
import { bindGroup, type BindGroup } from '../bind-group.js';
import { UNIFORM_ALIGNMENT, type FrameData } from '../frame-data.js';
import { IdentityTree } from '../identity-tree.js';
import type { MaterialBinder } from '../materials/material-binder.js';
import type { MeshPassState } from '../meshes/mesh-encoder.js';
import { VIEW_WORDS } from '../meshes/view.js';
import type { StreamDraw } from './draw-planner.js';
import type { Feeds } from './feeds.js';
import type { Feed } from './stream-layout.js';
import { drawOffset } from './stream-state.js';

/** Records the commands of a draw that has been planned. */
export class StreamPainter {
  readonly #groups = new IdentityTree<BindGroup>();
  readonly #offsets = [0, 0];

  constructor(
    private readonly feeds: Feeds,
    private readonly binder: MaterialBinder,
    private readonly data: FrameData,
  ) {}

  draw(draw: StreamDraw, { pass, view, lights }: MeshPassState): void {
    const { material } = draw;
    const { passes } = material;
    const object = this.data.reserve(RECORD_WORDS, UNIFORM_ALIGNMENT);
    this.data.ints.set(draw.record, object);
    const captured = this.binder.capture(material);
    this.#offsets[0] = view.offsets[0];
    this.#offsets[1] = object * 4;
    for (let at = 0; at < passes.length; at++) {
      const look = draw.looks[at];
      if (!look) continue;
      const loan = draw.loans[at];
      const feed = loan ? loan.targets[0] : this.feeds.of(draw.source);
      const { linked } = look.program;
      const state = look.states[view.output][draw.mirrored ? 1 : 0];
      look.program.apply(pass, view.target, state);
      const leaf = this.#groups.at(linked).at(feed.data);
      pass.setBindGroup(0, (leaf.value ??= this.#group(linked, feed)).current, this.#offsets);
      if (look.lit) lights?.bind(pass, linked);
      else this.binder.bindEmpty(pass, linked, 1);
      this.binder.bind(pass, look.program, material, captured);
      const each = passes[at].expand ?? feed.layout.corners;
      if (feed.state) pass.drawIndirect(feed.state.current, drawOffset(each));
      else if (feed.capacity > 0) pass.draw(feed.capacity * each);
      if (loan) loan.lent = false;
    }
  }

  #group(linked: Effect, { data }: Feed): BindGroup {
    const buffer = this.data.resource;
    return bindGroup(this.binder.device, linked, 0, [
      { buffer, size: VIEW_WORDS * 4 },
      { buffer, size: RECORD_WORDS * 4 },
      { buffer: data },
    ]);
  }
}
