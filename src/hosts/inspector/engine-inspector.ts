import { MortiseError } from '../../errors/mortise-error.js';
import { Clock } from '../../interfaces/clock.js';
import type { Engine } from '../../interfaces/engine.js';
import type {
  EntityRow,
  FieldGroup,
  FrameSample,
  Inspector,
  MemoryUse,
  PassTiming,
  ServiceRow,
} from '../../interfaces/inspector.js';
import { Recorder } from '../../interfaces/recorder.js';
import { Scenes } from '../../interfaces/scenes.js';
import { World } from '../../interfaces/world.js';
import { nameOf } from '../../wiring/token.js';
import { EntityFields } from './entity-fields.js';
import { EntityTree } from './entity-tree.js';
import { FrameMeter } from './frame-meter.js';
import { MemoryLedger } from './memory-ledger.js';

export interface InspectorView {
  show(open: boolean): void;
  dispose(): void;
}

export class EngineInspector implements Inspector {
  view: InspectorView | undefined;
  readonly canSaveReplay: boolean;
  readonly #clock: Clock;
  readonly #meter: FrameMeter;
  readonly #tree: EntityTree;
  readonly #fields = new EntityFields();
  #disposed = false;

  constructor(private readonly engine: Engine) {
    this.#clock = engine.get(Clock);
    this.#meter = engine.get(FrameMeter);
    this.#tree = new EntityTree(() => engine.get(World));
    this.canSaveReplay = engine.graph.nodes.some(({ name }) => name === nameOf(Recorder));
  }

  get open(): boolean {
    return !this.#disposed && this.#meter.running;
  }

  set open(open: boolean) {
    if (this.#disposed || open === this.open) return;
    if (open) this.#meter.start();
    else this.#meter.stop();
    this.view?.show(open);
  }

  get paused(): boolean {
    return this.#clock.paused;
  }

  set paused(paused: boolean) {
    this.#clock.paused = paused;
  }

  step(): void {
    const clock = this.#clock;
    const { timeScale } = clock;
    Object.assign(clock, { paused: false, timeScale: 1 });
    try {
      this.engine.step();
    } finally {
      clock.paused = true;
      // Unless the game has just chosen another.
      if (clock.timeScale === 1) clock.timeScale = timeScale;
    }
  }

  frames(): FrameSample[] {
    return [...this.#meter.samples];
  }

  timings(): readonly PassTiming[] | undefined {
    return this.#meter.timings;
  }

  memory(): MemoryUse[] {
    return this.engine.get(MemoryLedger).uses();
  }

  services(): ServiceRow[] {
    const { current } = this.engine.get(Scenes);
    const nodes = this.engine.graph.nodes.filter(({ scene = current }) => scene === current);
    return nodes.map((node) => ({
      ...node,
      neededBy: nodes.filter(({ needs }) => needs.includes(node.id)).map(({ id }) => id),
    }));
  }

  entities(filter = ''): EntityRow[] {
    return this.#tree.rows(filter);
  }

  expand(id: number, expanded: boolean): void {
    this.#tree.expand(id, expanded);
  }

  select(id: number): void {
    this.#tree.select(id);
  }

  fields(): FieldGroup[] {
    return this.#fields.read(this.#tree.selected);
  }

  edit(key: string, text: string): void {
    this.#fields.edit(this.#tree.selected, key, text);
  }

  saveReplay(): string {
    if (this.canSaveReplay) return this.engine.get(Recorder).save();
    throw new MortiseError('wiring', "To save replays, add recording to createEngine's modules.");
  }

  dispose(): void {
    this.open = false;
    this.#disposed = true;
    this.view?.dispose();
    this.view = undefined;
  }
}
