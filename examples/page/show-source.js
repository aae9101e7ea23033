import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const SOURCE = /(?<!\.d)\.(ts|wgsl|fxh?)$/;
const FIRST = ['game.ts', 'main.ts'];

/** An example's code as JSON: a list of `[name, text]`, with the wiring first. */
function sourceOf(folder) {
  const names = readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => SOURCE.test(name))
    .sort();
  const ordered = new Set([...FIRST.filter((name) => names.includes(name)), ...names]);
  return JSON.stringify(
    [...ordered].map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
}

/** A Vite plugin that gives each example's page a Source link, and the file that it fetches. */
export function showSource(root, folders) {
  return {
    name: 'show-source',

    transformIndexHtml: {
      order: 'pre',
      handler(html, { path }) {
        if (!folders.includes(basename(dirname(path)))) return html;
        return html
          .replace('</head>', '<script type="module" src="../page/source-viewer.ts"></script>$&')
          .replace('</header>', '<a id="show-source" href="./source.json">Source</a>$&');
      },
    },

    configureServer({ middlewares }) {
      for (const folder of folders) {
        middlewares.use(`/${folder}/source.json`, (_request, response) => {
          response.setHeader('content-type', 'application/json').end(sourceOf(join(root, folder)));
        });
      }
    },

    generateBundle() {
      for (const folder of folders) {
        const source = sourceOf(join(root, folder));
        this.emitFile({ type: 'asset', fileName: `${folder}/source.json`, source });
      }
    },
  };
}
