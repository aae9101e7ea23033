import { Camera } from 'mortise';
import { expect } from 'vitest';
import { pixelAt } from '../../support/pictures.js';
import { toSrgb } from '../../support/srgb.js';
import { stageOnDawn } from '../../support/stage.js';
import { add, cross, dot, scale, sub, unit } from './reference.js';

/** The ray through a place in a picture, measured in pixels. It goes 1 ahead for a `t` of 1. */
export function raysOf(camera, eye, target, width, height) {
  const ahead = unit(sub(target, eye));
  const right = scale(unit(cross(ahead, [0, 1, 0])), camera.handedness === 'left' ? -1 : 1);
  const up = cross(unit(cross(ahead, [0, 1, 0])), ahead);
  const flat = camera.projection === 'orthographic';
  const top = flat ? camera.height / 2 : Math.tan(camera.fovY / 2) * camera.near;
  const side = (top * width) / height;
  const edges = camera.edges ?? { left: -side, right: side, bottom: -top, top };
  return (x, y) => {
    const across = add(
      scale(right, edges.left + ((edges.right - edges.left) * x) / width),
      scale(up, edges.top + ((edges.bottom - edges.top) * y) / height),
    );
    return flat
      ? { origin: add(eye, across), direction: ahead }
      : { origin: eye, direction: add(ahead, scale(across, 1 / camera.near)) };
  };
}

export const along = ({ origin, direction }, t) => add(origin, scale(direction, t));

/** A point of a surface, that far along a ray. */
export function pointOn(ray, depth, normal?) {
  const toViewer = unit(scale(ray.direction, -1));
  return { position: along(ray, depth), normal: normal ?? toViewer, toViewer, depth };
}

/** Where a ray meets the plane through the origin with that normal, if it does. */
export function onPlane(ray, normal) {
  const depth = -dot(ray.origin, normal) / dot(ray.direction, normal);
  return depth > 0 && depth < 200 ? pointOn(ray, depth, normal) : undefined;
}

export const toBytes = (light) => light.map((value) => toSrgb(Math.min(Math.max(value, 0), 1)));

/** A stage with no light but what is put in it, whose pictures are compared with the CPU's. */
export async function darkRoom(width = 24, height = width, game = {}) {
  const stage = await stageOnDawn({ width, height }, game);
  stage.environment.intensity = 0;
  let cameraEntity;
  let rayAt;
  let swatches;
  let mirrored;
  const eachPixel = (visit) => {
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) visit(x, y);
  };
  const room = {
    ...stage,
    /** Replaces the camera. */
    look(options = {}, eye = [0, 0, 3], target = [0, 0, 0]) {
      cameraEntity?.destroy();
      const camera = new Camera({ toneMapping: 'none', ...options });
      cameraEntity = stage.place(camera, eye, target);
      rayAt = raysOf(camera, eye, target, width, height);
      mirrored = camera.handedness === 'left' || camera.edges?.top < camera.edges?.bottom;
      return camera;
    },
    rayAt: (x, y) => rayAt(x + 0.5, y + 0.5),
    light(light, at, facing = [0, 0, 0]) {
      return { light, at, facing, entity: stage.place(light, at, facing) };
    },
    /**
     * Gives each pixel a square of its own, in place of the last ones, with the normal and depth
     * that are asked for. Their corners are the pixels', so the rasteriser rounds nothing.
     */
    swatches(pointAt, material) {
      const [position, normal, indices] = [[], [], []];
      eachPixel((x, y) => {
        const point = pointAt(rayAt(x + 0.5, y + 0.5), x, y);
        if (!point) return;
        indices.push(...[0, 1, 2, 0, 2, 3].map((index) => index + position.length / 3));
        for (const corner of [0, 1, 2, 3]) {
          const ray = rayAt(x + (corner >> 1), y + (((corner + 1) >> 1) & 1));
          position.push(...along(ray, point.depth));
          normal.push(...point.normal);
        }
      });
      const attributes = { position: new Float32Array(position), normal: new Float32Array(normal) };
      // A lens that mirrors the picture sees their backs.
      material.state = { ...material.state, frontFace: mirrored ? 'cw' : 'ccw' };
      swatches?.destroy();
      const mesh = { attributes, indices: new Uint16Array(indices) };
      swatches = stage.show(mesh, material, [0, 0, 0], { castsShadows: false });
    },
    /**
     * Draws a frame, and measures it in sRGB bytes against the linear light that `lightAt` gives.
     * Pixels that it gives nothing for are left out.
     */
    async errors(lightAt) {
      const picture = await stage.picture();
      const found = { worst: 0, mean: 0, count: 0, where: '', picture };
      eachPixel((x, y) => {
        const light = lightAt(rayAt(x + 0.5, y + 0.5), x, y);
        if (!light) return;
        const [actual, wanted] = [pixelAt(picture, x, y), toBytes(light)];
        const error = Math.max(...wanted.map((byte, at) => Math.abs(byte - actual[at])));
        found.mean += (error - found.mean) / ++found.count;
        if (error <= found.worst) return;
        found.worst = error;
        found.where = `at ${x}, ${y}: ${actual} against ${wanted.map(Math.round)}`;
      });
      return found;
    },
    async expectLight(label, lightAt, tolerance = 1) {
      const { worst, count, where, picture } = await room.errors(lightAt);
      expect(count, label).toBeGreaterThan(0);
      expect.soft(worst, `${label} ${where}`).toBeLessThanOrEqual(tolerance);
      return picture;
    },
  };
  return room;
}
