import { bind, Files, tileMaps, TileMaps, type Pixels, type TileMap } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { FakeSpriteBatch } from 'mortise/testing';
import { MemoryFiles } from '../../../src/hosts/testing/memory-files.js';
import { spritesOnDawn, spritesOnMock } from '../../support/drawing.js';
import { paint, pixelAt, solid } from '../../support/pictures.js';

export const [H, V, D, TURN_120] = [2 ** 31, 2 ** 30, 2 ** 29, 2 ** 28];
export const BLACK = [0, 0, 0, 255];

const encodeAll = (images: Record<string, Pixels>) =>
  Object.fromEntries(Object.entries(images).map(([path, image]) => [path, encodePng(image)]));

export async function mapsOnMock(images = { 'tiles.png': solid(BLACK, 32) }, modules = []) {
  const started = await spritesOnMock(
    { files: encodeAll(images), width: 64, height: 64 },
    { modules: [tileMaps, ...modules] },
  );
  return { ...started, maps: started.engine.get(TileMaps) };
}

/** With no images, it reads from disk. */
export async function mapsOnDawn(width: number, height: number, images?: Record<string, Pixels>) {
  const overrides = images ? [bind(Files).toValue(new MemoryFiles(encodeAll(images)))] : [];
  const started = await spritesOnDawn({ width, height }, { modules: [tileMaps], overrides });
  const { batch, frame, surface } = started;
  const shoot = (map: Pick<TileMap, 'draw'>, options = {}) => {
    const view = { sampler: 'pointClamp', clear: { color: 0 }, ...options } as const;
    frame(() => {
      batch.begin(view);
      map.draw(batch, { transform: undefined, ...view });
      batch.end();
    });
    return surface.read();
  };
  return { ...started, shoot, maps: started.engine.get(TileMaps) };
}

/** Puts the world's `x`, `y` at the screen's top left. */
export function camera(x: number, y: number, zoom = 1, angle = 0) {
  const [cos, sin] = [Math.cos(angle) * zoom, Math.sin(angle) * zoom];
  return Float32Array.of(
    cos,
    sin,
    0,
    0,
    -sin,
    cos,
    0,
    0,
    0,
    0,
    1,
    0,
    sin * y - cos * x,
    -sin * x - cos * y,
    0,
    1,
  );
}

export function drawsOf(map: Pick<TileMap, 'draw'>, view = {}) {
  const batch = new FakeSpriteBatch();
  batch.begin();
  map.draw(batch, { target: { width: 64, height: 64 }, ...view });
  return batch.draws;
}

export const tileset = (more = {}) => ({
  firstgid: 1,
  name: 'tiles',
  image: 'tiles.png',
  tilewidth: 8,
  tileheight: 8,
  ...more,
});

export function tileLayer(
  width: number,
  height: number,
  cellAt: (column: number, row: number) => number,
  more = {},
) {
  const data = Array.from({ length: width * height }, (_, at) =>
    cellAt(at % width, Math.floor(at / width)),
  );
  return { type: 'tilelayer', name: 'ground', width, height, data, ...more };
}

export const mapJson = (width: number, height: number, layers: object[], more = {}) => ({
  ...{ width, height, tilewidth: 8, tileheight: 8, tilesets: [tileset()], layers },
  ...more,
});

/**
 * Lays a tile on a picture by its bottom left, texel by texel, as Tiled's reference has it: the
 * diagonal flip first, then the horizontal, then the vertical.
 */
export function stamp(
  onto: Pixels,
  image: Pixels,
  [x, y, width, height]: number[],
  cell: number,
  left: number,
  bottom: number,
  scale = 1,
) {
  const [across, down] = cell & D ? [height, width] : [width, height];
  const top = bottom - down * scale;
  for (
    let row = Math.max(0, Math.round(top));
    row < Math.min(onto.height, Math.round(bottom));
    row++
  ) {
    for (
      let column = Math.max(0, Math.round(left));
      column < Math.min(onto.width, Math.round(left + across * scale));
      column++
    ) {
      let [u, v] = [(column + 0.5 - left) / scale, (row + 0.5 - top) / scale].map(Math.floor);
      if (cell & V) v = down - 1 - v;
      if (cell & H) u = across - 1 - u;
      if (cell & D) [u, v] = [v, u];
      const color = pixelAt(image, x + u, y + v);
      const at = (row * onto.width + column) * 4;
      for (let channel = 0; channel < 3; channel++) {
        onto.data[at + channel] += Math.round(
          ((color[channel] - onto.data[at + channel]) * color[3]) / 255,
        );
      }
    }
  }
}

/** No two texels near each other are alike. */
export const noise = (width: number, height: number) =>
  paint(width, height, (x, y) => [
    40 + ((x * 23) % 210),
    40 + ((y * 29) % 210),
    40 + ((x * y * 7 + x) % 210),
    255,
  ]);
