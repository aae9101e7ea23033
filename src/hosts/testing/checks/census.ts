import { Device } from '../../../interfaces/device.js';
import type { Engine } from '../../../interfaces/engine.js';
import { Frame } from '../../../interfaces/frame.js';
import type { Signal } from '../../../interfaces/signal.js';
import { Surface } from '../../../interfaces/surface.js';
import { TextureCache } from '../../../interfaces/texture-cache.js';
import { World } from '../../../interfaces/world.js';
import { intercept } from '../../shared/intercept.js';
import type { TestHost } from '../test-host.js';

/** Counts what a game holds, each kind by a description fit for a message. */
export class Census {
  /** Subscriptions made since the census began, and not ended. */
  private readonly listeners = new Map<string, number>();
  private readonly stops: (() => void)[];

  constructor(
    private readonly engine: Engine,
    private readonly host: TestHost | undefined,
    signals: Readonly<Record<string, Signal>>,
  ) {
    const frame = engine.get(Frame);
    this.stops = Object.entries({
      'device.changed': engine.get(Device).changed,
      'surface.resized': engine.get(Surface).resized,
      'frame.submitting': frame.submitting,
      'frame.betweenPasses': frame.betweenPasses,
      ...signals,
    }).map(([name, signal]) => this.watch(`listeners of ${name}`, signal));
  }

  take(): Map<string, number> {
    const { engine, host } = this;
    const counts = new Map(this.listeners);
    const resources = engine.get(Device).resources();
    for (const { kind, label } of resources) {
      const what = `GPU ${kind === 'other' ? 'object' : kind}s`;
      // The totals catch resources that each have a label of their own.
      add(counts, what);
      add(counts, `${what} "${label}"`);
    }
    const textures = engine.get(TextureCache);
    for (let index = 0; index < textures.count; index++) {
      const texture = textures.at(index);
      add(counts, `references to texture "${texture.label}"`, textures.references(texture));
    }
    const world = engine.get(World);
    add(counts, 'entities', world.size);
    world.query().forEach(({ name }) => add(counts, `entities "${name}"`));
    if (host) {
      const { buffers, textures, listeners } = host.gpu.live;
      add(counts, 'buffers not made by Device.create', buffers - (counts.get('GPU buffers') ?? 0));
      add(
        counts,
        'textures not made by Device.create',
        textures - (counts.get('GPU textures') ?? 0),
      );
      add(counts, 'listeners of the GPUDevice', listeners);
      // The others end by themselves, and may well overlap from one round to the next.
      for (const { name, loop } of host.audio.playing) {
        if (loop) add(counts, `looping voices "${name}"`);
      }
    }
    return counts;
  }

  stop(): void {
    for (const stop of this.stops.toReversed()) stop();
  }

  private watch(what: string, signal: Signal): () => void {
    return intercept(signal, 'subscribe', (subscribe) => (listener) => {
      const end = subscribe(listener);
      let held = 1;
      add(this.listeners, what);
      return () => {
        add(this.listeners, what, -held);
        held = 0;
        end();
      };
    });
  }
}

function add(counts: Map<string, number>, what: string, amount = 1): void {
  counts.set(what, (counts.get(what) ?? 0) + amount);
}
