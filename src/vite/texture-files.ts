import { resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { CHANGED, LOADED, TEXTURE_CLIENT } from './texture-client.js';

const CLIENT = 'virtual:mortise';
const IMPORT = /(?<=\b(?:from|import\s*\()\s*)(['"])mortise\1/g;

/** Swaps a saved picture into the running game. It takes no part in a build or a test run. */
export function textureFiles(): Plugin {
  /** The URLs by which pages have loaded each file as a texture. */
  const urls = new Map<string, Set<string>>();

  return {
    name: 'mortise:texture-files',
    apply: (_config, { command, mode }) => command === 'serve' && mode !== 'test',
    applyToEnvironment: ({ name }) => name === 'client',

    configureServer({ config, environments }) {
      environments.client.hot.on(LOADED, (message: { url?: unknown } | undefined) => {
        const url = String(message?.url);
        for (const file of filesAt(url, config)) {
          urls.set(file, (urls.get(file) ?? new Set<string>()).add(url));
        }
      });
    },

    resolveId: (id) => (id === CLIENT ? `\0${CLIENT}` : undefined),
    load: (id) => (id === `\0${CLIENT}` ? TEXTURE_CLIENT : undefined),

    // The game's import is redirected, since a pre-bundled package is out of a plugin's reach.
    transform(code, id) {
      const isOwn = !id.startsWith('\0') && !id.includes('/node_modules/');
      if (!isOwn || /[?&]raw\b/.test(id) || !code.includes('createEngine')) return undefined;
      return { code: code.replace(IMPORT, `$1${CLIENT}$1`), map: null };
    },

    hotUpdate({ type, file, modules }) {
      const loaded = urls.get(resolve(file));
      if (!loaded) return undefined;
      // Some editors save by deleting the file and making it again.
      if (type !== 'delete') for (const url of loaded) this.environment.hot.send(CHANGED, { url });
      // A script's import of the URL would reload the page. A style sheet's use has no id.
      return modules.filter(({ id }) => !id);
    },
  };
}

/** The files that the server might answer a URL with. */
function filesAt(url: string, { base, root, publicDir }: ResolvedConfig): string[] {
  try {
    const { pathname } = new URL(url);
    const path = decodeURIComponent(pathname.slice(pathname.startsWith(base) ? base.length : 1));
    if (path.startsWith('@fs/')) return [resolve('/', path.slice('@fs/'.length))];
    return [publicDir, root].filter(Boolean).map((folder) => resolve(folder, path));
  } catch {
    return [];
  }
}
