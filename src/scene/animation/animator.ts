import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import type { ModelClip } from '../../formats/model/model.js';
import type { Entity } from '../../interfaces/entity.js';
import { checkOptionNames } from '../../errors/options.js';
import { AnimationLayer, type ClipChoice, type AnimationLayerOptions } from './animation-layer.js';
import type { PlayOptions } from './play-options.js';
import type { Playback } from './playback.js';
import type { Rig } from './rig.js';

/** Which node's travel an `Animator` takes out of its clips. */
export interface RootMotionOptions {
  /** The node whose travel is taken, or its name: usually the hips. */
  readonly node: Entity | string;
  /** Whether the animator's entity is moved by it. True if left out. */
  readonly moves?: boolean;
}

/**
 * A component that plays clips on a list of entities: the bones of a skin, or any others. A spawned
 * model with clips has one on its root. It needs the `animation` module, which `models` includes.
 *
 * @example
 * fox.get(Animator).play('Run', { fade: 0.3 });
 */
export class Animator {
  /** Scales the time of all its clips and fades. */
  speed = 1;
  /** From the bottom up. `play`, `blend` and `stop` act on the first. */
  layers: readonly AnimationLayer[] = [new AnimationLayer(this, {})];
  /** The names of the events that the latest update passed. */
  readonly events: string[] = [];
  /** How far root motion went in the latest update, in the space of the entity's parent. */
  readonly travel = new Float64Array(3);
  /** @internal */
  regrouped = false;
  /** @internal Made when it first plays. The nodes' poses then are taken as those at rest. */
  rig: Rig | undefined;
  #rootMotion: { readonly node: Entity; readonly moves: boolean } | undefined;

  /** @param nodes What the clips' tracks mean by their `node`. */
  constructor(
    readonly nodes: readonly Entity[],
    readonly clips: readonly ModelClip[] = [],
  ) {
    const stray = nodes.findIndex((node: Partial<Entity> | undefined) => !node?.getWorldMatrix);
    if (stray >= 0) {
      throw invalidArgument(`Node ${stray} of an Animator`, 'an entity', nodes[stray]);
    }
  }

  /** If set, that node's level travel is taken out of the pose, and becomes the entity's. */
  get rootMotion(): { readonly node: Entity; readonly moves: boolean } | undefined {
    return this.#rootMotion;
  }
  set rootMotion(options: RootMotionOptions | undefined) {
    if (options) checkOptionNames('rootMotion', options, ['node', 'moves']);
    this.#rootMotion = options && { node: this.#node(options.node), moves: options.moves ?? true };
  }

  play(clip: ClipChoice, options?: PlayOptions): Playback {
    return this.layers[0].play(clip, options);
  }

  blend(clip: ClipChoice, options?: PlayOptions): Playback {
    return this.layers[0].blend(clip, options);
  }

  stop(fade?: number): void {
    this.layers[0].stop(fade);
  }

  /** True in exactly one update for each time that an event is passed. */
  passed(event: string): boolean {
    return this.events.includes(event);
  }

  /**
   * @example
   * animator.addLayer({ mask: animator.mask('Spine') }).play('Wave');
   */
  addLayer(options: AnimationLayerOptions = {}): AnimationLayer {
    checkOptionNames('a layer', options, ['weight', 'additive', 'mask']);
    const { mask = this.nodes } = options;
    if (
      typeof mask !== 'object' ||
      mask.length !== this.nodes.length ||
      typeof options.mask?.[0] === 'string'
    ) {
      throw invalidArgument(
        "A layer's mask",
        'a number for each node, as animator.mask() gives',
        mask,
      );
    }
    const layer = new AnimationLayer(this, options);
    this.layers = [...this.layers, layer];
    return layer;
  }

  /** Any but the first. What only it moved goes back to rest. */
  removeLayer(layer: AnimationLayer): void {
    this.layers = this.layers.filter((one, at) => at === 0 || one !== layer);
    this.regrouped = true;
  }

  /** A mask of 1 for those nodes and all their descendants, and 0 for the rest. */
  mask(...roots: readonly (Entity | string)[]): Float32Array {
    const chosen = roots.flat().map((root) => this.#node(root));
    return Float32Array.from(this.nodes, (node) => {
      let next = node.alive ? node : undefined;
      while (next && !chosen.includes(next)) next = next.parent;
      return next ? 1 : 0;
    });
  }

  /** The clip of that name or index; an error that lists them if there is none. */
  clip(choice: ClipChoice): ModelClip {
    if ((choice as Partial<ModelClip> | undefined)?.tracks) return choice as ModelClip;
    const { clips } = this;
    for (let at = 0; at < clips.length; at++) {
      if (choice === at || choice === clips[at].name) return clips[at];
    }
    throw unknownName(
      'clip',
      typeof choice === 'object' ? 'with no tracks' : String(choice),
      clips.map(({ name }, at) => name || String(at)),
    );
  }

  #node(choice: Entity | string): Entity {
    const node = this.nodes.find((one) => one === choice || one.name === choice);
    if (node) return node;
    const name = typeof choice === 'object' ? choice.name : choice;
    throw unknownName(
      'node',
      name,
      this.nodes.map((one) => one.name),
    );
  }
}
