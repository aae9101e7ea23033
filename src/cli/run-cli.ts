import { messageOf } from '../errors/mortise-error.js';
import { UsageError, type Command, type Terminal } from './command.js';
import { inspect } from './commands/inspect.js';
import { render } from './commands/render.js';
import { commandHelp, generalHelp } from './help.js';
import { parseArguments } from './parse-arguments.js';

const commands: readonly Command[] = [inspect, render];

const asksForHelp = (word: string): boolean => word === '--help' || word === '-h';

/** Runs `mortise` and gives its exit code: 1 for bad input, and 2 for wrong usage. */
export async function runCli(words: readonly string[], terminal: Terminal): Promise<number> {
  const [name = '', ...args] = words;
  const command = commands.find((one) => one.name === name);
  try {
    if (asksForHelp(name)) terminal.print(generalHelp(commands));
    else if (!command) {
      throw new UsageError(name ? `There is no command "${name}".` : 'Name a command.');
    } else if (args.some(asksForHelp)) terminal.print(commandHelp(command));
    else await command.run(parseArguments(command, args), terminal);
    return 0;
  } catch (error) {
    terminal.printError(`mortise: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return 1;
    terminal.printError(`\n${command ? commandHelp(command) : generalHelp(commands)}`);
    return 2;
  }
}
