import type { GraphNode } from '../wiring/service-graph.js';

/** What one frame cost. Work done between frames counts towards the next. */
export interface FrameSample {
  /** Milliseconds since the frame before began; 0 for the first. */
  readonly interval: number;
  /** Milliseconds spent updating and drawing, on the CPU. */
  readonly cpu: number;
  readonly draws: number;
  readonly dispatches: number;
  readonly passes: number;
  /** Writes to buffers and textures, and their size. */
  readonly uploads: number;
  readonly uploadBytes: number;
}

/** The GPU's time for one pass. */
export interface PassTiming {
  readonly label: string;
  readonly milliseconds: number;
}

/** The buffers or textures that share a label and a shape. */
export interface MemoryUse {
  readonly label: string;
  /** "buffer", or a texture's size and format. */
  readonly shape: string;
  readonly count: number;
  readonly bytes: number;
}

/** A line of the entity tree. */
export interface EntityRow {
  readonly id: number;
  readonly name: string;
  readonly depth: number;
  readonly children: number;
  readonly expanded: boolean;
  readonly selected: boolean;
}

/** One value: a whole field, or a part of one such as its `x`. */
export interface FieldValue {
  /** What `edit` knows it by. */
  readonly key: string;
  readonly type: 'number' | 'string' | 'boolean' | 'read-only';
  readonly text: string;
}

/** The transform, or one component. */
export interface FieldGroup {
  readonly title: string;
  readonly fields: readonly { readonly name: string; readonly values: readonly FieldValue[] }[];
}

/** One service of the graph, as the inspector lists it. */
export interface ServiceRow extends GraphNode {
  /** The ids of the services that are given this one. */
  readonly neededBy: readonly number[];
}

/** A running game as plain data: all that the overlay shows and does. `inspect` gives one. */
export interface Inspector {
  /** Whether the overlay shows. Frames are measured only while this is true. */
  open: boolean;
  /** The `Clock`'s. */
  paused: boolean;
  /** Pauses, and runs one update. */
  step(): void;

  /** The latest 120 frames since it was opened, oldest first. */
  frames(): FrameSample[];
  /** The passes of a recent frame; undefined if the GPU lacks `timestamp-query`. */
  timings(): readonly PassTiming[] | undefined;
  /** Largest first. */
  memory(): MemoryUse[];
  /** The engine's services, and those of the current scene. */
  services(): ServiceRow[];

  /** The lines of the tree that are not folded away; or every entity whose name has `filter`. */
  entities(filter?: string): EntityRow[];
  expand(id: number, expanded: boolean): void;
  select(id: number): void;
  /** The values of the selected entity; none once it has gone. */
  fields(): FieldGroup[];
  /** Sets one of them from its text. A value that does not fit is an error. */
  edit(key: string, text: string): void;

  /** Whether the game has the `recording` module. */
  readonly canSaveReplay: boolean;
  /** The text of a replay file. */
  saveReplay(): string;

  /** Removes the overlay. Disposing the engine does so too. */
  dispose(): void;
}
