import fc from 'fast-check';
import {
  aimAt,
  Camera,
  cameraControls,
  Clock,
  FlyController,
  OrbitController,
  Picker,
  picking,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import { vec3 } from 'wgpu-matrix';
import { difference } from '../../support/pictures.js';
import { stageOnMock } from '../../support/stage.js';

async function start(controller, options = {}) {
  const stage = await stageOnMock(
    { width: 200, height: 100 },
    { modules: [cameraControls, picking] },
  );
  const { engine, host } = stage;
  const entity = stage.camera(options);
  entity.add(controller);
  host.input.movePointer(100, 50);
  engine.step();
  const drag = (button, x, y) => {
    host.input.press(button);
    engine.step();
    host.input.movePointer(100 + x, 50 + y);
    engine.step();
    host.input.release(button);
    engine.step();
    host.input.movePointer(100, 50);
    engine.step();
  };
  const onScreen = (point) =>
    Object.values(engine.get(Picker).project(point)).slice(0, 2) as number[];
  return {
    ...stage,
    entity,
    drag,
    onScreen,
    at: () => Object.values(entity.position.toJSON()) as number[],
  };
}
const expectNear = (a, b) => expect(difference(a, b), `${a} against ${b}`).toBeLessThan(1e-5);

describe.each(['right', 'left'])('a %s-handed camera', (handedness) => {
  it('orbits so that what is in front follows the drag, as far as the pole', async () => {
    const orbit = new OrbitController({ target: [1, 2, 3], distance: 4, pitch: 0 });
    const { at, drag, onScreen } = await start(orbit, { handedness });
    expectNear(at(), [1, 2, 7]);
    drag('MouseLeft', 10, 10);
    expectNear(onScreen([1, 2, 3]), [100, 50]);
    const [x, y] = onScreen([1, 2, 4]);
    expect([x > 101, y > 51]).toEqual([true, true]);
    drag('MouseLeft', 0, 90);
    expectNear(at(), [1, 6, 3]);
    expectNear(onScreen([1, 2, 3]), [100, 50]);
  });

  it.each(['perspective', 'orthographic'])(
    'pans with the target under the pointer, and zooms, in %s',
    async (projection) => {
      const orbit = new OrbitController({ yaw: 1, minDistance: 2.5 });
      const { engine, host, drag, onScreen } = await start(orbit, { handedness, projection });
      drag('MouseRight', 30, -20);
      expectNear(onScreen([0, 0, 0]), [130, 30]);
      host.input.scroll(0, -10_000);
      engine.step();
      expect(orbit.distance).toBe(2.5);
      expectNear(onScreen([0, 0, 0]), [160, 10]);
    },
  );

  it('flies where it looks, and turns with the drag', async () => {
    const { engine, host, at, drag, onScreen } = await start(new FlyController({ speed: 2 }), {
      handedness,
    });
    const hold = (...keys) => {
      for (const key of keys) host.input.press(key);
      engine.step(30);
      for (const key of keys) host.input.release(key);
    };
    hold('KeyW');
    expectNear(at(), [0, 0, 4]);
    hold('KeyD', 'KeyE', 'ShiftLeft');
    expect(vec3.distance(at(), [0, 0, 4])).toBeCloseTo(4);
    const [x, y] = onScreen([0, 0, 0]);
    expect([x < 90, y > 60]).toEqual([true, true]);

    const ahead = vec3.add(at(), [0, 0, -1], [0, 0, 0]);
    drag('MouseLeft', 40, 30);
    const [turnedX, turnedY] = onScreen(ahead);
    expect([turnedX < 95, turnedY < 45]).toEqual([true, true]);
    const from = at();
    hold('KeyS');
    expectNear(onScreen(from), [100, 50]);
  });
});

describe('an orbit', () => {
  it('pinches and pans by two fingers, while paused too, and not when disabled', async () => {
    const orbit = new OrbitController({ distance: 8 });
    const { engine, host, drag, onScreen } = await start(orbit);
    engine.get(Clock).paused = true;
    const fingers = (...xs) => {
      xs.forEach((x, id) => host.input.touch(id, x, 50));
      engine.step();
    };
    fingers(90, 110);
    fingers(90, 130);
    expect(orbit).toMatchObject({ distance: 4, yaw: 0 });
    expectNear(onScreen([0, 0, 0]), [110, 50]);
    host.input.lift(1, 130, 50);
    host.input.lift(0, 90, 50);
    orbit.enabled = false;
    drag('MouseLeft', 30, 0);
    expect(orbit.yaw).toBe(0);
  });

  it('heeds only a drag that began in its viewport, from where it began', async () => {
    const [left, right] = [new OrbitController(), new OrbitController()];
    const half = (x) => ({ viewport: { x, y: 0, width: 0.5, height: 1 } });
    const { engine, host, camera, entity } = await start(left, half(0));
    camera(half(0.5)).add(right);
    const moveTo = (x) => (host.input.movePointer(x, 50), engine.step());
    host.input.press('MouseLeft');
    [70, 120, 170].forEach(moveTo);
    expectNear([left.yaw, right.yaw], [-Math.PI, 0]);
    entity.get(Camera).enabled = false;
    moveTo(20);
    expect(left.yaw).toBeCloseTo(-Math.PI);
  });

  it("takes an entity's position as its target, and refuses the entity", async () => {
    const orbit = new OrbitController();
    const { engine, world, onScreen } = await start(orbit);
    const player = world.create();
    orbit.target = player.position.set(9, 1, 2);
    engine.step();
    expectNear(onScreen(player.position), [100, 50]);
    expect(() => (orbit.target = player as never)).toThrow(/as an entity's position has them/);
    expect(orbit.target).toEqual([9, 1, 2]);
  });

  it('frames a box, with all its corners in view', async () => {
    const bounds = { min: [100, 0, -3], max: [104, 1, 9] } as const;
    const { onScreen } = await start(new OrbitController({ yaw: 2 }).frame(bounds));
    const corners = Array.from({ length: 8 }, (_, bits) =>
      onScreen([0, 1, 2].map((axis) => ((bits >> axis) & 1 ? bounds.max : bounds.min)[axis])),
    );
    expect(corners.every(([x, y]) => Math.hypot(x - 100, y - 50) <= 50)).toBe(true);
    expect(corners.some(([x, y]) => Math.hypot(x - 100, y - 50) > 40)).toBe(true);
  });
});

it('aims at any place, straight down too, under a turned, stretched or mirrored parent', async () => {
  const { engine, world, place } = await stageOnMock(
    { width: 200, height: 100 },
    { modules: [picking] },
  );
  const entity = place(new Camera(), [1, 2, 3]);
  const centred = (target) => {
    const { x, y, z } = engine.get(Picker).project(target, { camera: aimAt(entity, target) });
    expectNear([x, y], [100, 50]);
    expect(z).toBeLessThan(1);
  };
  centred([1, -5, 3]);
  centred({ x: 1, y: 9, z: 3 });
  const parent = (entity.parent = world.create());
  const place3 = fc.tuple(...Array(3).fill(fc.integer({ min: 20, max: 60 })));
  fc.assert(
    fc.property(
      place3,
      fc.integer({ min: 0, max: 6 }),
      fc.constantFrom(1, 3, -2),
      (target, angle, stretch) => {
        parent.rotation.setAxisAngle({ x: 1, y: 2, z: 3 }, angle);
        parent.scale.x = stretch;
        centred(target);
      },
    ),
  );
  expect(() => aimAt(entity, [1, 2] as never)).toThrow(/three numbers/);
});
