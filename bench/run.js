// `npm run bench`. Results go to standard output, progress to standard error.
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/chromium.js';
import { timeFirstFrames } from './harness/first-frame.js';
import { formatAdapter, formatTable } from './harness/report.js';
import { runScene } from './harness/run-scene.js';
import { loadScenes, selectScenes } from './harness/scenes.js';

const optionTypes = {
  json: { type: 'boolean' },
  'first-frame': { type: 'boolean' },
  engines: { type: 'string' },
  rounds: { type: 'string', default: '5' },
  screenshots: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
};

const help = (scenes) => `Usage: npm run bench -- [SCENE...] [options]

Compares Mortise with other engines in one headless Chromium. With no SCENE, runs them all.

Options:
  --json             Print an array of { scene, engine, cpuMs, frameMs, bytesPerFrame }
  --first-frame      Time a cold start instead, as { scene, engine, firstFrameMs }
  --engines a,b      Run only these engines
  --rounds N         Time each engine in N turns (default ${optionTypes.rounds.default})
  --screenshots DIR  Save each engine's picture as DIR/SCENE-ENGINE.png
  -h, --help         Print this text

Scenes:
${scenes.map((s) => `  ${s.name}: ${s.description}\n    ${s.engines.join(', ')}`).join('\n')}`;

function readArguments(allScenes) {
  const { values, positionals } = parseArgs({ options: optionTypes, allowPositionals: true });
  if (values.help) return values;
  if (!/^[1-9]\d*$/.test(values.rounds)) {
    throw new Error(`--rounds must be a whole number above 0, not "${values.rounds}".`);
  }
  const scenes = selectScenes(allScenes, positionals, values.engines?.split(','));
  return { ...values, scenes, rounds: Number(values.rounds) };
}

async function runAll({ scenes, json, rounds, screenshots, 'first-frame': firstFrame }) {
  const measure = firstFrame ? timeFirstFrames : runScene;
  const progress = (line) => console.error(line);
  const browser = await launchChromium();
  try {
    const rows = [];
    for (const scene of scenes) {
      const { results, adapter } = await measure(browser, scene, {
        rounds,
        screenshots,
        progress,
      });
      const machine = `Chromium ${browser.version()}. ${formatAdapter(adapter)}`;
      if (json) progress(machine);
      else console.log(`\n${formatTable(scene, results)}\n\n${machine}`);
      rows.push(...results);
    }
    if (json) console.log(JSON.stringify(rows));
  } finally {
    await browser.close();
  }
}

async function main() {
  const allScenes = await loadScenes();
  let options;
  try {
    options = readArguments(allScenes);
  } catch (error) {
    const [firstSentence] = error.code ? error.message.split(/(?<=\.)\s/) : [error.message];
    console.error(`${firstSentence}\nFor usage: npm run bench -- --help`);
    process.exitCode = 2;
    return;
  }
  if (options.help) console.log(help(allScenes));
  else await runAll(options);
}

main().catch((error) => {
  console.error(`The benchmark failed. ${error.message}`);
  process.exitCode = 1;
});
