import type { Arguments, Command, Terminal } from './command.js';
import { failure } from './failure.js';
import { readInput } from './read-input.js';
import { writeOutput } from './write-output.js';

/** The file that a command works on. */
export interface Job {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly warn: (warning: string) => void;
}

export interface FileTool {
  /** As in 'Cannot convert "a.png"'. */
  readonly verb: string;
  readonly progress: string;
  /** Gives the file, and what `--json` says of it. */
  make(job: Job): Promise<{ bytes: Uint8Array; json: object }>;
}

export const jsonOption: Command['options'] = {
  json: { help: 'Describe what was written, in JSON and nothing else' },
};

/** Runs a command of the form `IN -o OUT`: reads, makes, writes and reports. */
export async function runFileJob(
  { operands: [path], options }: Arguments,
  terminal: Terminal,
  tool: FileTool,
): Promise<void> {
  const output = String(options.output);
  const bytes = await readInput(path);
  const warnings: string[] = [];
  const warn = (warning: string): void => void warnings.push(warning);
  let made;
  try {
    terminal.showProgress?.(tool.progress);
    made = await tool.make({ path, bytes, warn }).catch(failure(`Cannot ${tool.verb} "${path}"`));
    await writeOutput(output, made.bytes);
  } finally {
    terminal.showProgress?.('');
  }
  for (const warning of warnings) terminal.printError(`mortise: warning: ${warning}`);
  if (options.json) terminal.print(JSON.stringify({ ...made.json, output, warnings }));
}
