import type { MeshData } from '../../geometry/mesh-data.js';
import type { SimulateOptions } from '../../radiance/simulation/simulate-options.js';
import { simulateOn } from '../../radiance/simulation/simulate-transfer.js';
import type { SimulatedSurface, TransferSurface } from '../../radiance/simulation/surface.js';
import { platformThreads } from './platform-threads.js';

type Surface = MeshData | TransferSurface;

/**
 * Bakes how a mesh shadows and lights itself, on all cores. The same input gives the same bits.
 *
 * @example
 * const { mesh, transfer } = await simulateTransfer(createTorus(), { order: 4, bounces: 1 });
 */
export function simulateTransfer(
  surface: Surface,
  options?: SimulateOptions,
): Promise<SimulatedSurface>;
/**
 * Bakes surfaces that shadow and light one another, and gives a result for each.
 *
 * @example
 * const [statue, floor] = await simulateTransfer(
 *   [{ mesh: torus, matrix, albedo: [0.8, 0.2, 0.1] }, plane],
 *   { bounces: 2 },
 * );
 */
export function simulateTransfer(
  surfaces: readonly Surface[],
  options?: SimulateOptions,
): Promise<SimulatedSurface[]>;
export async function simulateTransfer(
  surfaces: Surface | readonly Surface[],
  options: SimulateOptions = {},
): Promise<SimulatedSurface | SimulatedSurface[]> {
  const results = await simulateOn(platformThreads(), [surfaces].flat(), options);
  return Array.isArray(surfaces) ? results : results[0];
}
