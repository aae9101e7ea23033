import {
  Camera,
  contribute,
  createEngine,
  Drawers,
  Lines3D,
  lines3D,
  Polygon,
  RenderTargets,
  renderTargets,
  Shapes,
  shapes,
  SpriteBatch,
  Systems,
  TextureCache,
  World,
} from 'mortise';
import { testHost } from 'mortise/testing';

const picture = { width: 16, height: 16, data: new Uint8Array(16 * 16 * 4) };
const ARROW = new Polygon([0, 0, 9, 4, 0, 8, 3, 4]);
const DASH = [2.5, 1.5];
const points = Float64Array.of(0, 0, 9.5, 4.25, 3, 8.5);
// V8 does not inline the two longest calls, so a literal would be the caller's own garbage.
const stroke = { width: 1.5, alpha: 0.5, closed: true };
const panel = { x: 0.5, width: 19.5, height: 13.5, border: 3 };

/** Each kind has a loop of its own, as it would in a game. */
function drawing(...loops) {
  return async (count) => {
    const draw = () => loops.forEach((loop) => loop(service, count, texture));
    const game = {
      name: 'game',
      needs: [shapes, renderTargets],
      bindings: [contribute(Drawers).toValue({ draw })],
    };
    const engine = await createEngine({ host: testHost(), modules: [game] });
    const service = engine.get(Shapes);
    const texture = engine.get(TextureCache).create(picture);
    drawOtherLayouts(engine, texture);
    return () => engine.step();
  };
}

/** A real game passes many layouts of options, which leaves V8 unable to expect any one of them. */
function drawOtherLayouts(engine, texture) {
  const [batch, shapes] = [engine.get(SpriteBatch), engine.get(Shapes)];
  const names = [
    'color',
    'alpha',
    'depth',
    'stroke',
    'rotation',
    'dashOffset',
    'offsetX',
    'tileScale',
  ];
  const all = {
    x: 1,
    y: 1,
    x1: 1,
    y1: 1,
    x2: 4,
    y2: 5,
    width: 3,
    height: 3,
    radius: 1,
    start: 0,
    end: 1,
  };
  batch.begin({ target: engine.get(RenderTargets).create() });
  for (let count = 0; count < 800; count++) {
    const options = { [names[count % 8]]: 0.5, ...all };
    for (const kind of ['line', 'circle', 'arc', 'rectangle']) shapes[kind](options);
    shapes.polygon(ARROW, options);
    shapes.tiled(texture, options);
  }
  batch.end();
}

export const shapeWorkloads = {
  lines: drawing(
    (shapes, count) => {
      for (let at = 0; at < count; at++) {
        shapes.line({ x1: at * 0.01, y1: 0.5, x2: 9.5, y2: 7.5, alpha: 0.3 });
      }
    },
    (shapes, count) => {
      for (let at = 0; at < count; at++) {
        shapes.line({ x1: at * 0.01, y1: 0.5, x2: 1e10, y2: 0.5, width: 1.5 });
      }
    },
  ),
  strokes: drawing(
    (shapes, count) => {
      for (let at = 0; at < count; at++) {
        stroke.width = 1 + at * 1e-4;
        shapes.polyline(points, stroke);
      }
    },
    (shapes, count) => {
      for (let at = 0; at < count; at++) {
        shapes.line({ x1: 0.5, y1: 0.5, x2: 9, y2: 7, dash: DASH, dashOffset: at * 0.3 });
      }
    },
  ),
  boxes: drawing(
    (shapes, count) => {
      for (let at = 0; at < count; at++) {
        shapes.circle({ x: at * 0.01, y: 0.5, radius: 2.5, stroke: at % 2 ? 0.5 : 9.5 });
      }
    },
    (shapes, count) => {
      for (let at = 0; at < count; at++) {
        shapes.arc({ x: 0.5, y: 0.5, radius: 2.5, start: 0.1, end: at * 1e-4 });
      }
    },
    (shapes, count) => {
      for (let at = 0; at < count; at++) {
        shapes.rectangle({ x: at * 0.01, y: 0.5, width: 9.5, height: 3.5, radius: 1.5 });
      }
    },
  ),
  fills: drawing(
    (shapes, count, texture) => {
      for (let at = 0; at < count; at++) {
        shapes.polygon(ARROW, { x: at * 0.01, rotation: 0.5, texture, tileScale: 0.5 });
      }
    },
    (shapes, count, texture) => {
      for (let at = 0; at < count; at++) {
        shapes.tiled(texture, { x: at * 0.01, width: 9.5, height: 3.5, offsetX: 0.5 });
      }
    },
    (shapes, count, texture) => {
      for (let at = 0; at < count; at++) {
        panel.x = at * 0.01;
        shapes.nineSlice(texture, panel);
      }
    },
  ),
  async lines3D(count) {
    const [from, to] = [Float64Array.of(0.5, 0.1, -5.5), Float64Array.of(0.6, 0.2, -5.25)];
    const style = { width: 1.5, alpha: 0.5 };
    const bounds = { min: from, max: to };
    const update = () => {
      for (let at = 0; at < count; at++) lines.line(from, to, style);
      for (let at = 0; at < count / 10; at++) lines.box(bounds, style);
    };
    const game = {
      name: 'game',
      needs: [lines3D],
      bindings: [contribute(Systems).toValue({ update })],
    };
    const engine = await createEngine({ host: testHost(), modules: [game] });
    const lines = engine.get(Lines3D);
    engine.get(World).create().add(new Camera());
    return () => engine.step();
  },
};
