import fc from 'fast-check';
import {
  bind,
  Clock,
  defineModule,
  TileMapInstance,
  token,
  World,
  type Entity,
  type EntityFactory,
  type MapObject,
} from 'mortise';
import { encodePng } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';
import { BLACK, camera, drawsOf, mapJson, mapsOnMock, tileLayer, tileset } from './support.js';

fc.configureGlobal({ seed: 1 });

const one = (more = {}) => tileLayer(1, 1, () => 1, more);

describe('loading', () => {
  it('finds files beside those that name them, shares textures, and frees them', async () => {
    const { maps, host, textures } = await mapsOnMock();
    host.files.write('sets/a.tsj', JSON.stringify(tileset({ image: '../tiles.png' })));
    host.files.write(
      'levels/1.tmj',
      JSON.stringify(
        mapJson(1, 1, [one()], { tilesets: [{ firstgid: 1, source: '../sets/a.tsj' }] }),
      ),
    );
    const [first, second] = await Promise.all([
      maps.load('levels/1.tmj'),
      maps.load('levels/1.tmj'),
    ]);
    first.tileLayer('ground').setTile(0, 0, undefined);
    expect(drawsOf(second)).toHaveLength(1);
    first.dispose();
    first.dispose();
    expect(textures.count).toBe(1);
    second.dispose();
    expect(textures.count).toBe(0);
    expect(() => drawsOf(second)).toThrow(failure('disposed', 'levels/1.tmj'));
  });

  it('reads a picture that is inside the map', async () => {
    const { maps, host } = await mapsOnMock();
    const data = Buffer.from(encodePng(solid(BLACK, 3, 5))).toString('base64');
    host.files.write(
      'a.tmx',
      `<map width="1" height="1" tilewidth="8" tileheight="8"><imagelayer><image format="png"><data encoding="base64">${data}</data></image></imagelayer></map>`,
    );
    expect(drawsOf(await maps.load('a.tmx'))).toMatchObject([{ source: { width: 3, height: 5 } }]);
  });

  it.each([
    [{ tilesets: [tileset(), tileset({ firstgid: 50, image: 'gone.png' })] }, /bad.tmj.*gone.png/],
    [
      { tilesets: [tileset({ tileheight: 64 })] },
      /bad.tmj.*Tile 0 .* outside its image, "tiles.png"/,
    ],
    [
      { tilesets: [{ firstgid: 1, source: 'gone.tsj' }] },
      /bad.tmj.*tilesets\[0\].source.*gone.tsj/,
    ],
    [{ height: 'tall' }, /bad.tmj.*height must be a number/],
  ])('names the file that fails, and keeps no texture: %#', async (more, text) => {
    const { maps, host, textures } = await mapsOnMock();
    host.files.write('bad.tmj', JSON.stringify(mapJson(1, 1, [one()], more)));
    await expect(maps.load('bad.tmj')).rejects.toEqual(failure('file-invalid', text));
    expect(textures.count).toBe(0);
  });
});

describe('cells', () => {
  it.each([
    {},
    { orientation: 'isometric' },
    { orientation: 'staggered', staggeraxis: 'x', staggerindex: 'even' },
  ])('hold what was last set, on %o', async (grid) => {
    const { maps } = await mapsOnMock();
    const place = fc.integer({ min: -5, max: 5 });
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(place, place, fc.nat(2)), { size: 'large' }),
        async (changes) => {
          const map = await maps.create(
            mapJson(1, 1, [{ type: 'tilelayer', name: 'a' }], { ...grid, infinite: true }),
          );
          const layer = map.tileLayer('a');
          const model = new Map();
          for (const [column, row, gid] of changes) {
            expect(layer.getTile(column, row)?.gid).toBe(model.get(`${column},${row}`));
            layer.setTile(column, row, gid);
            if (gid) model.set(`${column},${row}`, gid);
            else model.delete(`${column},${row}`);
          }
          const found = new Map();
          layer.forEach(({ gid }, column, row) => found.set(`${column},${row}`, gid));
          expect(found).toEqual(model);
          expect(drawsOf(map, { transform: camera(-64, -64, 0.5) })).toHaveLength(model.size);
        },
      ),
      { numRuns: 25 },
    );
  });

  it('give their tile’s properties and flips, and refuse what makes no sense', async () => {
    const { maps } = await mapsOnMock();
    const tiles = [{ id: 2, type: 'Water', properties: [{ name: 'cost', type: 'int', value: 5 }] }];
    const json = mapJson(1, 1, [one()], { tilesets: [tileset({ tiles, tilecount: 16 })] });
    const [map, other] = [await maps.create(json), await maps.create(json)];
    const layer = map.tileLayer('ground');
    layer.setTile(0, 0, map.tile(2, 'tiles'), { flipX: true, diagonal: true });
    expect(layer.getTile(0, 0)).toMatchObject({
      gid: 3,
      className: 'Water',
      properties: { cost: 5 },
    });
    expect(layer.getFlips(0, 0)).toEqual({ flipX: true, flipY: false, diagonal: true, turns: 0 });
    expect(layer.getTile(-1, 2 ** 32)).toBeUndefined();
    expect(map.worldToCell(8, -0.1)).toEqual({ column: 1, row: -1 });
    expect(() => layer.getTile(0.5, 0)).toThrow(failure('invalid-argument', 'whole numbers'));
    expect(() => layer.setTile(1, 0, 1)).toThrow(failure('invalid-argument', "map's 1 by 1"));
    expect(() => layer.setTile(0, 0, 17)).toThrow(failure('invalid-argument', 'gid'));
    expect(() => layer.setTile(0, 0, other.tile(1))).toThrow(
      failure('invalid-argument', 'another'),
    );
    expect(() => layer.setTile(0, 0, 1, { turns: 1 })).toThrow(
      failure('invalid-argument', 'turns'),
    );
    expect(() => map.layer('Ground')).toThrow(failure('unknown-name', 'Known: ground'));
  });

  it('are animated by game time', async () => {
    const { maps, engine } = await mapsOnMock();
    const animation = [
      { tileid: 1, duration: 100 },
      { tileid: 0, duration: 50 },
    ];
    const layers = [one(), { type: 'objectgroup', objects: [{ gid: 1, y: 8 }] }];
    const map = await maps.create(
      mapJson(1, 1, layers, { tilesets: [tileset({ tiles: [{ id: 0, animation }] })] }),
    );
    const shown = Array.from({ length: 11 }, () => {
      const frames = drawsOf(map).map(({ source }) => source.x / 8);
      engine.step();
      return frames.join('');
    });
    expect(engine.get(Clock).time).toBeCloseTo(11 / 60);
    expect(shown.join(' ')).toBe('11 11 11 11 11 11 00 00 00 11 11');
  });
});

it('combines the offset, opacity, tint, visibility and parallax of groups', async () => {
  const { maps } = await mapsOnMock();
  const look = { offsetx: 3, offsety: 1, opacity: 0.5, parallaxx: 0.5 };
  const inner = {
    type: 'group',
    name: 'inner',
    ...look,
    tintcolor: '#ff8000',
    layers: [one({ tintcolor: '#808080ff' })],
  };
  const outer = { type: 'group', name: 'outer', ...look, layers: [inner] };
  const map = await maps.create(mapJson(1, 1, [outer], { parallaxoriginx: 12 }));
  // The view's centre is 20 from the origin, and the layer falls behind by three quarters of that.
  expect(drawsOf(map)).toMatchObject([
    { x: 4 + 6 + 15, y: 6, alpha: 32 / 255, tint: 0x804000, depth: 1000 },
  ]);
  map.layer('outer').depth = 2;
  expect(drawsOf(map.layer('outer/inner'), { transform: camera(8, 0) })).toMatchObject([
    { x: 31, depth: 2 },
  ]);
  map.layer('outer').visible = false;
  expect(drawsOf(map.layer('ground'))).toEqual([]);
});

it('projects the objects of an isometric map', async () => {
  const { maps } = await mapsOnMock();
  const objects = [
    { id: 1, x: 16, y: 8, width: 8, height: 8 },
    { gid: 1, x: 24, y: 16 },
  ];
  const map = await maps.create(
    mapJson(4, 4, [{ type: 'objectgroup', objects }], { orientation: 'isometric', tilewidth: 16 }),
  );
  // The rectangle is cell 2, 1, and the tile stands on that cell's bottom corner.
  expect(map.cellToWorld(2, 1)).toEqual({ x: 40, y: 16 });
  expect(map.object(1)).toMatchObject({
    x: 40,
    y: 12,
    points: [
      { x: 0, y: 0 },
      { x: 8, y: 4 },
      { x: 0, y: 8 },
      { x: -8, y: 4 },
    ],
  });
  expect(drawsOf(map)).toMatchObject([{ x: 40, y: 16 }]);
});

describe('spawning', () => {
  class Guard {
    constructor(
      readonly clock: Clock,
      readonly entity: Entity,
      readonly object: MapObject,
    ) {}
  }
  const Guards = token<EntityFactory<[MapObject]>>('Guards');
  const game = defineModule({
    name: 'guards',
    bindings: [bind(Guards).toEntityFactory(Guard, [Clock])],
  });
  const objects = [
    {
      type: 'Guard',
      name: 'Bob',
      gid: 1,
      x: 10,
      y: 20,
      rotation: 90,
      properties: [{ name: 'hp', type: 'int', value: 7 }],
    },
    { type: 'constructor', gid: 2, x: 0, y: 8 },
    { type: 'Wall' },
    { name: 'marker', point: true },
  ];
  const layers = [
    {
      type: 'group',
      name: 'all',
      offsetx: 5,
      layers: [{ type: 'objectgroup', offsety: 2, objects }],
    },
    { type: 'objectgroup', name: 'reserve', objects: [{ type: 'Guard' }] },
  ];

  it('places an entity for each class with a factory, and warns of those with none', async () => {
    const { maps, engine, host } = await mapsOnMock(undefined, [game]);
    const map = await maps.create(mapJson(1, 1, layers));
    expect(drawsOf(map)).toHaveLength(2);
    const spawned = map.spawn({ Guard: engine.get(Guards), Wall: null });
    expect(spawned.map(({ name }) => name)).toEqual(['Bob', 'Guard']);
    expect(spawned[0].position.toJSON()).toEqual({ x: 15, y: 22, z: 0 });
    expect(spawned[0].angle).toBeCloseTo(Math.PI / 2);
    expect(spawned[0].get(Guard).object.properties.hp).toBe(7);
    expect(drawsOf(map)).toMatchObject([{ source: { x: 8 } }]);
    expect(host.log.warnings).toMatchObject([
      { message: expect.stringContaining('"constructor" spawn nothing') },
    ]);
  });

  it('takes one layer and a parent, and refuses a token in place of a factory', async () => {
    const { maps, engine } = await mapsOnMock(undefined, [game]);
    const map = await maps.create(mapJson(1, 1, layers));
    const parent = engine.get(World).create();
    const spawned = map.spawn({ Guard: engine.get(Guards) }, { layer: 'reserve', parent });
    expect(spawned).toHaveLength(1);
    expect(spawned[0].parent).toBe(parent);
    expect(() => map.spawn({ Guard: Guards as never })).toThrow(
      failure('invalid-argument', '"Guard"'),
    );
    expect(() => new TileMapInstance(Promise.resolve(map) as never)).toThrow(
      failure('invalid-argument', 'awaited'),
    );
  });
});
