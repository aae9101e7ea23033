import { MortiseError } from '../errors/mortise-error.js';
import type { Arguments, Command } from './command.js';
import { numberOption } from './option-values.js';

export const poseOptions: Command['options'] = {
  clip: { value: 'NAME_OR_INDEX', help: 'The clip to pose by (not supported)' },
  time: { value: 'SECONDS', help: 'The time in that clip (not supported)' },
};

export function refusePosing(options: Arguments['options']): void {
  const time = numberOption(options, 'time', 'a number of seconds');
  if (options.clip === undefined && time === undefined) return;
  const message = 'Posing is not supported. Leave out --clip and --time.';
  throw new MortiseError('format-unsupported', message);
}
