import { MortiseError } from '../../errors/mortise-error.js';
import type { SimulateOptions } from '../../radiance/simulation/simulate-options.js';
import { simulateOn } from '../../radiance/simulation/simulate-transfer.js';
import type { Threads } from '../../radiance/simulation/threads.js';
import type { Transfer } from '../../radiance/transfer.js';
import { faultOf, type StagedPart } from './stage-model.js';

/** Gives each part's transfer: by texel where that is asked for and possible, and else by vertex. */
export async function simulateParts(
  threads: Threads,
  parts: readonly StagedPart[],
  options: SimulateOptions,
  warn: (warning: string) => void,
): Promise<Map<StagedPart, Transfer>> {
  const { texels, blockers = [], onProgress } = options;
  const byTexel = texels ? await fitForTexels(threads, parts, options, warn) : new Set();
  const groups = [true, false]
    .map((texelled) => parts.filter((part) => byTexel.has(part) === texelled))
    .filter((group) => group.length > 0);

  const transfers = new Map<StagedPart, Transfer>();
  for (const [index, group] of groups.entries()) {
    const others = groups.filter((other) => other !== group).flat();
    const results = await simulateOn(
      threads,
      group.map(({ surface }) => surface),
      {
        ...options,
        texels: byTexel.has(group[0]) ? texels : undefined,
        blockers: [...blockers, ...others.map(({ surface }) => surface)],
        onProgress: (progress) =>
          onProgress?.({ ...progress, fraction: (index + progress.fraction) / groups.length }),
      },
    );
    group.forEach((part, at) => transfers.set(part, results[at].transfer));
  }
  return transfers;
}

/** Bakes each part with no rays, to learn whether its UVs will do. */
async function fitForTexels(
  threads: Threads,
  parts: readonly StagedPart[],
  { order, texels, signal }: SimulateOptions,
  warn: (warning: string) => void,
): Promise<Set<StagedPart>> {
  const fit = new Set<StagedPart>();
  let firstFault: string | undefined;
  for (const staged of parts) {
    const { part, name, surface } = staged;
    const fault =
      surface.mesh.indices.length < part.data.indices.length
        ? 'It lets light through.'
        : await faultOf(() =>
            simulateOn(threads, [surface], { order, texels, signal, shadows: false }),
          );
    if (fault) {
      firstFault ??= `${name}: ${fault}`;
      warn(`The bake is per vertex for ${name}: ${fault}`);
    } else fit.add(staged);
  }
  if (fit.size > 0) return fit;
  throw new MortiseError(
    'invalid-argument',
    `No part can be baked per texel. For ${firstFault ?? ''}`,
  );
}
