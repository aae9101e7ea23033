import * as m from 'mortise';
import { inspect, inspection } from 'mortise/inspector';

const MARKUP = '<img src=x><b>bold</b>';
const game = { name: MARKUP, bindings: [m.bind(m.token(MARKUP)).toValue(1)] };
const canvas = document.body.appendChild(document.createElement('canvas'));
const engine = await m.createEngine({
  host: m.browserHost(canvas),
  modules: [m.sprites, m.recording, game, inspection],
});
const data = new Uint8Array(64 * 64 * 4).fill(200);
const texture = engine
  .get(m.TextureCache)
  .create({ width: 64, height: 64, data }, { label: MARKUP });
const world = engine.get(m.World);
const ship = world.create(MARKUP);
ship.add(new m.Sprite(texture, { tint: 0xff8800 }));
for (let index = 0; index < 10_000; index++) world.create(`rock ${index}`);

const keys: string[] = [];
for (const type of ['keydown', 'keyup'] as const) {
  addEventListener(type, ({ code }) => keys.push(`${type} ${code}`));
}
inspect(engine);
engine.step();
Object.assign(globalThis, { engine, ship, keys, clock: engine.get(m.Clock) });
