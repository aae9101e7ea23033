import { codeOf, errorFrom, MortiseError } from '../../errors/mortise-error.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { BakeRun, checkNotCancelled } from './bake-run.js';
import { originOf, placeSurface } from './place-surface.js';
import { readSurface } from './read-surface.js';
import { Receiver } from './receiver.js';
import { readSettings, type SimulateOptions } from './simulate-options.js';
import type { SimulatedSurface, TransferSurface } from './surface.js';
import { texelSamples } from './texel-samples.js';
import type { Threads } from './threads.js';
import { createScene } from './trace-scene.js';
import { vertexSamples } from './vertex-samples.js';
import { placeWithNormals } from './with-normals.js';

/** The most that the coefficients of a bake's texels may take. */
const MOST_TEXEL_BYTES = 2 ** 31;

/** `simulateTransfer` of src/hosts/threads, on the threads that it is given. */
export async function simulateOn(
  threads: Threads,
  surfaces: readonly (MeshData | TransferSurface)[],
  options: SimulateOptions,
): Promise<SimulatedSurface[]> {
  const settings = readSettings(options);
  const { blockers = [], texels, signal } = options;
  async function each<From, To>(kind: string, list: readonly From[], make: (from: From) => To) {
    const made: To[] = [];
    for (const from of list) {
      await threads.pause();
      checkNotCancelled(signal);
      try {
        made.push(make(from));
      } catch (cause) {
        const code = codeOf(cause);
        throw code ? errorFrom(code, `${kind} ${made.length} cannot be baked`, cause) : cause;
      }
    }
    return made;
  }

  const checked = await each('Surface', surfaces, (surface) => readSurface(surface, 1));
  if (!checked.length) return [];
  const origin = originOf(checked[0]);
  const shaded = await each('Surface', checked, (surface) => placeWithNormals(surface, origin));
  const others = await each('Blocker', blockers, (one) =>
    placeSurface(readSurface(one, 0), origin),
  );
  const scene = createScene([...shaded, ...others], settings);
  if (texels) {
    const count = texels.width * texels.height * surfaces.length;
    checkSize(count, count * scene.order ** 2 * scene.channels * 4);
  }
  const receivers = await each('Surface', shaded, (surface) => {
    const samples = texels ? texelSamples(surface, texels) : vertexSamples(surface);
    return new Receiver(surface, samples, scene);
  });
  await new BakeRun(threads, scene, receivers, options).run();
  return each('Surface', receivers, (receiver) => receiver.finish());
}

function checkSize(texels: number, bytes: number): void {
  if (bytes <= MOST_TEXEL_BYTES) return;
  const [needed, most] = [bytes, MOST_TEXEL_BYTES].map((size) => Math.ceil(size / 2 ** 20));
  throw new MortiseError(
    'limit-exceeded',
    `The transfer of ${texels} texels would take ${needed} MiB, and may take ${most}. Use fewer texels or a lower order.`,
  );
}
