import { Console } from 'node:console';
import { stderr } from 'node:process';
import { pathToFileURL } from 'node:url';
import { MortiseError } from '../../../errors/mortise-error.js';
import { fillTexture, type FillFunction } from '../../../imaging/synthesis/fill-texture.js';
import type { FillRunner } from './fill-request.js';

/** Imports a JavaScript module, and fills with a function that it exports. */
export const runModule: FillRunner = async ({ path }, { layout, format, entry, parameters }) => {
  if (parameters) throw new MortiseError('invalid-argument', 'Only a shader takes --parameters.');
  // What the module logs must stay out of standard output, which may be read as JSON.
  const usual = globalThis.console;
  globalThis.console = new Console(stderr);
  try {
    const url = pathToFileURL(path).href;
    const exported = (await import(/* @vite-ignore */ url)) as Record<string, unknown>;
    const fill = exported[entry ?? 'default'];
    if (typeof fill === 'function') return fillTexture({ ...layout, format }, fill as FillFunction);
    const what = entry === undefined ? 'default export' : `export "${entry}"`;
    const problem = `Its ${what} must be a function, such as ([u, v]) => [u, v, 0].`;
    throw new MortiseError('file-invalid', problem);
  } finally {
    globalThis.console = usual;
  }
};
