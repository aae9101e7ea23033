import type { Command, CommandGroup } from './command.js';

/** @param words What is typed to reach it, such as `mortise texture mips`. */
export function helpFor(command: Command | CommandGroup, words: string): string {
  return 'commands' in command ? groupHelp(command, words) : commandHelp(command, words);
}

function groupHelp({ summary, commands }: CommandGroup, words: string): string {
  return [
    `Usage: ${words} COMMAND [options]`,
    `${summary}.`,
    `Commands:\n${table(commands.map((command) => [command.name, command.summary]))}`,
    `Run "${words} COMMAND --help" for its options.`,
  ].join('\n\n');
}

function commandHelp({ summary, details, operands, options }: Command, words: string): string {
  const rows = Object.entries(options).map(([option, { help, value, short }]) => [
    `${short ? `-${short}, ` : ''}--${option}${value ? ` ${value}` : ''}`,
    help,
  ]);
  const required = Object.entries(options)
    .filter(([, option]) => option.required)
    .map(([option, { value = '', short }]) => `${short ? `-${short}` : `--${option}`} ${value}`);
  return [
    `Usage: ${[words, ...operands, ...required].join(' ')} [options]`,
    `${summary}.`,
    ...(details ? [details] : []),
    `Options:\n${table([...rows, ['-h, --help', 'Show this help']])}`,
  ].join('\n\n');
}

function table(rows: readonly string[][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}
