import { extname } from 'node:path';
import { encodeGlb } from '../../formats/gltf-writer/encode-glb.js';
import type { Model } from '../../formats/model/model.js';
import type { Arguments, Command } from '../command.js';
import { wrongValue } from '../option-values.js';
import { modelFrom } from '../read-input.js';
import { modelReport } from '../reports.js';
import { jsonOption, runFileJob, type Job } from '../run-file-job.js';
import { countModel } from './count-model.js';

const TRANSFER_LOST =
  'The parts that changed have lost their radiance transfer. Bake the result again.';

export interface MeshResult {
  readonly model: Model;
  /** More keys for `--json`. */
  readonly facts?: object;
}

export type MeshWork = (model: Model, warn: Job['warn']) => MeshResult;

export interface MeshTool extends Pick<Command, 'name' | 'summary' | 'details' | 'options'> {
  readonly progress: string;
  /** Checks the options before the model is read, and gives the work to do. */
  plan(options: Arguments['options']): MeshWork | Promise<MeshWork>;
}

/** Makes a command of the form `IN -o OUT.glb`, which reads a model of any format. */
export function meshCommand(tool: MeshTool): Command {
  const { name, summary, details, progress } = tool;
  return {
    ...{ name, summary, details },
    operands: ['IN'],
    options: {
      output: {
        short: 'o',
        value: 'OUT.glb',
        required: true,
        help: 'The binary glTF file to write',
      },
      ...tool.options,
      ...jsonOption,
    },

    async run(args, terminal) {
      const output = String(args.options.output);
      if (extname(output).toLowerCase() !== '.glb') {
        throw wrongValue('output', 'a name that ends in .glb', output);
      }
      const work = await tool.plan(args.options);
      await runFileJob(args, terminal, {
        verb: name,
        progress,
        async make({ path, bytes, warn }) {
          const source = await modelFrom(bytes, path);
          for (const warning of source.warnings) warn(warning);
          const { model, facts } = work(source, warn);
          if (countBaked(model) < countBaked(source)) warn(TRANSFER_LOST);
          terminal.showProgress?.(`Writing ${output}…`);
          const report = args.options.json && {
            ...modelReport(model).json,
            ...countModel(model),
            source: countModel(source),
          };
          return {
            bytes: await encodeGlb(model, { onWarning: warn }),
            json: { ...report, ...facts },
          };
        },
      });
    },
  };
}

function countBaked({ meshes }: Model): number {
  return meshes.flatMap(({ parts }) => parts).filter(({ transfer }) => transfer).length;
}
