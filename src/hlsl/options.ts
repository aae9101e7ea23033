import { checkOptionNames } from '../errors/options.js';
import { invalidArgument } from '../errors/mortise-error.js';
import type { ColorOutput } from './entries/pixel-entry.js';
import type { SourceOptions } from './syntax/parse-source.js';

/** The options of `compileHlsl`. */
export interface HlslOptions extends SourceOptions {
  /**
   * Semantics for globals, by name, in place of their own. The scene fills those such as
   * `WORLDVIEWPROJECTION`, and `''` stops it.
   */
  readonly semantics?: Readonly<Record<string, string>>;
  /**
   * What a pixel shader's colour is. `'raw'`, the default, writes it as it is. The others convert
   * it to suit the target, which is linear under post effects.
   */
  readonly output?: ColorOutput;
}

export const SOURCE_OPTIONS = ['file', 'defines', 'include', 'limits'];

export function checkHlslOptions(options: HlslOptions): void {
  checkOptionNames('compileHlsl', options, [...SOURCE_OPTIONS, 'semantics', 'output']);
  const { output = 'raw', semantics = {} } = options;
  if (!['raw', 'srgb', 'linear'].includes(output)) {
    throw invalidArgument("An effect's output", "'raw', 'srgb' or 'linear'", output);
  }
  for (const [name, semantic] of Object.entries(semantics)) {
    if (typeof semantic !== 'string') {
      throw invalidArgument(`The semantic of "${name}"`, 'a string', semantic);
    }
  }
}
