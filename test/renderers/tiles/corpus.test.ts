import { expect, it } from 'vitest';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { looksLikeTiledMap } from '../../../src/formats/tiled/looks-like-tiled-map.js';
import { describeCorpus } from '../../support/corpus.js';
import { difference, everyPixel, keepPicture, solid } from '../../support/pictures.js';
import { BLACK, camera, mapsOnDawn, stamp } from './support.js';

const MAPS = [
  '.json',
  '-external-tsx.tmx',
  '-zlib.tmx',
  '-gzip.tmx',
  '-zstd.tmx',
  '-infinite-base64-compressed.tmx',
];

describeCorpus('tiled/city', ({ path, read }) => {
  /** From the JSON map's plain numbers, with none of the engine's reading or placing. */
  function compose() {
    const image = decodePng(read('assets/kenny-rpg-urban-pack/tilemap_packed.png'));
    const picture = solid(BLACK, 1600);
    const lay = (cell, left, bottom, scale) => {
      const id = (cell & 0xfffffff) - 1;
      if (cell) {
        stamp(
          picture,
          image,
          [(id % 27) * 16, Math.floor(id / 27) * 16, 16, 16],
          cell,
          left,
          bottom,
          scale,
        );
      }
    };
    for (const { data = [], objects = [] } of JSON.parse(
      Buffer.from(read('example-city.json')).toString(),
    ).layers) {
      data.forEach((cell, at) => lay(cell, (at % 100) * 16, Math.floor(at / 100) * 16 + 16, 1));
      for (const { gid, x, y, width } of objects) lay(gid, x, y, width / 16);
    }
    return picture;
  }
  let expected;

  it.each(MAPS)('draws example-city%s as the CPU composes it', async (name) => {
    expect(looksLikeTiledMap(read(`example-city${name}`))).toBe(true);
    const { maps, shoot } = await mapsOnDawn(1600, 1600);
    const picture = await shoot(await maps.load(path(`example-city${name}`)));
    keepPicture(`tiled-city${name.replace('.', '-')}`, picture);
    expected ??= compose();
    expect(difference(picture.data, expected.data)).toBeLessThanOrEqual(1);
  });

  it('draws what Excalibur does, but for that demo’s player', async () => {
    const { maps, shoot } = await mapsOnDawn(800, 600);
    const map = await maps.load(path('example-city-zlib.tmx'));
    const { x, y } = map.object('player-start');
    const picture = await shoot(map, { transform: camera(x - 100, y - 75, 4) });
    keepPicture('tiled-city-close', picture);
    const reference = everyPixel(
      decodePng(read('reference/example-city-zlib-tmx-1-chromium-linux.png')),
    );
    const unlike = everyPixel(picture).filter((color, at) =>
      color.some((value, channel) => Math.abs(value - reference[at][channel]) > 2),
    );
    // The player is a square of 64 pixels.
    expect(unlike.length).toBe(64 * 64);
  });
});
