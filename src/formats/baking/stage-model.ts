import { codeOf, messageOf } from '../../errors/mortise-error.js';
import { checkNotCancelled } from '../../radiance/simulation/bake-run.js';
import { placeSurface } from '../../radiance/simulation/place-surface.js';
import { readSurface } from '../../radiance/simulation/read-surface.js';
import type { TransferSurface } from '../../radiance/simulation/surface.js';
import type { Threads } from '../../radiance/simulation/threads.js';
import { hasTriangles } from '../model/has-triangles.js';
import { createPlacer } from '../model/measure-model.js';
import type { Model, ModelPart } from '../model/model.js';
import type { BakeOptions } from './bake-options.js';
import { createColorMapReader } from './color-maps.js';
import { partSurface } from './part-surface.js';

/** A part in one of its places. */
export interface StagedPart {
  readonly part: ModelPart;
  readonly mesh: number;
  /** What messages call it. */
  readonly name: string;
  readonly surface: TransferSurface;
}

/** Places a model's triangles at rest. A part that the simulator would refuse is left out. */
export async function stageModel(
  threads: Threads,
  model: Model,
  options: BakeOptions,
  warn: (warning: string) => void,
): Promise<StagedPart[]> {
  const place = createPlacer(model);
  const readMap = createColorMapReader(model.images, warn);
  const staged: StagedPart[] = [];
  for (const [node, { mesh }] of model.nodes.entries()) {
    if (mesh === undefined) continue;
    const { parts, name: meshName } = model.meshes[mesh];
    for (const [index, part] of parts.entries()) {
      if (!hasTriangles(part)) continue;
      const name = `part ${index} of mesh ${meshName ? `"${meshName}"` : mesh}`;
      await threads.pause();
      checkNotCancelled(options.signal);
      const fault = await faultOf(async () => {
        for (const [shape, matrix] of place(node, [part.data])) {
          const material = model.materials[part.material];
          const surface = { ...(await partSurface(shape, material, readMap, options)), matrix };
          // Only to hear of its faults, which would otherwise end the whole bake.
          placeSurface(readSurface(surface, 1), [0, 0, 0]);
          staged.push({ part, mesh, name, surface });
        }
      });
      if (fault) warn(`The bake leaves out ${name}: ${fault}`);
    }
  }
  return staged;
}

/** What was wrong with the input of `work`, if anything. */
export async function faultOf(work: () => Promise<unknown>): Promise<string | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (codeOf(error) !== 'invalid-argument') throw error;
    // The simulator numbers its surfaces, which means nothing here.
    return messageOf((error as Error).cause ?? error);
  }
}
