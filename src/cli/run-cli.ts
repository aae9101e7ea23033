import { messageOf } from '../errors/mortise-error.js';
import { UsageError, type Command, type CommandGroup, type Terminal } from './command.js';
import { bake } from './commands/bake.js';
import { create } from './commands/create.js';
import { fx } from './commands/fx.js';
import { inspect } from './commands/inspect.js';
import { mesh } from './commands/mesh.js';
import { render } from './commands/render.js';
import { texture } from './commands/texture.js';
import { helpFor } from './help.js';
import { parseArguments } from './parse-arguments.js';

const mortise: CommandGroup = {
  name: 'mortise',
  summary: 'The tools of the Mortise game engine',
  commands: [create, inspect, render, texture, mesh, bake, fx],
};

const asksForHelp = (word: string): boolean => word === '--help' || word === '-h';

/** Runs `mortise` and gives its exit code: 1 for bad input, and 2 for wrong usage. */
export async function runCli(words: readonly string[], terminal: Terminal): Promise<number> {
  const { command, args } = findCommand(mortise, words);
  const names = words.slice(0, words.length - args.length);
  const help = helpFor(command, [mortise.name, ...names].join(' '));
  try {
    if ('commands' in command) {
      const [name = ''] = args;
      if (!name) throw new UsageError('Name a command.');
      if (!asksForHelp(name)) {
        throw new UsageError(`There is no command "${[...names, name].join(' ')}".`);
      }
      terminal.print(help);
    } else if (args.some(asksForHelp)) terminal.print(help);
    else await command.run(parseArguments(command, args), terminal);
    return 0;
  } catch (error) {
    terminal.printError(`mortise: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return 1;
    terminal.printError(`\n${help}`);
    return 2;
  }
}

/** Follows the words as far as they name commands, and gives the rest as `args`. */
function findCommand(
  command: Command | CommandGroup,
  words: readonly string[],
): { command: Command | CommandGroup; args: string[] } {
  const next = 'commands' in command && command.commands.find(({ name }) => name === words[0]);
  return next ? findCommand(next, words.slice(1)) : { command, args: [...words] };
}
