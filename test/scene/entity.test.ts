import fc from 'fast-check';
import { World } from 'mortise';
import { describe, expect, it, vi } from 'vitest';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';

class Health {}
class BossHealth extends Health {}
class Armour {}

const newWorld = async () => (await onMock()).engine.get(World);
const namesIn = (query) => [...query].map(([entity]) => entity.name);

describe('components', () => {
  it('are found by their class or a base of it', async () => {
    const entity = (await newWorld()).create('boss');
    const health = entity.add(new BossHealth());
    expect(entity.get(Health)).toBe(health);
    expect(entity.find(Armour)).toBeUndefined();
    expect(() => entity.get(Armour)).toThrow(
      failure('unknown-name', /boss#1.*"Armour".*BossHealth/),
    );
  });

  it('are objects, one of each class', async () => {
    const entity = (await newWorld()).create();
    entity.add(new Health());
    entity.add({});
    entity.add({});
    expect(() => entity.add(new Health())).toThrow(
      failure('duplicate-name', 'already has a Health'),
    );
    expect(() => entity.get(undefined)).toThrow(failure('invalid-argument', 'a class'));
    expect(() => entity.add(Armour as never)).toThrow(failure('invalid-argument', 'an object'));
  });

  it('are disposed once when removed', async () => {
    const entity = (await newWorld()).create();
    const { dispose } = entity.add(Object.assign(new Health(), { dispose: vi.fn() }));
    entity.remove(Health);
    entity.remove(Health);
    entity.destroy();
    expect(dispose).toHaveBeenCalledOnce();
  });
});

describe('a stale handle', () => {
  it('throws rather than touch the entity that took its place', async () => {
    const world = await newWorld();
    const old = world.create('ghost');
    const { position, rotation, scale } = old;
    position.set(1, 2, 3);
    old.destroy();
    old.destroy();
    const heir = world.create();

    const uses = [
      ...[
        () => (position.x = 9),
        () => position.y,
        () => scale.set(9, 9),
        () => rotation.set(1, 0, 0, 0),
      ],
      ...[
        () => old.position,
        () => (old.angle = 1),
        () => old.parent,
        () => old.children,
        () => (heir.parent = old),
      ],
      ...[
        () => old.add({}),
        () => old.find(Health),
        () => old.remove(Health),
        () => old.getWorldMatrix(new Float32Array(16)),
      ],
    ];
    for (const use of uses) expect(use).toThrow(failure('stale-entity', 'ghost#1'));
    expect([old.alive, heir.alive, world.size]).toEqual([false, true, 1]);
    expect([heir.id, heir.position.x, heir.scale.x, heir.angle]).toEqual([2, 0, 1, 0]);
  });
});

describe('queries', () => {
  it('hold just the entities that match, through any series of changes', async () => {
    const change = fc.tuple(
      fc.constantFrom('create', 'create', 'destroy', 'toggle', 'toggle'),
      fc.nat(),
      fc.constantFrom(Health, Armour),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 40, maxLength: 120 }), async (changes) => {
        const world = await newWorld();
        const kinds = [[], [Health], [Health, Armour]];
        const early = kinds.map((types) => world.query(...types));
        const living = [];
        for (const [kind, choice, Type] of changes) {
          const entity = living[choice % living.length];
          if (kind === 'create') living.push(world.create(`e${changes.length}-${choice}`));
          else if (entity && kind === 'destroy') {
            living.splice(choice % living.length, 1)[0].destroy();
          } else if (entity?.find(Type)) entity.remove(Type);
          else entity?.add(new Type());
        }
        for (const [types, query] of [
          ...kinds.map((types, at) => [types, early[at]]),
          [[Armour], world.query(Armour)],
        ]) {
          const matching = living.filter((entity) => types.every((type) => entity.find(type)));
          expect([...query].map(([entity]) => entity.id).sort()).toEqual(
            matching.map(({ id }) => id).sort(),
          );
          expect(query.size).toBe(matching.length);
        }
      }),
      { numRuns: 30 },
    );
  });

  it('give the components in the order asked, and are the same object each time', async () => {
    const world = await newWorld();
    const entity = world.create();
    const [health, armour] = [entity.add(new Health()), entity.add(new Armour())];
    const visit = vi.fn();
    world.query(Armour, Health).forEach(visit);
    expect(visit.mock.calls).toEqual([[entity, armour, health]]);
    expect(world.query(Armour, Health)).toBe(world.query(Armour, Health));
  });

  it('hand forEach the right components, however many', async () => {
    const world = await newWorld();
    const types = Array.from({ length: 5 }, () => class {});
    const rows = [0, 1, 2]
      .map(() => world.create())
      .map((entity) => [entity, ...types.map((Type) => entity.add(new Type()))]);
    for (let width = 0; width <= types.length; width++) {
      const seen = [];
      world.query(...types.slice(0, width)).forEach((...row) => seen.push(...row));
      const expected = rows.flatMap((row) => row.slice(0, width + 1));
      expect(seen.map((one) => expected.indexOf(one))).toEqual([...expected.keys()]);
    }
  });

  it.each([
    ['forEach', (query, visit) => query.forEach(visit)],
    ['for...of', (query, visit) => Array.from(query, ([entity]) => visit(entity))],
  ])('skip what is destroyed or created during %s, and keep their order', async (_, loop) => {
    const world = await newWorld();
    const all = [...'abcdef'].map((name) => world.create(name));
    const seen = [];
    loop(world.query(), (entity) => {
      seen.push(entity.name);
      if (entity.name === 'a') for (const doomed of [0, 1, 2, 4]) all[doomed].destroy();
      else world.create(entity.name.toUpperCase());
    });
    expect(seen).toEqual(['a', 'd', 'f']);
    expect([world.query().first.name, world.query(Health).first]).toEqual(['d', undefined]);
    expect(namesIn(world.query())).toEqual(['d', 'f', 'D', 'F']);
  });
});
