// Each shape is a few dozen control points, of another kind of patch.
import { linearRgb } from 'mortise';
import {
  createIcosphere,
  createNPatches,
  createPatchGrid,
  createTrianglePatches,
} from 'mortise/geometry';
import type { MeshAttributes, PatchMesh } from 'mortise/geometry';
import { vec3 } from 'wgpu-matrix';

type Control = [x: number, y: number, z: number, color: number];

const TURN = 2 * Math.PI;

function attributesOf(controls: Control[]): MeshAttributes {
  return {
    position: Float32Array.from(controls.flatMap((control) => control.slice(0, 3))),
    color: Float32Array.from(controls.flatMap((control) => [...linearRgb(control[3]), 1])),
  };
}

/** A grid whose rows are rings, each point of which is at some angle. */
function rings(
  rows: number,
  columns: number,
  at: (row: number, angle: number, column: number) => Control,
) {
  const controls = Array.from({ length: rows * columns }, (_, index) =>
    at(Math.floor(index / columns), (TURN * index) / columns, index % columns),
  );
  return { attributes: attributesOf(controls) };
}

/** A cubic B-spline, from the inside of the neck over the lip and down. Its flutes twist. */
export function createVase(): PatchMesh {
  // prettier-ignore
  const profile = [
    [0, 1.6, 0x06202c], [0, 1.7, 0x06202c], [0.2, 1.9, 0x0b4a58], [0.56, 2.5, 0xf6e6c0],
    [0.56, 2.3, 0xf6e6c0], [0.17, 2.05, 0x2fb5b0], [0.3, 1.6, 0x1ea0a8], [0.95, 1.25, 0x12809e],
    [0.8, 0.55, 0x124a8c], [0.2, 0.2, 0x142a66], [0.62, 0, 0xf6e6c0], [0.5, -0.2, 0xf6e6c0],
  ];
  const grid = rings(profile.length, 12, (row, angle, column) => {
    const [radius, y, color] = profile[row];
    const fluted = radius * (column % 2 ? 0.76 : 1.2);
    const twisted = angle + y * 0.7;
    return [fluted * Math.sin(twisted), y, fluted * Math.cos(twisted), color];
  });
  return createPatchGrid(grid, { basis: 'b-spline', columns: 12, wrapU: true });
}

/** A Catmull-Rom tube round a trefoil, wrapped both ways. */
export function createKnot(): PatchMesh {
  const pathAt = (row: number) => {
    const t = (TURN * row) / 24;
    const x = Math.sin(t) + 2 * Math.sin(2 * t);
    const y = Math.cos(t) - 2 * Math.cos(2 * t);
    return vec3.create(x * 0.25, 0.88 + y * 0.25, -0.27 * Math.sin(3 * t));
  };
  const grid = rings(24, 6, (row, angle) => {
    const ahead = vec3.normalize(vec3.subtract(pathAt(row + 1), pathAt(row - 1)));
    const out = vec3.normalize(vec3.cross([0, 0, 1], ahead));
    const point = vec3.addScaled(pathAt(row), out, 0.15 * Math.cos(angle));
    const [x, y, z] = vec3.addScaled(point, vec3.cross(out, ahead), 0.15 * Math.sin(angle));
    return [x, y, z, 0xffd478];
  });
  return createPatchGrid(grid, { basis: 'catmull-rom', columns: 6, wrapU: true, wrapV: true });
}

/** Each petal is one cubic Bézier triangle, with its apex at the tip. */
export function createLotus(): PatchMesh {
  // Along a petal: how far out and up, the half width, and the colour.
  // prettier-ignore
  const ribs = [[1, 0.3, 0, 0xe8307a], [0.85, 0.02, 0.3, 0xff7aa8], [0.4, -0.1, 0.42, 0xffe4e4], [0, 0, 0.03, 0xffd060]];
  const controls: Control[] = [];
  for (let petal = 0; petal < 21; petal++) {
    const whorl = Math.floor(petal / 7);
    const angle = (TURN * (petal + whorl / 2)) / 7;
    const [lift, size] = [0.12 + whorl * 0.42, 1.05 - whorl * 0.12];
    ribs.forEach(([out, up, width, color], row) => {
      for (let column = 0; column <= row; column++) {
        const across = row && 1 - (2 * column) / row;
        const cupped = up + width * (across * across - 0.5) * 0.6;
        const radius = size * (0.08 + out * Math.cos(lift) - cupped * Math.sin(lift));
        const y = size * (0.1 + out * Math.sin(lift) + cupped * Math.cos(lift));
        const side = size * width * across;
        const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
        controls.push([radius * sin + side * cos, y, radius * cos - side * sin, color]);
      }
    });
  }
  const indices = Uint16Array.from(controls.keys());
  return createTrianglePatches({ attributes: attributesOf(controls), indices });
}

/** N-patches round off the twenty faces of an icosahedron. */
export function createPearl(): PatchMesh {
  const { attributes, indices } = createIcosphere({ radius: 0.26, subdivisions: 0 });
  const position = attributes.position.map((value, at) => (at % 3 === 1 ? value + 0.25 : value));
  const color = new Float32Array((position.length / 3) * 4).fill(1);
  return createNPatches({ attributes: { ...attributes, position, color }, indices });
}
