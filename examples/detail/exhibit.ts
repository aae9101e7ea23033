import { BasicEffect, linearRgb, Mesh, MeshInstance, PbrEffect } from 'mortise';
import type { System, World } from 'mortise';
import { createProgressiveMesh, createWireframe } from 'mortise/geometry';
import type { MeshData } from 'mortise/geometry';
import { createKnot } from './knot.js';

/** How far the lines stand off the surface, so that the depth test does not eat them. */
const LIFT = 0.006;

/** Shows a progressive mesh at the detail that is asked for. */
export class Exhibit implements System {
  /** From 0, the coarsest, to 1. Equal steps multiply the faces equally. */
  detail = 0.6;
  wireframe = true;
  readonly knot = createProgressiveMesh(createKnot(), { minFaces: 150 });
  private readonly surface: MeshInstance;
  private readonly lines: MeshInstance;

  constructor(world: World) {
    const { mesh } = this.knot.toMesh();
    const enamel = new PbrEffect({ baseColor: linearRgb(0xff9a3c), roughness: 0.45 });
    this.surface = world.create('surface').add(new MeshInstance(new Mesh(mesh), enamel));
    this.lines = world
      .create('lines')
      .add(new MeshInstance(new Mesh(linesOver(mesh)), new BasicEffect(), { tint: 0x401800 }));
  }

  beforeDraw(): void {
    const { knot, surface, lines } = this;
    const shown = knot.faceCount;
    knot.setFaceCount(Math.round(knot.minFaces * (knot.maxFaces / knot.minFaces) ** this.detail));
    if (lines.visible !== this.wireframe) lines.visible = this.wireframe;
    if (knot.faceCount === shown) return;
    const { mesh } = knot.toMesh();
    surface.mesh.update(mesh);
    lines.mesh.update(linesOver(mesh));
  }
}

function linesOver(mesh: MeshData): MeshData {
  const { position, normal } = mesh.attributes;
  const lifted = position.map((value, at) => value + (normal?.[at] ?? 0) * LIFT);
  return createWireframe({ ...mesh, attributes: { position: lifted } });
}
