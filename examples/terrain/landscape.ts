import { BasicEffect, Mesh, MeshInstance, PbrEffect, Terrain, uvTransform } from 'mortise';
import type { Surface, System, TextureLoader, World } from 'mortise';
import { createPlane, createWireframe } from 'mortise/geometry';
import type { MeshData, TerrainChunk } from 'mortise/geometry';
import { SIDE } from './island.js';
import type { PaintedField } from './paint.js';

/** From the finest level to the coarsest, in linear light. */
const LEVEL_COLORS = [
  [0.9, 0.12, 0.08, 1],
  [0.95, 0.55, 0.05, 1],
  [0.2, 0.7, 0.15, 1],
  [0.08, 0.4, 0.9, 1],
  [0.5, 0.2, 0.85, 1],
  [0.9, 0.9, 0.9, 1],
];
const CHUNK_SIZE = 16;
const SEA_SIDE = SIDE * 24;

function colorByLevel(mesh: MeshData, { level }: TerrainChunk): MeshData {
  const length = (mesh.attributes.position.length / 3) * 4;
  const color = Float32Array.from({ length }, (_, at) => LEVEL_COLORS[level][at % 4]);
  return { ...mesh, attributes: { ...mesh.attributes, color } };
}

/** Lifted, so that the ground does not hide them. */
function toLines(mesh: MeshData): MeshData {
  const position = mesh.attributes.position.map((value, at) =>
    at % 3 === 1 ? value + 0.6 : value,
  );
  return createWireframe({ ...mesh, attributes: { ...mesh.attributes, position } });
}

/** The island and its sea, and the ways to show them. */
export class Landscape implements System {
  wireframe = false;
  tintByLevel = false;
  /** The error allowed, in thousandths of the picture's height, so that a large one costs no more. */
  tolerance = 9;
  readonly terrain: Terrain;
  private readonly lines: Terrain;
  private readonly painted: PbrEffect;
  private readonly plain = new PbrEffect({ baseColor: [0.7, 0.7, 0.7], roughness: 1 });

  constructor(
    world: World,
    textures: TextureLoader,
    private readonly surface: Surface,
    { field, land, sea }: PaintedField,
  ) {
    this.painted = new PbrEffect({
      baseColorMap: textures.create(land, { srgb: true, mips: true }),
      roughness: 1,
    });
    this.terrain = world
      .create('island')
      .add(new Terrain(field, this.painted, { chunkSize: CHUNK_SIZE }));

    // The same chunks again as lines.
    const ink = new BasicEffect({ diffuseColor: [0.02, 0.03, 0.05], alpha: 0.6 });
    const overlay = world.create('wireframe');
    this.lines = overlay.add(new Terrain(field, ink, { chunkSize: CHUNK_SIZE, decorate: toLines }));

    const scale = SEA_SIDE / SIDE;
    const offset = (1 - scale) / 2;
    const water = new PbrEffect({
      baseColorMap: textures.create(sea, { srgb: true }),
      baseColorMapSampler: 'linearClamp',
      baseColorMapTransform: uvTransform({ scale: [scale, scale], offset: [offset, offset] }),
      roughness: 0.25,
    });
    const plane = new Mesh(createPlane({ width: SEA_SIDE, depth: SEA_SIDE }));
    world.create('sea').add(new MeshInstance(plane, water, { castsShadows: false }));
  }

  beforeDraw(): void {
    const { terrain, lines, tintByLevel } = this;
    terrain.tolerance = (this.tolerance * Math.max(this.surface.height, 1)) / 1000;
    terrain.material = tintByLevel ? this.plain : this.painted;
    terrain.decorate = tintByLevel ? colorByLevel : undefined;
    lines.visible = this.wireframe;
    lines.tolerance = terrain.tolerance;
    lines.morph = terrain.morph;
  }
}
