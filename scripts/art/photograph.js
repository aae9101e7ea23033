// Plays each example on Dawn, and saves its thumbnail and any picture of it in the README.
// Name folders on the command line to do only those.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import jpeg from 'jpeg-js';
import { createServer } from 'vite';
import { catalog } from '../../examples/catalog.js';
import { aliases } from '../aliases.js';
import { smallPng } from './small-png.js';

const THUMBNAIL = { width: 720, height: 405 };
/** A busy moment in one of the bot's games. A change to the rules calls for another. */
const BATTLE = { seed: 8, seconds: 114.1 };

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

// Only to run TypeScript. It listens on no port.
const vite = await createServer({
  configFile: false,
  resolve: { alias: aliases },
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
const load = (path) => vite.ssrLoadModule(inRepository(path));
const { createEngine, Clock, Surface } = await load('src/index.ts');
const { nodeHost } = await load('src/node.ts');
const { MemorySaves } = await load('src/testing.ts');
const { ShooterBot } = await load('test/examples/shooter-bot.ts');

async function photograph(folder, options, play) {
  const host = nodeHost({
    root: inRepository(`examples/${folder}`),
    seed: 1,
    saves: new MemorySaves(),
    ...options,
  });
  const { game } = await load(`examples/${folder}/game.ts`);
  const engine = await createEngine({ host, modules: [game] });
  // Nothing is drawn to an empty window, which saves a software GPU thousands of frames.
  const { width, height } = host.window;
  if (options.hidden) host.window.resize(0, 0);
  await play(engine, host.input);
  host.window.resize(width, height);
  engine.step();
  const picture = await engine.get(Surface).read();
  await engine.dispose();
  return picture;
}

function saveThumbnail(folder, { width, data }, top = 0) {
  const rows = data.subarray(top * width * 4, (top + THUMBNAIL.height) * width * 4);
  const file = jpeg.encode({ ...THUMBNAIL, data: rows }, 86).data;
  writeFileSync(inRepository(`examples/${folder}/thumbnail.jpg`), file);
}

function fightTheMothership(engine, input) {
  const bot = new ShooterBot(engine, input);
  input.tap('Enter');
  while (engine.get(Clock).time < BATTLE.seconds) bot.play();
}

function splash(engine, input) {
  for (const [x, y] of [
    [330, 260],
    [720, 340],
    [520, 420],
  ]) {
    input.movePointer(x * 0.675, y * 0.675);
    input.tap('MouseLeft');
    engine.step(28);
  }
}

/** In long updates rather than hidden, since the shells spread over the window's width. */
function toTheFinale(engine) {
  engine.get(Clock).timeScale = 6;
  engine.step(45);
}

async function bake(engine) {
  const { StillLife } = await load('examples/radiance/still-life.ts');
  await engine.get(StillLife).trace();
  engine.step(2);
}

const battle = (width, height) =>
  photograph('shooter', { width, height, seed: BATTLE.seed, hidden: true }, fightTheMothership);
const afterAMoment = (folder) => photograph(folder, THUMBNAIL, (engine) => engine.step(20));
const afterSeconds = (folder, seconds) =>
  photograph(folder, { ...THUMBNAIL, hidden: true }, (engine) => engine.step(seconds * 60));

/** Examples that need more than to be left running for a second. */
const SHOOTS = {
  async shooter() {
    writeFileSync(inRepository('docs/images/shooter.png'), smallPng(await battle(550, 660)));
    saveThumbnail('shooter', await battle(720, 864), 90);
  },
  async plugin() {
    const pond = { width: 1066.7, height: 600, pixelRatio: 0.675 };
    saveThumbnail('plugin', await photograph('plugin', pond, splash));
  },
  async 'many-lights'() {
    const picture = await afterSeconds('many-lights', 1);
    writeFileSync(inRepository('docs/images/lights.png'), smallPng(picture));
    saveThumbnail('many-lights', picture);
  },
  fireworks: async (folder) =>
    saveThumbnail(folder, await photograph(folder, THUMBNAIL, toTheFinale)),
  radiance: async (folder) => saveThumbnail(folder, await photograph(folder, THUMBNAIL, bake)),
  character: async (folder) => saveThumbnail(folder, await afterSeconds(folder, 2.65)),
  'detail-field': async (folder) => saveThumbnail(folder, await afterAMoment(folder)),
  'sprite-stress': async (folder) => saveThumbnail(folder, await afterAMoment(folder)),
  'hello-sprite': async (folder) => saveThumbnail(folder, await afterAMoment(folder)),
};

const named = process.argv.slice(2);
for (const folder of named.length > 0 ? named : catalog.map(({ folder }) => folder)) {
  if (folder in SHOOTS) await SHOOTS[folder](folder);
  else saveThumbnail(folder, await afterSeconds(folder, 1));
}
await vite.close();
