import { isWgslFile } from '../../effects/loading/effect-name.js';
import { UsageError, type Command } from '../command.js';
import { includeOptions, readDefines } from '../fx/include-options.js';
import { listOption } from '../option-values.js';

export const fx: Command = {
  name: 'fx',
  summary: 'Compile an HLSL effect file to WGSL, and describe it',
  details: 'It needs no GPU. A technique that WebGPU cannot run is named, and spoils only itself.',
  operands: ['FILE'],
  options: {
    ...includeOptions,
    json: { help: "Print JSON, with each pass's WGSL, and nothing else" },
    types: { help: 'Write FILE.d.ts, as the Vite plugin does. FILE may be a .wgsl file too' },
  },

  async run({ operands: [path], options }, terminal) {
    const request = {
      defines: readDefines(options),
      folders: listOption(options, 'include'),
      json: !!options.json,
      types: !!options.types,
    };
    if (isWgslFile(path) && (request.json || !request.types)) {
      throw new UsageError('A .wgsl file takes --types, and nothing else.');
    }
    // Only now, so that no other command waits for the compiler to load.
    const { runFx } = await import('../fx/run-fx.js');
    await runFx(path, request, terminal);
  },
};
