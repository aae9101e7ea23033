import { nodeHost } from 'mortise/node';
import { testHost } from 'mortise/testing';
import { play } from './play.js';

const mock = testHost();
await play(mock);
console.log(
  JSON.stringify({ draws: mock.gpu.lastFrame.draws.length, reds: await play(nodeHost()) }),
);
