import type { TextureData } from '../../imaging/texture-data.js';
import type { Arguments, Command } from '../command.js';
import { failure } from '../failure.js';
import { readInput } from '../read-input.js';
import { imageReport } from '../reports.js';
import { writeOutput } from '../write-output.js';
import { encodeOutput } from './encode-output.js';
import { outputOptions, readOutput, type Output } from './output.js';
import { choosePicture } from './picture-choice.js';

/** The file that a command works on. */
export interface Job {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly warn: (warning: string) => void;
}

export interface TextureTool extends Pick<Command, 'name' | 'summary' | 'details' | 'options'> {
  /** As in 'Cannot convert "a.png"'. */
  readonly verb: string;
  readonly progress: string;
  /** What it writes to a PNG unless the options say otherwise. */
  readonly pngDefaults?: Pick<Output, 'choice' | 'format'>;
  /** Whether the work itself applies `output.choice`. Otherwise that is applied to its result. */
  readonly chooses?: boolean;
  /** Checks the options before a file is read, and gives the work to do. */
  plan(options: Arguments['options'], output: Output): (job: Job) => Promise<TextureData>;
}

/** Makes a command of the form `IN -o OUT`, which writes a PNG or a DDS file. */
export function textureCommand(tool: TextureTool): Command {
  const { name, summary, details } = tool;
  const { output: outputOption, ...storage } = outputOptions;
  return {
    ...{ name, summary, details },
    operands: ['IN'],
    options: {
      output: outputOption,
      ...tool.options,
      ...storage,
      json: { help: 'Describe what was written, in JSON and nothing else' },
    },

    async run({ operands: [path], options }, terminal) {
      const output = readOutput(options, tool.pngDefaults);
      const work = tool.plan(options, output);
      const bytes = await readInput(path);
      const warnings: string[] = [];
      const warn = (warning: string): void => void warnings.push(warning);
      const make = async () => {
        terminal.showProgress?.(tool.progress);
        const made = await work({ path, bytes, warn });
        terminal.showProgress?.(`Writing ${output.path}…`);
        return encodeOutput(tool.chooses ? made : choosePicture(made, output.choice), output, warn);
      };
      let written;
      try {
        written = await make().catch(failure(`Cannot ${tool.verb} "${path}"`));
        await writeOutput(output.path, written.bytes);
      } finally {
        terminal.showProgress?.('');
      }
      for (const warning of warnings) terminal.printError(`mortise: warning: ${warning}`);
      if (options.json) {
        const { json } = imageReport(written);
        terminal.print(JSON.stringify({ ...json, output: output.path, warnings }));
      }
    },
  };
}
