import { encodeGlb } from '../../formats/gltf-writer/encode-glb.js';
import type { Model } from '../../formats/model/model.js';
import { bakeModel } from '../../hosts/threads/bake-model.js';
import { bakeOptions, readBakeOptions } from '../bake/bake-options.js';
import { bakeReport } from '../bake/bake-report.js';
import type { Command } from '../command.js';
import { failure } from '../failure.js';
import { listOption, wholeOption, wrongValue } from '../option-values.js';
import { modelFrom, readInput } from '../read-input.js';
import { jsonOption, runFileJob } from '../run-file-job.js';
import { checkOutput } from '../write-output.js';

/** Writing to one of these is a slip, and may destroy the input. */
const OTHER_FORMATS = /\.(gltf|bin|obj|mtl|dae|x|png|jpe?g|webp|bmp|tga|dds|ktx2|hdr)$/i;
const STAGES = { simulating: 'Tracing rays', compressing: 'Compressing' };

export const bake: Command = {
  name: 'bake',
  summary: "Bake a model's soft shadows and bounced light, to relight it under any sky",
  details: 'OUT is binary glTF. Mortise draws it relit, and other viewers show the plain model.',
  operands: ['MODEL'],
  options: {
    output: { short: 'o', value: 'OUT.glb', required: true, help: 'The binary glTF file to write' },
    ...bakeOptions,
    blocker: {
      value: 'MODEL',
      repeats: true,
      help: 'A model that casts shadows and bounces light, but is not written',
    },
    'clusters-per-group': {
      value: 'N',
      help: 'The most in each supercluster that --json counts (default: 16)',
    },
    ...jsonOption,
  },

  async run(args, terminal) {
    const started = performance.now();
    const { options } = args;
    const output = String(options.output);
    if (OTHER_FORMATS.test(output)) {
      throw wrongValue('output', 'a name for binary glTF, such as one that ends in .glb', output);
    }
    const settings = readBakeOptions(options);
    const maxClusters = wholeOption(options, 'clusters-per-group', 1);
    const blockers: Model[] = [];
    for (const path of listOption(options, 'blocker')) {
      blockers.push(
        await modelFrom(await readInput(path), path).catch(
          failure(`Cannot read the blocker "${path}"`),
        ),
      );
    }
    // Now, rather than after minutes of work.
    await checkOutput(output);

    await runFileJob(args, terminal, {
      verb: 'bake',
      progress: 'Preparing…',
      async make({ path, bytes, warn }) {
        let shown = '';
        const model = await bakeModel(await modelFrom(bytes, path), {
          ...settings,
          blockers,
          onProgress({ stage, fraction }) {
            const text = `${STAGES[stage]}… ${Math.floor(fraction * 100)}%`;
            if (text !== shown) terminal.showProgress?.((shown = text));
          },
        });
        for (const { warnings } of [...blockers, model]) warnings.forEach((text) => warn(text));
        terminal.showProgress?.(`Writing ${output}…`);
        const file = await encodeGlb(model, { onWarning: warn });
        const report = options.json && bakeReport(model, maxClusters);
        const seconds = Math.round(performance.now() - started) / 1000;
        return { bytes: file, json: { ...report, bytes: file.length, seconds } };
      },
    });
  },
};
