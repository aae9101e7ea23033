import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { aliases } from '../scripts/aliases.js';
import { catalog } from './catalog.js';
import { showSource } from './page/show-source.js';

const root = fileURLToPath(new URL('.', import.meta.url));
const folders = catalog.map(({ folder }) => folder);

const card = ({ folder, title, summary, topics }) => `
  <a class="card" href="./${folder}/">
    <img src="./${folder}/thumbnail.jpg" alt="" width="720" height="405" />
    <h2>${title}</h2>
    <p>${summary}</p>
    <ul>${topics.map((topic) => `<li>${topic}</li>`).join('')}</ul>
  </a>`;

/** Writes the cards into the gallery, so that it needs no script. */
const galleryCards = {
  name: 'gallery-cards',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) => html.replace('<!-- cards -->', () => catalog.map(card).join('')),
  },
};

/** Games load art by relative path, as every host can, so Vite sees no import to follow. */
const copyArt = {
  name: 'copy-art',
  generateBundle() {
    for (const art of folders.map((folder) => `${folder}/art`)) {
      if (!existsSync(join(root, art))) continue;
      for (const name of readdirSync(join(root, art), { recursive: true })) {
        const fileName = `${art}/${name.replaceAll('\\', '/')}`;
        const path = join(root, fileName);
        if (statSync(path).isFile()) {
          this.emitFile({ type: 'asset', fileName, source: readFileSync(path) });
        }
      }
    }
  },
};

export default defineConfig({
  root,
  // Relative, so that the built site works under any path.
  base: './',
  appType: 'mpa',
  resolve: { alias: aliases },
  plugins: [galleryCards, copyArt, showSource(root, folders)],
  build: {
    // A strict Content-Security-Policy refuses data: URLs.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: { input: ['.', ...folders].map((page) => join(root, page, 'index.html')) },
  },
});
