import {
  AnimatedSprite,
  Atlases,
  atlases,
  Camera2D,
  contribute,
  createEngine,
  Drawers,
  sceneCamera2D,
  SpriteBatch,
  Systems,
  World,
} from 'mortise';
import { encodePng } from 'mortise/imaging';
import { testHost } from 'mortise/testing';

const frameAt = (index) => ({
  frame: { x: index * 8, y: 0, w: 6, h: 4 },
  rotated: index === 1,
  spriteSourceSize: { x: 1, y: 2 },
  sourceSize: { w: 9, h: 9 },
  pivot: index === 2 ? { x: 0.5, y: 0.3 } : undefined,
  duration: 20 + index * 7,
});
const files = {
  'sheet.png': encodePng({ width: 32, height: 8, data: new Uint8Array(32 * 8 * 4) }),
  'sheet.json': JSON.stringify({ frames: [0, 1, 2].map(frameAt), meta: { image: 'sheet.png' } }),
};

async function start(binding) {
  const bounds = { x: 0, y: 0, width: 900.5, height: 900.5 };
  const bindings = [binding, ...sceneCamera2D({ zoom: 1.5, rotation: 0.2, bounds })];
  const modules = [{ name: 'game', needs: [atlases], bindings }];
  const engine = await createEngine({ host: testHost({ files }), modules });
  const atlas = await engine.get(Atlases).load('sheet.json');
  return { engine, atlas, frame: () => engine.step() };
}

function drawFrames(batch, frames, count) {
  for (let index = 0; index < count; index++) {
    const x = index * 0.37;
    frames[index % 3].draw(batch, { x, rotation: x, depth: x % 1, scaleX: 1.5, flipX: x > 9 });
  }
}

function convertPoints(camera, point, count) {
  for (let index = 0; index < count; index++) {
    camera.position.x = index * 0.37;
    camera.worldToScreen(camera.screenToWorld(point, point), point);
    point.x = camera.visible.x + camera.transform[12];
  }
}

const walking = { loop: 'pingPong', events: [{ name: 'step', frame: 1 }] } as const;

function keepWalking(_, sprite) {
  sprite.play('default', walking);
  sprite.flipX = sprite.passed('step');
}

/** Each makes a frame of `count` objects. */
export const atlasWorkloads = {
  async atlasFrames(count) {
    const draw = () => drawFrames(batch, atlas.frames, count);
    const { engine, atlas, frame } = await start(contribute(Drawers).toValue({ draw }));
    const batch = engine.get(SpriteBatch);
    return frame;
  },
  async animatedSprites(count) {
    const update = () => query.forEach(keepWalking);
    const { engine, atlas, frame } = await start(contribute(Systems).toValue({ update }));
    const query = engine.get(World).query(AnimatedSprite);
    for (let index = 0; index < count; index++) {
      const entity = engine.get(World).create();
      entity.position.x = entity.angle = index * 0.37;
      entity.add(new AnimatedSprite(atlas, { alpha: 0.7 })).play(0, { speed: 0.5 + (index % 7) });
    }
    return frame;
  },
  async cameraQueries(count) {
    const point = { x: 0.5, y: 0.5 };
    const update = () => convertPoints(camera, point, count);
    const { engine, frame } = await start(contribute(Systems).toValue({ update }));
    const camera = engine.get(Camera2D);
    return frame;
  },
};
