import { StateTree } from '../../effects/state-tree.js';
import type { StreamStage } from '../../hlsl/compiled-effect.js';
import type { Device } from '../../interfaces/device.js';
import type { Frame } from '../../interfaces/frame.js';
import { IdentityTree } from '../identity-tree.js';
import { mostWords } from './check-size.js';
import { KEPT_FOR } from './feeds.js';
import { GpuStream } from './gpu-stream.js';
import {
  mostVertices,
  outputOf,
  streamLayout,
  type Described,
  type Feed,
  type StreamLayout,
} from './stream-layout.js';

export interface Loan {
  /** One buffer, as a run takes it. */
  readonly targets: readonly [GpuStream];
  lent: boolean;
  idle: number;
}

/** Lends buffers for what a stage emits to be drawn. All come back at the submit. */
export class ScratchStreams {
  readonly #all: Loan[] = [];
  readonly #outputs = new IdentityTree<StateTree<Described>>();

  constructor(
    private readonly device: Device,
    private readonly frame: Frame,
  ) {
    frame.submitting.subscribe(() => this.#takeBack());
  }

  /** What the stage emits, given that source. */
  describe(stage: StreamStage, source: StreamLayout): Described {
    const primitives = outputOf(stage, source);
    const leaf = (this.#outputs.at(stage).value ??= new StateTree()).at(primitives);
    return (leaf.value ??= {
      title: 'the output of its stage',
      layout: streamLayout(stage.outputs, primitives),
    });
  }

  /** A buffer with room for all that the stage can emit. */
  borrow(stage: StreamStage, source: Feed): Loan {
    const { layout } = this.describe(stage, source.layout);
    const each = mostVertices(stage, source.layout) - layout.corners + 1;
    const needed = Math.max(source.capacity * each, 1);
    const all = this.#all;
    let at = 0;
    for (; at < all.length; at++) {
      const buffer = all[at].targets[0];
      const fits = buffer.capacity >= needed && buffer.capacity <= needed * 4;
      if (!all[at].lent && fits && buffer.layout === layout) break;
    }
    const loan = (all[at] ??= this.#create(layout, needed, source));
    loan.lent = true;
    loan.idle = 0;
    return loan;
  }

  /** Sizes are rounded up, so that a source whose size keeps changing needs few buffers. */
  #create(layout: StreamLayout, needed: number, { title }: Feed): Loan {
    const most = Math.floor(mostWords(this.device) / (layout.stride * layout.corners));
    const capacity = Math.max(Math.min(2 ** Math.ceil(Math.log2(needed)), most), needed);
    const label = `maxVertices for each primitive of ${title.replaceAll('"', "'")}`;
    const buffer = new GpuStream(this.device, this.frame, { label, layout, capacity });
    return { targets: [buffer], lent: false, idle: 0 };
  }

  #takeBack(): void {
    const all = this.#all;
    for (let at = all.length - 1; at >= 0; at--) {
      all[at].lent = false;
      if (++all[at].idle > KEPT_FOR) all.splice(at, 1)[0].targets[0].dispose();
    }
  }
}
