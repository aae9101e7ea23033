import { Device, Sprite, SpriteView, TileMapInstance, World } from 'mortise';
import { describe, expect, it } from 'vitest';
import {
  difference,
  everyPixel,
  expectColor,
  keepPicture,
  paint,
  pixelAt,
  solid,
} from '../../support/pictures.js';
import {
  BLACK,
  camera,
  D,
  H,
  mapJson,
  mapsOnDawn,
  noise,
  stamp,
  tileLayer,
  tileset,
  TURN_120,
  V,
} from './support.js';

const FLIPS = [0, H, V, H + V, D, D + H, D + V, D + H + V];
const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
];

describe('an orthogonal map', () => {
  it.each(['right-down', 'right-up', 'left-down', 'left-up'])(
    'overlaps large, offset, flipped tiles %s',
    async (renderorder) => {
      const image = noise(29, 45);
      const { maps, shoot } = await mapsOnDawn(48, 40, { 'tiles.png': image });
      const cellAt = (column, row) =>
        (column * row) % 3 === 1 ? 0 : 1 + ((column + row) % 4) + FLIPS[(column + row * 3) % 8];
      const tilesets = [
        tileset({
          tilewidth: 12,
          tileheight: 20,
          margin: 1,
          spacing: 3,
          tileoffset: { x: -3, y: 2 },
        }),
      ];
      const map = await maps.create(
        mapJson(12, 12, [tileLayer(12, 12, cellAt)], { renderorder, tilesets }),
      );
      const expected = solid(BLACK, 48, 40);
      const inOrder = (backward) =>
        Array.from({ length: 12 }, (_, at) => (backward ? 11 - at : at));
      for (const row of inOrder(renderorder.endsWith('up'))) {
        for (const column of inOrder(renderorder.startsWith('left'))) {
          const cell = cellAt(column, row);
          const id = (cell & 7) - 1;
          const source = [1 + (id % 2) * 15, 1 + (id >> 1) * 23, 12, 20];
          if (cell) stamp(expected, image, source, cell, column * 8 - 3 - 25, row * 8 + 10 - 21);
        }
      }
      // The view is inside the map, so tiles reach into it from cells beyond each edge.
      expect(
        difference((await shoot(map, { transform: camera(25, 21) })).data, expected.data),
      ).toBe(0);
    },
  );

  it.each(['pointClamp', 'linearClamp'])(
    'has no seam, overlap or bleeding with %s',
    async (sampler) => {
      const image = paint(24, 24, (x, y) => (x >> 3 === 1 && y >> 3 === 1 ? GREEN : RED));
      const { maps, shoot } = await mapsOnDawn(96, 96, { 'tiles.png': image });
      const chunk = {
        ...tileLayer(
          128,
          128,
          (column, row) => 5 + FLIPS[(column * 5 + row * 3 + (column >> 2)) % 8],
        ),
        x: -64,
        y: -64,
      };
      const layer = {
        type: 'tilelayer',
        opacity: 0.5,
        chunks: [chunk, { ...chunk, x: 4032, y: 4032 }],
      };
      const map = await maps.create(mapJson(1, 1, [layer], { infinite: true }));
      const colors = new Set<string>();
      for (let index = 0; index < 120; index++) {
        const base = index % 4 === 3 ? 32768 : 0;
        const zoom = [1, 0.37, 1.5, 2.713, 7.9][index % 5];
        // Among the places are those where an edge meets a pixel's centre, or the rasteriser's rounding.
        const shift = index < 64 ? index / 64 / zoom : index * 0.1371;
        map.layers[0].offsetX = index < 64 ? 0 : index * 0.0173;
        const transform = camera(base - 5 - shift, base - 5 + shift, zoom, index > 100 ? index : 0);
        for (const color of everyPixel(await shoot(map, { sampler, transform }))) {
          colors.add(String(color));
        }
      }
      expect(colors.size, [...colors].join(' ')).toBe(1);
      expectColor([...colors][0].split(',').map(Number), [0, 127, 0, 255]);
    },
  );

  it('is whole when its cells are far smaller than pixels', async () => {
    const { maps, shoot } = await mapsOnDawn(16, 16, {
      'tiles.png': paint(16, 8, (x) => (x < 8 ? RED : BLUE)),
    });
    const map = await maps.create(
      mapJson(400, 400, [tileLayer(400, 400, (column) => (column < 200 ? 1 : 2))]),
    );
    const picture = await shoot(map, { transform: camera(0, 0, 16 / 3200) });
    expect(picture).toEqual(paint(16, 16, (x) => (x < 8 ? RED : BLUE)));
  });

  it('draws a collection of images, a part of one, a transparent colour and a fitted tile', async () => {
    const keyed = paint(8, 8, (x) => (x < 4 ? [255, 0, 255, 255] : BLUE));
    const image = noise(16, 16);
    const { maps, shoot, engine } = await mapsOnDawn(32, 16, {
      'a.png': image,
      'keyed.png': keyed,
      'wide.png': solid(GREEN, 32, 16),
    });
    const tilesets = [
      {
        firstgid: 1,
        tiles: [
          { id: 0, image: 'a.png', x: 2, y: 3, width: 5, height: 11 },
          { id: 7, image: 'a.png' },
        ],
      },
      tileset({ firstgid: 9, image: 'keyed.png', transparentcolor: '#ff00ff' }),
      {
        firstgid: 10,
        tilerendersize: 'grid',
        fillmode: 'preserve-aspect-fit',
        tiles: [{ id: 0, image: 'wide.png' }],
      },
    ];
    const map = await maps.create(
      mapJson(
        4,
        2,
        [
          tileLayer(
            4,
            2,
            (column, row) =>
              [
                [0, 0, 0, 10],
                [1, 8, 0, 9],
              ][row][column],
          ),
        ],
        { tilesets },
      ),
    );
    const expected = paint(32, 16, (x, y) =>
      x >= 28 && y >= 8 ? BLUE : x >= 24 && y >= 2 && y < 6 ? GREEN : BLACK,
    );
    stamp(expected, image, [2, 3, 5, 11], 1, 0, 16);
    stamp(expected, image, [0, 0, 16, 16], 1, 8, 16);
    expect(await shoot(map)).toEqual(expected);

    const device = engine.get(Device);
    device.gpu.destroy();
    await expect.poll(() => device.state).toBe('lost');
    await device.recover();
    expect(await shoot(map)).toEqual(expected);
  });

  it('repeats an image layer along the axes that it says', async () => {
    const image = noise(5, 3);
    const { maps, shoot } = await mapsOnDawn(32, 16, { 'tiles.png': image });
    const map = await maps.create(
      mapJson(1, 1, [
        { type: 'imagelayer', image: 'tiles.png', repeatx: true, offsetx: 2, offsety: 4 },
      ]),
    );
    const texel = (x, y) => pixelAt(image, (x + 8) % 5, (y + 2) % 3);
    const view = { transform: camera(-1000, 0) };
    expect(await shoot(map, view)).toEqual(
      paint(32, 16, (x, y) => (y >= 4 && y < 7 ? texel(x, y) : BLACK)),
    );
    Object.assign(map.layers[0], { repeatY: true });
    expect(await shoot(map, view)).toEqual(paint(32, 16, texel));
  });

  it('turns a tile object about its anchor, as a sprite with its look does', async () => {
    const image = noise(8, 8);
    const { maps, shoot } = await mapsOnDawn(32, 32, { 'tiles.png': image });
    const objects = [{ id: 1, gid: 1 + H, x: 4, y: 6, width: 16, height: 16, rotation: 90 }];
    const map = await maps.create(mapJson(1, 1, [{ type: 'objectgroup', offsetx: 2, objects }]));
    const expected = solid(BLACK, 32);
    stamp(expected, image, [0, 0, 8, 8], D + H + V, 6, 22, 2);
    expect(await shoot(map)).toEqual(expected);
    const { tile, look, x, y, angle } = map.object(1);
    const draw = (batch) => batch.draw(tile.texture, { ...look, x, y, rotation: angle, scale: 2 });
    expect(await shoot({ draw })).toEqual(expected);
  });

  it('is behind sprites in a scene, until a layer is given a smaller depth', async () => {
    const { maps, engine, textures, surface } = await mapsOnDawn(16, 8, {
      'tiles.png': paint(16, 8, (x) => (x < 8 ? RED : BLUE)),
    });
    const roof = tileLayer(2, 1, (column) => column * 2, { name: 'roof' });
    const map = await maps.create(mapJson(2, 1, [tileLayer(2, 1, () => 1), roof]));
    const world = engine.get(World);
    const [level, hero] = [world.create(), world.create()];
    level.add(new TileMapInstance(map));
    level.position.set(500, 300);
    hero.add(new Sprite(textures.create(solid(WHITE, 8))));
    hero.position.set(508, 304);
    engine.get(SpriteView).transform = camera(500, 300);
    const row = async () => (
      engine.step(),
      everyPixel(await surface.read()).filter((_, at) => at < 16 && at % 4 === 0)
    );
    expect(await row()).toEqual([RED, WHITE, WHITE, BLUE]);
    map.layer('roof').depth = -1;
    expect(await row()).toEqual([RED, WHITE, BLUE, BLUE]);
  });
});

const [WIDTH, HEIGHT, COLUMNS, ROWS] = [32, 24, 5, 6];
const staggered = ['staggered', 'hexagonal'].flatMap((orientation) =>
  ['x', 'y'].flatMap((staggeraxis) =>
    ['odd', 'even'].map((staggerindex) => ({
      orientation,
      staggeraxis,
      staggerindex,
      hexsidelength: orientation === 'hexagonal' ? 12 : 0,
    })),
  ),
);

/** The top left of a cell's box, by the usual formulas. */
function cornerOf({ orientation, staggeraxis, staggerindex, hexsidelength }, column, row) {
  if (orientation === 'isometric') {
    return [((column - row + ROWS - 1) * WIDTH) / 2, ((column + row) * HEIGHT) / 2];
  }
  const shift = (index) => (Math.abs(index % 2) === (staggerindex === 'odd' ? 1 : 0) ? 0.5 : 0);
  return staggeraxis === 'x'
    ? [(column * (WIDTH + hexsidelength)) / 2, (row + shift(column)) * HEIGHT]
    : [(column + shift(row)) * WIDTH, (row * (HEIGHT + hexsidelength)) / 2];
}

/** Whether a point of a cell's box is in its diamond or hexagon. */
function isInside({ staggeraxis, hexsidelength }, x, y) {
  const [u, v] = [Math.abs(x - WIDTH / 2), Math.abs(y - HEIGHT / 2)];
  return staggeraxis === 'x'
    ? u < WIDTH / 2 - (v * (WIDTH - hexsidelength)) / HEIGHT
    : v < HEIGHT / 2 - (u * (HEIGHT - hexsidelength)) / WIDTH;
}

describe.each([
  { orientation: 'isometric', staggeraxis: 'y', staggerindex: 'odd', hexsidelength: 0 },
  ...staggered,
])('a map that is $orientation, $staggeraxis, $staggerindex', (grid) => {
  const size = { ...grid, tilewidth: WIDTH, tileheight: HEIGHT };
  const cells = Array.from({ length: COLUMNS * ROWS }, (_, at) => [
    at % COLUMNS,
    Math.floor(at / COLUMNS),
  ]);
  const layers = [tileLayer(COLUMNS, ROWS, (column, row) => 1 + column + row * COLUMNS)];

  it('draws each cell where the maths, worldToCell, cellToWorld and bounds put it', async () => {
    const colorOf = (column, row) => [50 + column * 50, 40 + row * 40, 200, 255];
    const image = paint(WIDTH * COLUMNS, HEIGHT * ROWS, (x, y) =>
      isInside(grid, (x % WIDTH) + 0.5, (y % HEIGHT) + 0.5)
        ? colorOf(Math.floor(x / WIDTH), Math.floor(y / HEIGHT))
        : [0, 0, 0, 0],
    );
    const { maps, shoot } = await mapsOnDawn(180, 160, { 'tiles.png': image });
    const map = await maps.create(
      mapJson(COLUMNS, ROWS, layers, { ...size, tilesets: [tileset(size)] }),
    );
    const picture = await shoot(map);
    keepPicture(`tiled-${grid.orientation}-${grid.staggeraxis}-${grid.staggerindex}`, picture);
    const expected = solid(BLACK, 180, 160);
    const corners = cells.map(([column, row]) => cornerOf(grid, column, row));
    cells.forEach(([column, row], at) => {
      const [x, y] = corners[at];
      stamp(expected, image, [column * WIDTH, row * HEIGHT, WIDTH, HEIGHT], 1, x, y + HEIGHT);
      expect(map.cellToWorld(column, row)).toEqual({ x: x + WIDTH / 2, y: y + HEIGHT / 2 });
    });
    expect(difference(picture.data, expected.data)).toBe(0);
    const [right, bottom] = [0, 1].map((axis) =>
      Math.max(...corners.map((corner) => corner[axis])),
    );
    expect(map.bounds).toEqual({ x: 0, y: 0, width: right + WIDTH, height: bottom + HEIGHT });
    const misplaced = Array.from({ length: 2000 }, (_, at) => [
      ((at * 7.31) % 400) - 200.013,
      ((at * 3.77) % 300) - 150.007,
    ]).filter(([x, y]) => {
      const { column, row } = map.worldToCell(x, y);
      const [left, top] = cornerOf(grid, column, row);
      const inBox = x >= left && x <= left + WIDTH && y >= top && y <= top + HEIGHT;
      return !inBox || !isInside(grid, x - left, y - top);
    });
    expect(misplaced).toEqual([]);
  });

  it('overlaps tall tiles from the top of the screen down, then from the left', async () => {
    const image = noise(40 * COLUMNS, 50 * ROWS);
    const { maps, shoot } = await mapsOnDawn(64, 64, { 'tiles.png': image });
    const map = await maps.create(
      mapJson(COLUMNS, ROWS, layers, {
        ...size,
        tilesets: [tileset({ tilewidth: 40, tileheight: 50 })],
      }),
    );
    const expected = solid(BLACK, 64);
    const placed = cells.map(([column, row]) => [...cornerOf(grid, column, row), column, row]);
    for (const [x, y, column, row] of placed.sort((a, b) => a[1] - b[1] || a[0] - b[0])) {
      stamp(expected, image, [column * 40, row * 50, 40, 50], 1, x - 45, y + HEIGHT - 15);
    }
    expect(difference((await shoot(map, { transform: camera(45, 15) })).data, expected.data)).toBe(
      0,
    );
  });
});

it('flips a hexagonal tile and then turns it by sixths', async () => {
  const image = paint(32, 32, (x, y) =>
    Math.hypot(x + 0.5 - 26, y + 0.5 - 16) < 3 ? RED : [0, 0, 0, 0],
  );
  const { maps, shoot } = await mapsOnDawn(32, 32, { 'tiles.png': image });
  const size = { tilewidth: 32, tileheight: 32 };
  for (const [flags, degrees] of [
    [0, 0],
    [D, 60],
    [TURN_120, 120],
    [D + TURN_120, 180],
    [H + D, 240],
  ]) {
    const more = {
      ...size,
      orientation: 'hexagonal',
      hexsidelength: 16,
      tilesets: [tileset(size)],
    };
    const picture = await shoot(
      await maps.create(mapJson(1, 1, [tileLayer(1, 1, () => 1 + flags)], more)),
    );
    const [x, y] = [Math.cos, Math.sin].map((along) =>
      Math.floor(16 + 10 * along((degrees * Math.PI) / 180)),
    );
    expect(pixelAt(picture, x, y), `${degrees}`).toEqual(RED);
  }
});
