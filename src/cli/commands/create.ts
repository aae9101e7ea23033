import { UsageError, type Command } from '../command.js';
import { engineDependency } from '../create/engine-dependency.js';
import { gameFiles, TEMPLATES } from '../create/game-files.js';
import { checkEmpty, writeFolder } from '../create/write-folder.js';
import { choiceOption, textOption } from '../option-values.js';

export const create: Command = {
  name: 'create',
  summary: 'Make a new game, with a test',
  details: 'DIR must be empty, or not exist yet. Nothing is installed.',
  operands: ['DIR'],
  options: {
    template: { value: '2d|3d', help: 'The game to start from (2d)' },
    engine: {
      value: 'SPEC',
      help: 'The npm specifier of Mortise to depend on (a copy of this one, in DIR/vendor)',
    },
  },

  async run({ operands: [folder], options }, terminal) {
    const template = choiceOption(options, 'template', TEMPLATES) ?? '2d';
    const given = textOption(options, 'engine')?.trim();
    if (!folder) throw new UsageError('DIR is missing.');
    if (given === '') throw new UsageError('--engine needs a value.');

    await checkEmpty(folder);
    const { specifier, files, warning } = await engineDependency(given);
    await writeFolder(folder, [...(await gameFiles(folder, template, specifier)), ...files]);

    if (warning) terminal.printError(`mortise: warning: ${warning}`);
    const steps = ['npm install', 'npm test', 'npm start'].map((step) => `\n  ${step}`);
    terminal.print(
      `Made a ${template.toUpperCase()} game in "${folder}". There, run:\n${steps.join('')}`,
    );
  },
};
