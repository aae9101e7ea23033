import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { parseDefines } from '../effects/loading/parse-defines.js';
import { messageOf } from '../errors/mortise-error.js';
import { checkOptionNames } from '../errors/options.js';
import type { HlslOptions } from '../hlsl/compile-hlsl.js';
import { nameFrom, searchFrom, sourceFiles } from '../hosts/node/source-files.js';
import { writeTypes } from '../hosts/node/write-types.js';
import { buildEffect } from './build-effect.js';
import { moduleCode } from './module-code.js';
import { overlayError } from './overlay-error.js';

/** The options of `mortise`. */
export interface MortisePluginOptions extends Omit<HlslOptions, 'file' | 'include'> {
  /** Where else to look for an included file, from Vite's root. */
  readonly includeFolders?: readonly string[];
  /** Whether to write a declaration file beside each effect. True, if left out. */
  readonly types?: boolean;
}

const OPTIONS = ['defines', 'semantics', 'output', 'limits', 'includeFolders', 'types'];
/** Vite's own `?raw` and `?url` are left to it. */
const EFFECT_ID = /^[^?\0]+\.(fx|wgsl)(\?(?!(.*&)?(raw|url)\b).*)?$/i;

/** The half of the plugin that compiles effect files, writes their types, and swaps in an edit. */
export function effectFiles(options: MortisePluginOptions = {}): Plugin {
  checkOptionNames('mortise', options, OPTIONS);
  const { includeFolders, types = true, ...compiling } = options;
  /** The files that each module has asked for, found or not, even if it then failed. */
  const asked = new Map<string, Set<string>>();
  let root = '.';
  let isServing = false;
  let watch: ((path: string) => unknown) | undefined;

  return {
    name: 'mortise:effect-files',
    enforce: 'pre',

    // Vite's scan cannot see these imports, and finding them later would reload the page.
    config: () =>
      import.meta.url.includes('/node_modules/')
        ? { optimizeDeps: { include: ['mortise/hlsl', 'mortise/wgsl'] } }
        : undefined,

    configResolved(config) {
      root = config.root;
      isServing = config.command === 'serve';
    },

    configureServer({ watcher }) {
      watch = (path) => watcher.add(path);
    },

    // The bundler would refuse a file in a legacy code page. The server's own load checks access.
    load: (id) => (!isServing && EFFECT_ID.test(id) ? '' : undefined),

    async transform(_text, id, { ssr }: { ssr?: boolean } = {}) {
      if (!EFFECT_ID.test(id)) return undefined;
      const [path, query] = id.split('?');
      const file = nameFrom(root, path);
      const own = new URLSearchParams(query).getAll('define').flatMap((list) => list.split(','));
      const defines = { ...compiling.defines, ...parseDefines(own) };
      const names = new Set<string>();
      asked.set(id, names);
      const files = sourceFiles(root, (name) => {
        names.add(name);
        if (!watch) this.addWatchFile(resolve(root, name));
        else if (name.startsWith('../')) watch(resolve(root, name));
      });
      const folders = includeFolders?.map((folder) => nameFrom(root, folder));

      const built = await buildEffect(file, searchFrom(files, file, folders), {
        ...compiling,
        defines,
      }).catch((error: unknown) => this.error(overlayError(error, root, id)));
      for (const { text } of built.effect.warnings ?? []) this.warn(text);
      // A query's defines may give it other parameters than the file's own.
      if (types && own.length === 0 && !path.includes('/node_modules/')) {
        await writeTypes(path, built.effect).catch((error: unknown) =>
          this.warn(`Cannot write the types of "${file}": ${messageOf(error)}`),
        );
      }
      return {
        code: moduleCode(built, isServing && !ssr),
        map: { mappings: '' },
        moduleType: 'js',
      };
    },

    hotUpdate({ file, modules }) {
      const name = nameFrom(root, file);
      const users = [...asked].flatMap(([id, names]) =>
        names.has(name) ? (this.environment.moduleGraph.getModuleById(id) ?? []) : [],
      );
      return [...new Set([...modules, ...users])];
    },
  };
}
