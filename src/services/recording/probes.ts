import type { Entity } from '../../interfaces/entity.js';
import type { StateHash, StateProbe } from '../../interfaces/recorder.js';
import type { Scenes } from '../../interfaces/scenes.js';
import type { Query, World } from '../../interfaces/world.js';

/** Which scene is running, and how many entities it has. */
export class SceneProbe implements StateProbe {
  readonly name = 'scene';

  constructor(
    private readonly scenes: Scenes,
    private readonly world: World,
  ) {}

  hash(state: StateHash): void {
    state.text(this.scenes.current ?? '');
    state.number(this.world.size);
  }
}

/** The local transform and the parent of every entity. */
export class TransformProbe implements StateProbe {
  readonly name = 'transforms';
  readonly #entities: Query<[]>;
  readonly #values = new Float64Array(11);
  #state: StateHash | undefined;

  constructor(world: World) {
    this.#entities = world.query();
  }

  hash(state: StateHash): void {
    this.#state = state;
    this.#entities.forEach(this.#hashEntity);
  }

  readonly #hashEntity = ({ position, rotation, scale, parent }: Entity): void => {
    const values = this.#values;
    values[0] = position.x;
    values[1] = position.y;
    values[2] = position.z;
    values[3] = rotation.x;
    values[4] = rotation.y;
    values[5] = rotation.z;
    values[6] = rotation.w;
    values[7] = scale.x;
    values[8] = scale.y;
    values[9] = scale.z;
    values[10] = parent?.id ?? 0;
    this.#state?.numbers(values);
  };
}
