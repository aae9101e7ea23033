import { MortiseError } from '../../errors/mortise-error.js';
import type { ParticleDescription } from '../../interfaces/particle-description.js';
import type { Random } from '../../interfaces/random.js';
import type { Streams } from '../../interfaces/streams.js';
import { Fields } from './fields.js';
import { readForces } from './forces.js';
import type { ParticleEffects } from './particle-effects.js';
import { PoolTable } from './pool-table.js';
import { Pool, SEEDS } from './pool.js';
import { readRecipe } from './read-recipe.js';
import type { ParticleSpace } from './spaces.js';

/** Finds a scene's pool for each description. It keeps none alive that its description has left. */
export class PoolCatalog {
  readonly #pools = new WeakMap<ParticleDescription, Pool>();
  readonly #random: Random;
  #made = 0;

  constructor(
    private readonly streams: Streams,
    private readonly effects: ParticleEffects,
    private readonly spaces: readonly ParticleSpace[],
    random: Random,
  ) {
    this.#random = random.fork();
  }

  get(description: ParticleDescription): Pool {
    return this.#pools.get(description) ?? this.#create(description, [], undefined);
  }

  #create(
    description: ParticleDescription,
    ancestors: readonly ParticleDescription[],
    inherited: ParticleSpace | undefined,
  ): Pool {
    const name = (description as ParticleDescription | undefined)?.name;
    const fields = new Fields(
      name === undefined ? 'particles' : `particles "${name}"`,
      description,
    );
    const fail = (problem: string): never => {
      throw new MortiseError('invalid-argument', `The ${fields.title} ${problem}.`);
    };
    if (ancestors.includes(description)) {
      fail('are among their own sub-emitters. Give each generation a description of its own');
    }
    const space = this.#spaceOf(fields, inherited);
    const recipe = readRecipe(fields, space);
    const table = new PoolTable(recipe, readForces(fields));
    const children = recipe.links.map(({ particles }) => {
      const child =
        this.#pools.get(particles) ?? this.#create(particles, [...ancestors, description], space);
      if (child.recipe.space === space) return child;
      return fail(`are ${space.name}, and their sub-emitter's are not. Give both the same space`);
    });
    const seed = this.#random.integer(0, SEEDS);
    const parts = { recipe, table, children, seed, rank: this.#made++ };
    const pool = new Pool(this.streams, this.effects, parts);
    this.#pools.set(description, pool);
    return pool;
  }

  #spaceOf(fields: Fields, inherited: ParticleSpace | undefined): ParticleSpace {
    const usual = inherited ?? this.spaces.find(({ flat }) => !flat) ?? this.spaces[0];
    const name = fields.choice('space', ['2d', '3d'], usual.name);
    const space = this.spaces.find((one) => one.name === name);
    if (space) return space;
    const problem = `The ${fields.title} are ${name}, which needs the ${name === '2d' ? 'particles2D' : 'particles'} module`;
    throw new MortiseError('unknown-name', `${problem}. Add it to your module's needs.`);
  }
}
