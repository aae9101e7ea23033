import { parseArgs } from 'node:util';
import { UsageError, type Arguments, type Command } from './command.js';

/** Checks the words after a command's name against what it declares. */
export function parseArguments(command: Command, args: string[]): Arguments {
  const options = Object.fromEntries(
    Object.entries(command.options).map(([name, { value, short, repeats = false }]) => [
      name,
      {
        type: value ? ('string' as const) : ('boolean' as const),
        multiple: repeats,
        ...(short && { short }),
      },
    ]),
  );
  // Not strict, which would refuse a negative number as a value.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(options, name)) throw new UsageError(`There is no option ${rawName}.`);
    if (options[name].type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    } else if (value === undefined || value.startsWith('--')) {
      throw new UsageError(`${rawName} needs a value.`);
    }
  }
  const missing = command.operands.at(positionals.length);
  const extra = positionals.at(command.operands.length);
  if (missing) throw new UsageError(`${missing} is missing.`);
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many.`);
  for (const [name, { required }] of Object.entries(command.options)) {
    if (required && values[name] === undefined) throw new UsageError(`--${name} is missing.`);
  }
  return { operands: positionals, options: values };
}
