import { readKtx2 } from '../../../src/formats/ktx2/read-ktx2.js';

async function firstTexel(name: string) {
  const stored = await readKtx2(new Uint8Array(await (await fetch(name)).arrayBuffer()));
  const { levels } = 'transcode' in stored ? stored.transcode('rgba8unorm') : stored;
  return [...levels[0].subarray(0, 4)];
}

Object.assign(globalThis, { firstTexel });
