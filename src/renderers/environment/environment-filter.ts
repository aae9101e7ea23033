import { invalidArgument } from '../../errors/mortise-error.js';
import { studioPanorama } from '../../imaging/studio-panorama.js';
import { mostLevels } from '../../imaging/texture-levels.js';
import type { CubeTextures } from '../../interfaces/cube-textures.js';
import type { GpuResource } from '../../interfaces/device.js';
import type { Texture } from '../../interfaces/texture.js';
import { CUBE_USAGE, cubeView, type CubePainter } from './cube-painter.js';

const FORMAT = 'rgba16float';
/** The shader counts on these two. */
const TABLE_SIZE = 32;
export const SMALLEST_SOURCE = 64;
const LARGEST_SOURCE = 256;

/** An environment as a PBR surface sees it. Both are freed with the cube that they came from. */
export interface FilteredEnvironment {
  readonly source: Texture;
  /** Its levels go from a mirror to roughness 1. */
  readonly specular: Texture;
  /** What a white matt surface that faces each way gives back. */
  readonly irradiance: Texture;
}

/** Prepares cube maps for image-based lighting, each once. */
export class EnvironmentFilter {
  /** GGX's reflectance by angle and roughness, as a scale of and an addition to that head-on. */
  readonly reflectance: GpuResource<GPUTextureView>;
  /** Stands in while the environment gives no light, and costs no filtering. */
  readonly dark: FilteredEnvironment;
  readonly #filtered = new WeakMap<Texture, FilteredEnvironment & { revision?: number }>();
  #studio: Texture | undefined;

  constructor(
    readonly painter: CubePainter,
    private readonly cubes: CubeTextures,
  ) {
    const table = painter.device.create('reflectance table', (gpu, label) => {
      const size = [TABLE_SIZE, TABLE_SIZE];
      const texture = gpu.createTexture({ label, size, format: FORMAT, usage: CUBE_USAGE });
      painter.paint(texture, { entry: 'reflectance' });
      return texture;
    });
    this.reflectance = painter.device.create('reflectance view', () => table.current.createView());
    const black = painter.describe('dark', { size: 1, levels: 1, format: FORMAT }, () => undefined);
    this.dark = { source: black, specular: black, irradiance: black };
  }

  /** With no map, the built-in studio. */
  of(map: Texture | undefined): FilteredEnvironment {
    const source = map ?? (this.#studio ??= this.cubes.fromPanorama(studioPanorama(), 'studio'));
    let filtered = this.#filtered.get(source);
    if (!filtered || source.resource.disposed) {
      this.#filtered.set(source, (filtered = this.#describe(checkCube(source))));
    }
    if (filtered.revision !== source.revision) {
      filtered.revision = source.revision;
      filtered.specular.resource.invalidate();
      filtered.irradiance.resource.invalidate();
    }
    return filtered;
  }

  /** Lends a copy in linear light and with every mip, which filters need and a source may lack. */
  withRadiance(
    source: Texture,
    use: (radiance: { view: GPUTextureView; format: typeof FORMAT }) => void,
  ): void {
    const { painter } = this;
    const size = filteredSize(source);
    const radiance = painter.allocate(source.label, {
      size,
      levels: mostLevels(size),
      format: FORMAT,
    });
    this.#copy(source, radiance);
    painter.paintMips(radiance);
    use({ view: cubeView(radiance), format: FORMAT });
    radiance.destroy();
  }

  #copy(source: Texture, texture: GPUTexture): void {
    this.painter.paint(texture, {
      entry: 'copy',
      source: { ...source, view: source.view.current },
    });
  }

  #describe(source: Texture): FilteredEnvironment {
    const { painter } = this;
    const { label } = source;
    const size = filteredSize(source);
    // The roughest level keeps four texels a side.
    const levels = mostLevels(size) - 2;
    return {
      source,
      specular: painter.describe(
        `${label} specular`,
        { size, levels, format: FORMAT },
        (texture) => {
          this.#copy(source, texture);
          this.withRadiance(source, (radiance) => {
            for (let level = 1; level < levels; level++) {
              const roughness = level / (levels - 1);
              painter.paint(texture, { entry: 'specular', source: radiance, level, roughness });
            }
          });
        },
      ),
      irradiance: painter.describe(
        `${label} irradiance`,
        { size: 8, levels: 1, format: FORMAT },
        (texture) =>
          this.withRadiance(source, (radiance) =>
            painter.paint(texture, { entry: 'irradiance', source: radiance }),
          ),
      ),
    };
  }
}

function filteredSize({ width }: Texture): number {
  return Math.min(Math.max(2 ** (mostLevels(width) - 1), SMALLEST_SOURCE), LARGEST_SOURCE);
}

function checkCube(map: Texture): Texture {
  const freed = map.dimension === 'cube' && map.resource.disposed;
  if (map.dimension === 'cube' && !freed) return map;
  const given = freed
    ? `"${map.label}", which has been freed`
    : ((map.label as string | undefined) ?? map);
  throw invalidArgument(
    "An environment's map",
    'a cube (CubeTextures makes one of a panorama)',
    given,
  );
}
