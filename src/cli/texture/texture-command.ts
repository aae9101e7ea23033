import type { TextureData } from '../../imaging/texture-data.js';
import type { Arguments, Command } from '../command.js';
import { imageReport } from '../reports.js';
import { jsonOption, runFileJob, type Job } from '../run-file-job.js';
import { encodeOutput } from './encode-output.js';
import { outputOptions, readOutput, type Output } from './output.js';
import { choosePicture } from './picture-choice.js';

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
      ...jsonOption,
    },

    async run(args, terminal) {
      const output = readOutput(args.options, tool.pngDefaults);
      const work = tool.plan(args.options, output);
      await runFileJob(args, terminal, {
        verb: tool.verb,
        progress: tool.progress,
        async make(job) {
          const made = await work(job);
          terminal.showProgress?.(`Writing ${output.path}…`);
          const chosen = tool.chooses ? made : choosePicture(made, output.choice);
          const written = encodeOutput(chosen, output, job.warn);
          return { bytes: written.bytes, json: imageReport(written).json };
        },
      });
    },
  };
}
