import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { readFolder } from '../../src/cli/create/own-package.js';
import { serveFiles } from '../support/server.js';

const SUB_PATH = 'games/my game/';

/** Serves a game's `dist/` under a sub-path and nowhere else, for this test. */
export async function serveBuild(game: string) {
  const built = await readFolder(join(game, 'dist'));
  const unfetched = new Set(built.map(([name]) => name));
  const files = {};
  for (const [name, bytes] of built) {
    Object.defineProperty(files, SUB_PATH + name, {
      get() {
        unfetched.delete(name);
        return bytes;
      },
    });
  }
  const server = await serveFiles(files);
  onTestFinished(() => server.close());
  return { url: server.url + SUB_PATH, unfetched };
}
