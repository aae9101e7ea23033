import fc from 'fast-check';
import { World } from 'mortise';
import { describe, expect, it } from 'vitest';
import { mat4d, quatd, vec3d } from 'wgpu-matrix';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';
import { difference } from '../support/pictures.js';

const newWorld = async () => (await onMock()).engine.get(World);
const matrixOf = (entity) => entity.getWorldMatrix(new Float32Array(16));

describe('transforms', () => {
  it('agree with wgpu-matrix after any series of moves, reparentings and reads', async () => {
    const world = await newWorld();
    const number = fc.double({ min: -1.2, max: 1.2, noNaN: true });
    const index = fc.nat(5);
    const change = fc.record({
      kind: fc.constantFrom('x', 'move', 'scale', 'turn', 'parent', 'root', 'read'),
      who: index,
      other: index,
      xyz: fc.tuple(number, number, number),
    });

    fc.assert(
      fc.property(fc.array(change, { minLength: 30, maxLength: 60 }), (changes) => {
        const all = Array.from({ length: 6 }, () => ({
          entity: world.create(),
          position: [0, 0, 0],
          scale: [1, 1, 1],
          rotation: quatd.identity(),
          parent: undefined,
        }));
        const expected = (one) => {
          const local = mat4d.scale(
            mat4d.multiply(mat4d.translation(one.position), mat4d.fromQuat(one.rotation)),
            one.scale,
          );
          return one.parent ? mat4d.multiply(expected(one.parent), local) : local;
        };
        const within = (one, root) => one && (one === root || within(one.parent, root));
        const check = (one) =>
          expect(difference(matrixOf(one.entity), expected(one))).toBeLessThan(1e-4);

        for (const { kind, who, other, xyz } of changes) {
          const one = all[who];
          if (kind === 'x') one.entity.position.x = one.position[0] = xyz[0];
          if (kind === 'move') {
            one.entity.position.set(...((one.position = [...xyz]) as typeof xyz));
          }
          if (kind === 'scale') one.entity.scale.set(...(one.scale = xyz));
          if (kind === 'turn') {
            one.entity.rotation.setAxisAngle({ x: xyz[0], y: xyz[1], z: 2 }, xyz[2] * 3);
            one.rotation = quatd.fromAxisAngle(vec3d.normalize([xyz[0], xyz[1], 2]), xyz[2] * 3);
          }
          if (kind === 'parent' && !within(all[other], one)) {
            one.entity.parent = (one.parent = all[other]).entity;
          }
          if (kind === 'root') one.entity.parent = one.parent = undefined;
          if (kind === 'read') check(one);
        }
        all.forEach(check);
        for (const { entity } of all) entity.destroy();
      }),
    );
  });

  it('read back exactly, and go on working after the store has grown', async () => {
    const world = await newWorld();
    const { position } = world.create();
    position.set(0.1, 10_000.000001, 3).set(0.2, position.y);
    for (let count = 0; count < 1000; count++) world.create();
    position.x += 0.1;
    expect(JSON.parse(JSON.stringify(position))).toEqual({ x: 0.2 + 0.1, y: 10_000.000001, z: 3 });
    expect(world.create().position.copy(position).y).toBe(10_000.000001);
  });

  it('are saved with toJSON, and refuse to copy a spread', async () => {
    const { position, rotation } = (await newWorld()).create();
    const saved = position.set(1, 2, 3).toJSON();
    expect(position.copy({ x: 7, y: 8 }).toJSON()).toEqual({ x: 7, y: 8, z: 3 });
    expect(() => position.copy({ ...position })).toThrow(failure('invalid-argument', 'toJSON'));
    expect(() => rotation.copy({ ...rotation })).toThrow(failure('invalid-argument', 'toJSON'));
    expect(position.copy(saved).x).toBe(1);
  });

  it('turn clockwise on screen by a positive angle, which reads from -π to π', async () => {
    const entity = (await newWorld()).create();
    entity.angle = Math.PI / 2;
    expect(difference(matrixOf(entity).subarray(0, 2), [0, 1])).toBeLessThan(1e-6);
    entity.angle += Math.PI;
    expect(entity.angle).toBeCloseTo(-Math.PI / 2, 12);
  });

  it('list children oldest first', async () => {
    const world = await newWorld();
    const [parent, ...children] = ['parent', 'a', 'b', 'c'].map((name) => world.create(name));
    for (const child of children) child.parent = parent;
    children[1].destroy();
    children[0].parent = parent;
    expect(parent.children.map(({ name }) => name)).toEqual(['c', 'a']);
    expect(children[0].parent).toBe(parent);
  });

  it('refuse a loop, a parent from another scene, and an axis of no length', async () => {
    const world = await newWorld();
    const [top, middle, bottom] = [world.create(), world.create(), world.create()];
    middle.parent = top;
    bottom.parent = middle;
    const stranger = (await newWorld()).create();
    for (const parent of [top, bottom, stranger]) {
      expect(() => (top.parent = parent)).toThrow(failure('invalid-argument'));
    }
    expect(top.parent).toBeUndefined();
    expect(() => top.rotation.setAxisAngle({ x: 0, y: 0, z: 0 }, 1)).toThrow(
      failure('invalid-argument', 'axis'),
    );
  });

  it('cope with a chain 50,000 deep', async () => {
    const world = await newWorld();
    const root = world.create();
    let leaf = root;
    for (let depth = 0; depth < 50_000; depth++) {
      leaf = Object.assign(world.create(), { parent: leaf });
      leaf.position.x = 1;
    }
    expect(matrixOf(leaf)[12]).toBe(50_000);
    root.position.x = 5;
    expect(matrixOf(leaf)[12]).toBe(50_005);
    root.destroy();
    expect(world.size).toBe(0);
  });
});
