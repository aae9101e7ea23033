import { parseDefines } from '../../effects/loading/parse-defines.js';
import type { Arguments, Command } from '../command.js';
import { listOption, wrongValue } from '../option-values.js';

/** What HLSL's preprocessor is given. */
export const includeOptions: Command['options'] = {
  define: {
    short: 'D',
    value: 'NAME[=VALUE]',
    repeats: true,
    help: 'Define an HLSL macro, as 1 if it has no value',
  },
  include: {
    short: 'I',
    value: 'DIR',
    repeats: true,
    help: 'Look for included HLSL files there too',
  },
};

export function readDefines(options: Arguments['options']): Record<string, string> {
  const texts = listOption(options, 'define');
  const wrong = texts.find((text) => !/^[A-Za-z_]\w*(\([\w\s,.]*\))?(=|$)/.test(text));
  if (wrong !== undefined) throw wrongValue('define', 'NAME or NAME=VALUE', wrong);
  return parseDefines(texts);
}
