import {
  BasicEffect,
  Camera,
  Clock,
  contribute,
  fxaa,
  Lines3D,
  lines3D,
  Mesh,
  Systems,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import { mat4, vec3 } from 'wgpu-matrix';
import { rigged, limb } from '../../scene/skinning/support.js';
import { failure } from '../../support/errors.js';
import { expectColor, keepPicture, pixelAt } from '../../support/pictures.js';
import { quad, stageOnDawn, stageOnMock } from '../../support/stage.js';
import {
  coverOf,
  distanceToPath,
  errorOf,
  exactCover,
  shapesOnDawn,
  sum,
} from '../shapes/support.js';

const SIZE = 96;
const EYE = [2, 3, 6];

async function withLines(modules = []) {
  const stage = await stageOnDawn(
    { width: SIZE, height: SIZE },
    { modules: [lines3D, ...modules] },
  );
  const lines = stage.engine.get(Lines3D);
  return { ...stage, lines, drawn: (draw) => (draw(lines), stage.picture()) };
}

/** Where the camera at `EYE` shows a point, by wgpu-matrix. */
function onScreen(point) {
  const matrix = mat4.multiply(
    mat4.perspective(Math.PI / 3, 1, 0.1, 1000),
    mat4.lookAt(EYE, [0, 0, 0], [0, 1, 0]),
  );
  const [x, y] = vec3.transformMat4(point, matrix);
  return [((x + 1) * SIZE) / 2, ((1 - y) * SIZE) / 2];
}

function expectRuns(picture, runs, width) {
  const paths = runs.map((run) => run.flatMap(onScreen));
  const wrong = coverOf(picture).filter((cover, at) => {
    const distance = Math.min(
      ...paths.map((path) => distanceToPath((at % SIZE) + 0.5, Math.floor(at / SIZE) + 0.5, path)),
    );
    return Math.abs(cover - Math.min(Math.max(width / 2 + 0.5 - distance, 0), 1)) > 0.15;
  });
  expect(wrong).toEqual([]);
  expect(sum(coverOf(picture))).toBeGreaterThan(20);
}

const edgesOf = (corner) =>
  [0, 1, 2, 3, 4, 5, 6, 7].flatMap((at) =>
    [1, 2, 4].filter((bit) => !(at & bit)).map((bit) => [corner(at), corner(at | bit)]),
  );

describe('lines in 3D', () => {
  it('are the 2D lines between their projected points', async () => {
    const { camera, drawn } = await withLines();
    const flat = await shapesOnDawn(SIZE);
    camera({}, EYE);
    const points = [
      [-2, 0, 1],
      [0, 2, -9],
      [1, -1, 2],
      [2.5, 1, 0],
    ];
    for (const style of [
      { width: 5, alpha: 0.5, closed: true },
      { width: 4, join: 'round', cap: 'round', dash: [9, 7] },
    ]) {
      const ours = coverOf(await drawn((lines) => lines.polyline(points.flat(), style)));
      const theirs = coverOf(
        await flat.picture((shapes) => shapes.polyline(points.flatMap(onScreen), style)),
      );
      expect(errorOf(ours, theirs).worst).toBeLessThan(0.02);
    }
  });

  it('keep their width from behind the eye to far past the far plane', async () => {
    const { camera, drawn } = await withLines();
    camera({}, [0, 1, 0], [0, 1, -1]);
    const cover = coverOf(
      await drawn((lines) => lines.line([0, 0, 1e9], [0, 0, -1e9], { width: 4 })),
    );
    const expected = exactCover(SIZE, (x, y) => Math.abs(x - 48) < 2 && y > 48.08);
    expect(errorOf(cover, expected).worst).toBeLessThan(0.05);
  });

  it.each(['perspective', 'orthographic'])(
    'are hidden by what is in front, but not by what they lie on, in %s',
    async (projection) => {
      const { camera, drawn, show } = await withLines();
      camera({ projection, height: 6 });
      show(quad(4), new BasicEffect({ diffuseColor: [0, 0, 1] }));
      const red = { color: 0xff0000, width: 4 };
      const seen = async (z1, z2, more?) => {
        const picture = await drawn((lines) =>
          lines.line([-1.5, 0, z1], [1.5, 0, z2], { ...red, ...more }),
        );
        return [38, 58].map((x) => pixelAt(picture, x, 48)[0]);
      };
      expect(await seen(1, -1)).toEqual([255, 0]);
      expect(await seen(1, -1, { dash: [40, 1] })).toEqual([255, 0]);
      expect(await seen(0, 0)).toEqual([255, 255]);
      expect(await seen(-1, -1, { depthTest: false })).toEqual([255, 255]);
    },
  );

  it("keep their colour through post effects, and keep to each camera's viewport and layers", async () => {
    const { camera, drawn } = await withLines([fxaa]);
    camera({ viewport: { x: 0, y: 0, width: 0.5, height: 1 }, layers: 1 });
    camera({ viewport: { x: 0.5, y: 0, width: 0.5, height: 1 }, layers: 2, post: false });
    const picture = await drawn((lines) => {
      lines.line([-99, 0, 0], [99, 0, 0], { width: 8, color: 0xc08040, layers: 3 });
      lines.line([0, -99, 0], [0, 99, 0], { width: 8, layers: 2 });
    });
    for (const x of [4, 90]) expectColor(pixelAt(picture, x, 48), [0xc0, 0x80, 0x40, 255]);
    expect([24, 72].map((x) => pixelAt(picture, x, 10)[0])).toEqual([0, 255]);
  });
});

describe('the helpers', () => {
  it("draw a box in an entity's space", async () => {
    const { camera, drawn, world } = await withLines();
    camera({}, EYE);
    const space = world.create();
    space.position.set(1, 0, 0);
    space.scale.set(2, 1, 1);
    const picture = await drawn((lines) =>
      lines.box({ min: [-1, -1, -1], max: [0.5, 1, 2] }, { space, width: 2 }),
    );
    expectRuns(
      picture,
      edgesOf((at) => [at & 1 ? 2 : -1, at & 2 ? 1 : -1, at & 4 ? 2 : -1]),
      2,
    );
  });

  it('draw a sphere', async () => {
    const { camera, drawn } = await withLines();
    camera({}, EYE);
    const ring = (place) =>
      Array.from({ length: 201 }, (_, at) =>
        place(2 * Math.cos((at * Math.PI) / 100), 2 * Math.sin((at * Math.PI) / 100)),
      );
    const rings = [
      ring((a, b) => [a + 1, b, 0]),
      ring((a, b) => [a + 1, 0, b]),
      ring((a, b) => [1, a, b]),
    ];
    expectRuns(await drawn((lines) => lines.sphere([1, 0, 0], 2, { width: 2 })), rings, 2);
  });

  it("draw another camera's frustum", async () => {
    const { camera, drawn, place } = await withLines();
    camera({}, EYE);
    const other = place(
      new Camera({ enabled: false, fovY: 0.8, aspect: 1.5, near: 1, far: Infinity }),
      [-2, 0, 0],
      [0, 0, 0],
    );
    const inverse = mat4.inverse(
      mat4.multiply(
        mat4.perspective(0.8, 1.5, 1, 3),
        mat4.lookAt([-2, 0, 0], [0, 0, 0], [0, 1, 0]),
      ),
    );
    const corner = (at) => vec3.transformMat4([at & 1 ? 1 : -1, at & 2 ? 1 : -1, at >> 2], inverse);
    const picture = await drawn((lines) => lines.frustum(other, { far: 3, width: 2 }));
    keepPicture('frustum', picture);
    expectRuns(picture, edgesOf(corner), 2);
  });

  it('draw axes in red, green and blue', async () => {
    const { camera, drawn, world } = await withLines();
    camera({}, EYE);
    const entity = world.create();
    entity.angle = Math.PI / 2;
    const picture = await drawn((lines) => lines.axes(entity, { size: 2, width: 3 }));
    const strongest = (point) => {
      const color = pixelAt(
        picture,
        ...(onScreen(point).map(Math.floor) as [number, number]),
      ).slice(0, 3);
      return color.findIndex((value) => value > 200);
    };
    expect(
      [
        [0, 1.8, 0],
        [-1.8, 0, 0],
        [0, 0, 1.8],
        [0, 2.4, 0],
      ].map(strongest),
    ).toEqual([0, 1, 2, -1]);
  });

  it('draw a skeleton through its skin', async () => {
    const { camera, drawn, world, lines } = await withLines();
    camera({}, EYE);
    const { root, bones } = rigged(
      world,
      new Mesh(limb()),
      new BasicEffect({ diffuseColor: [0, 0, 1] }),
    );
    bones[2].angle = 1;
    const joints = bones.map((bone) => [
      ...bone.getWorldMatrix(new Float32Array(16)).subarray(12, 15),
    ]);
    expectRuns(await drawn(() => lines.skeleton(root, { width: 3 })), [joints], 3);
    expect(() => lines.skeleton(world.create())).toThrow(failure('invalid-argument', 'Skin'));
  });
});

describe('a line lasts', () => {
  async function drawingIn(phase) {
    const system = { [phase]: () => lines.line([0, 0, 0], [1, 1, 0]) };
    const stage = await stageOnMock(
      {},
      { modules: [lines3D], bindings: [contribute(Systems).toValue(system)] },
    );
    const lines = stage.engine.get(Lines3D);
    stage.camera();
    const linesDrawn = () => (
      stage.engine.step(),
      sum(stage.host.gpu.lastFrame.draws.map(({ count }) => count / 6))
    );
    return { lines, linesDrawn, clock: stage.engine.get(Clock) };
  }

  it.each(['update', 'fixedUpdate', 'beforeDraw'])(
    'from one %s to the next, however many a frame has',
    async (phase) => {
      const { linesDrawn, clock } = await drawingIn(phase);
      for (const timeScale of [1, 3, 0.2, 0.2, 0, 1]) {
        clock.timeScale = timeScale;
        expect(linesDrawn()).toBe(1);
      }
    },
  );

  it('for one frame if it is drawn from outside the loop, and not at all if it is wrong', async () => {
    const { lines, linesDrawn } = await drawingIn('never');
    expect(() => lines.polyline([0, 0, 0, 1, 0, 0, NaN, 0, 0])).toThrow(
      failure('invalid-argument', 'NaN'),
    );
    lines.line({ x: 0, y: 0, z: 0 }, [1, 0, 0]);
    expect([linesDrawn(), linesDrawn()]).toEqual([1, 0]);
  });
});
