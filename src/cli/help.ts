import type { Command } from './command.js';

export function generalHelp(commands: readonly Command[]): string {
  return [
    'Usage: mortise COMMAND [options]',
    `Commands:\n${table(commands.map(({ name, summary }) => [name, summary]))}`,
    'Run "mortise COMMAND --help" for its options.',
  ].join('\n\n');
}

export function commandHelp({ name, summary, operands, options }: Command): string {
  const rows = Object.entries(options).map(([option, { help, value, short }]) => [
    `${short ? `-${short}, ` : ''}--${option}${value ? ` ${value}` : ''}`,
    help,
  ]);
  const required = Object.entries(options)
    .filter(([, option]) => option.required)
    .map(([option, { value = '', short }]) => `${short ? `-${short}` : `--${option}`} ${value}`);
  return [
    `Usage: mortise ${[name, ...operands, ...required].join(' ')} [options]`,
    `${summary}.`,
    `Options:\n${table([...rows, ['-h, --help', 'Show this help']])}`,
  ].join('\n\n');
}

function table(rows: readonly string[][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}
