import { createEngine, SpriteView, TileMapInstance, tileMaps, TileMaps, World } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { testHost } from 'mortise/testing';

const picture = encodePng({ width: 60, height: 60, data: new Uint8Array(60 * 60 * 4) });
const animation = [0, 1].map((tileid) => ({ tileid, duration: 70 }));
const tilesets = [
  { firstgid: 1, image: 'tiles.png', tilewidth: 15, tileheight: 15, tiles: [{ id: 2, animation }] },
];
const cellAt = (at: number) => 1 + (at % 7) + (at % 16) * 2 ** 28;

/** A square of `count` things, all in view of a camera that drifts. */
function mapOf(layerOf, orientation = 'orthogonal') {
  return async (count: number) => {
    const side = Math.sqrt(count);
    const host = testHost({ files: { 'tiles.png': picture }, width: 1024, height: 1024 });
    const engine = await createEngine({ host, modules: [tileMaps] });
    const layers = [{ ...layerOf(side), opacity: 0.7, offsetx: 0.3, parallaxx: 0.99 }];
    const json = {
      orientation,
      width: side,
      height: side,
      tilewidth: 15,
      tileheight: 15,
      tilesets,
      layers,
    };
    engine
      .get(World)
      .create()
      .add(new TileMapInstance(await engine.get(TileMaps).create(json)));
    const zoom = 64 / side;
    const transform = Float32Array.of(zoom, 0, 0, 0, 0, zoom, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
    engine.get(SpriteView).transform = transform;
    return () => {
      transform[12] = (transform[12] + 0.37) % 10;
      engine.step();
    };
  };
}

const cells = (side: number) => ({
  type: 'tilelayer',
  data: Array.from({ length: side * side }, (_, at) => cellAt(at)),
});
const objects = (side: number) => ({
  type: 'objectgroup',
  objects: Array.from({ length: side * side }, (_, at) => ({
    gid: cellAt(at),
    x: (at % side) * 14.1,
    y: (at / side) * 14.1,
    rotation: at,
  })),
});

/** Each makes a frame of `count` tiles. */
export const tileWorkloads = {
  tiles: mapOf(cells),
  hexagons: mapOf(cells, 'hexagonal'),
  tileObjects: mapOf(objects),
};
