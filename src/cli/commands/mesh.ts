import type { CommandGroup } from '../command.js';
import { simplify } from './mesh/simplify.js';
import { split } from './mesh/split.js';
import { tessellate } from './mesh/tessellate.js';

export const mesh: CommandGroup = {
  name: 'mesh',
  summary: 'Simplify, split and tessellate models, as binary glTF',
  commands: [simplify, split, tessellate],
};
