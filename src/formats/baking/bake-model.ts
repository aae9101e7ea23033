import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { compressTransfer } from '../../radiance/compression/compress-transfer.js';
import { checkNotCancelled } from '../../radiance/simulation/bake-run.js';
import type { Threads } from '../../radiance/simulation/threads.js';
import type { Model } from '../model/model.js';
import { isModel } from '../model/is-model.js';
import { splitOptions, type BakeOptions } from './bake-options.js';
import { prepareModel, takesLight } from './prepare-model.js';
import { simulateParts } from './simulate-parts.js';
import { stageModel, type StagedPart } from './stage-model.js';

const AT_REST =
  'The model is baked at rest. Its shadows will not follow its clips, skins or morph targets.';

/** `bakeModel` of src/hosts/threads, on the threads that it is given. */
export async function bakeOn(
  threads: Threads,
  source: Model,
  options: BakeOptions,
): Promise<Model> {
  if (!isModel(source)) {
    throw invalidArgument(
      'The model of bakeModel',
      "a Model, such as a prefab's description",
      source,
    );
  }
  const { simulation, compression } = splitOptions(options);
  const { onProgress, signal } = options;
  const warnings = new Set<string>();
  const warn = (warning: string): void => void warnings.add(warning);

  const model = prepareModel(source);
  const staged = await stageModel(threads, model, options, warn);
  const lit = staged.filter(({ part }) => takesLight(model, part));
  if (lit.length === 0) throw nothingToBake(staged, warnings);
  if (moves(model, lit)) warn(AT_REST);
  let others = staged.filter(({ part }) => !takesLight(model, part));
  for (const blocker of options.blockers ?? []) {
    others = others.concat(await stageModel(threads, blocker, options, warn));
  }

  const transfers = await simulateParts(
    threads,
    lit,
    {
      ...simulation,
      blockers: others.map(({ surface }) => surface),
      onProgress: ({ fraction }) => onProgress?.({ stage: 'simulating', fraction }),
    },
    warn,
  );

  const meshes = model.meshes.map((mesh) => ({ ...mesh, parts: [...mesh.parts] }));
  const total = [...transfers.values()].reduce((sum, { samples }) => sum + samples, 0);
  let done = 0;
  for (const [{ mesh, part }, transfer] of transfers) {
    onProgress?.({ stage: 'compressing', fraction: done / total });
    await threads.pause();
    checkNotCancelled(signal);
    const { parts } = meshes[mesh];
    parts[parts.indexOf(part)] = { ...part, transfer: compressTransfer(transfer, compression) };
    done += transfer.samples;
  }
  onProgress?.({ stage: 'compressing', fraction: 1 });
  return { ...model, meshes, warnings: [...new Set([...model.warnings, ...warnings])] };
}

function moves({ clips, meshes }: Model, parts: readonly StagedPart[]): boolean {
  return (
    clips.some(({ tracks }) => tracks.length > 0) ||
    parts.some(({ mesh, part }) => meshes[mesh].targets?.length || part.data.attributes.joints)
  );
}

function nothingToBake(
  staged: readonly StagedPart[],
  [fault = 'Its scene places no triangles.']: ReadonlySet<string>,
): MortiseError {
  const why = staged.length > 0 ? 'All its triangles have unlit materials.' : fault;
  return new MortiseError('invalid-argument', `The model has nothing to bake. ${why}`);
}
