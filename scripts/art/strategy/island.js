// The map, in Tiled's JSON form. The editor can open it.
import { clouds, saturate } from '../paints.js';
import { KEEP } from './armies.js';
import { COLUMNS, ROWS, SCENERY, TILE, WAVE_FRAMES } from './terrain.js';

const [WIDTH, HEIGHT] = [96, 64];
const TILES = COLUMNS * Object.keys(ROWS).length;
const ALL_CORNERS = 15;
const KEEPS = [
  { name: 'Westwatch', team: 0, column: 40, row: 32 },
  { name: 'Eastmarch', team: 1, column: 56, row: 32 },
  { name: 'Bluehaven', team: 0, column: 10, row: 23 },
  { name: 'Redcliff', team: 1, column: 86, row: 36 },
];

const gid = (kind, column) => 1 + ROWS[kind] * COLUMNS + column;
const chance = (column, row, seed) => (clouds(column, row, seed) * 1000) % 1;
const toKeep = (x, y) =>
  Math.min(...KEEPS.map(({ column, row }) => Math.hypot(x - column, y - row)));

/** Above 0 is land: an island, with lakes, and a river that has a ford in the middle. */
function altitude(x, y) {
  const outward = Math.hypot(Math.abs(x / 48 - 1) ** 1.4, Math.abs(y / 32 - 1) ** 1.4);
  const hills = 0.4 - 0.62 * outward ** 4 + 1.15 * (clouds(x / 10, y / 10, 21) - 0.5);
  const river = Math.abs(x - 48 - 3.5 * Math.sin((y - 32) / 4.5)) * 0.11 - 0.17;
  const ford = 0.5 * saturate(1.5 - Math.abs(y - 34.5) / 2.4);
  return Math.max(Math.min(hills, river + ford), 0.6 - toKeep(x, y) * 0.11);
}

const wooded = (x, y) => Math.min(clouds(x / 6, y / 6, 8) - 0.52, altitude(x, y) - 0.2);

const corners = (covers) => (x, y) =>
  [0, 1, 2, 3].reduce((bits, at) => bits | (covers(x + (at & 1), y + (at >> 1)) << at), 0);
const shallows = corners((x, y) => altitude(x, y) > -0.16);
const sand = corners((x, y) => altitude(x, y) > 0);
const grass = corners((x, y) => altitude(x, y) > 0.11);
const heath = corners((x, y) => wooded(x, y) > 0);

/** Ground is left out where the next layer hides it. */
const groundOf = (kind, own, above) => (x, y) =>
  own(x, y) === 0 || above?.(x, y) === ALL_CORNERS ? 0 : gid(kind, own(x, y));
const oneOf = (columns, x, y) =>
  gid('scenery', columns[Math.floor(chance(x, y, 3) * columns.length)]);

function plant(x, y) {
  if (grass(x, y) !== ALL_CORNERS || chance(x, y, 5) > 0.4) return 0;
  return oneOf(chance(x, y, 5) < 0.025 ? SCENERY.rocks : SCENERY.plants, x, y);
}

function tree(x, y) {
  if (grass(x, y) !== ALL_CORNERS || toKeep(x + 0.5, y + 0.5) < 2.8) return 0;
  return chance(x, y, 6) < 0.02 + Math.max(wooded(x, y), 0) * 4 ? oneOf(SCENERY.trees, x, y) : 0;
}

/** Plain numbers, so that the page fetches no decompressor. */
function tileLayer(name, gidAt) {
  const data = Array.from({ length: WIDTH * HEIGHT }, (_, at) =>
    gidAt(at % WIDTH, Math.floor(at / WIDTH)),
  );
  return { type: 'tilelayer', name, width: WIDTH, height: HEIGHT, data };
}

/** Fifty for each team, each with a line to patrol. Those of the front rank meet the enemy's. */
function companies(team) {
  const facing = team === 'blue' ? 1 : -1;
  return Array.from({ length: 50 }, (_, at) => {
    const [rank, file] = [Math.floor(at / 10), at % 10];
    const x = (48 - facing * (3.2 + Math.sign(rank) * 4 + rank * 6.5 + (file % 2) * 0.8)) * TILE;
    const y = (10 + file * 4.9 + (rank % 2) + facing * 0.28) * TILE;
    const advance = facing * TILE * (rank === 0 ? 2.6 : 1.4 + chance(rank, file, 9));
    const drift = rank === 0 ? 0 : (chance(rank, file, 2) - 0.5) * TILE;
    const route = [0, 1].map((end) => ({
      x: Math.round(end * advance),
      y: Math.round(end * drift),
    }));
    const properties = [
      { name: 'team', type: 'string', value: team },
      { name: 'soldiers', type: 'int', value: 100 },
    ];
    return { type: 'Company', x: Math.round(x), y: Math.round(y), polyline: route, properties };
  });
}

const keep = ({ name, team, column, row }) => ({
  ...{ type: 'Keep', name, gid: 1 + TILES + team, width: KEEP, height: KEEP },
  ...{ x: column * TILE, y: row * TILE },
});

const tileset = (name, firstgid, size, columns, tilecount) => ({
  ...{
    name,
    firstgid,
    columns,
    tilecount,
    tilewidth: size,
    tileheight: size,
    margin: 0,
    spacing: 0,
  },
  ...{
    image: `${name}.png`,
    imagewidth: size * columns,
    imageheight: (size * tilecount) / columns,
  },
});

function terrainTiles() {
  const waves = Array.from({ length: WAVE_FRAMES }, (_, tileid) => ({ tileid, duration: 140 }));
  const sodden = [1, 2, 4, 8].map((corner) => gid('sand', corner) - 1);
  const dry = Array.from({ length: COLUMNS - 1 }, (_, at) => gid('sand', at))
    .filter((id) => !sodden.includes(id))
    .map((id) => ({ id, properties: [{ name: 'dry', type: 'bool', value: true }] }));
  return [{ id: 0, animation: waves }, ...dry];
}

export function island() {
  const objects = [...KEEPS.map(keep), ...companies('blue'), ...companies('red')].map(
    (object, at) => ({ id: at + 1, name: '', rotation: 0, visible: true, ...object }),
  );
  const layers = [
    tileLayer('Water', (x, y) => (sand(x, y) === ALL_CORNERS ? 0 : gid('water', 0))),
    tileLayer('Shallows', groundOf('shallows', shallows, sand)),
    tileLayer('Sand', groundOf('sand', sand, grass)),
    tileLayer('Grass', groundOf('grass', grass)),
    tileLayer('Heath', groundOf('heath', heath)),
    tileLayer('Plants', plant),
    { type: 'objectgroup', name: 'Armies', draworder: 'topdown', objects },
    tileLayer('Trees', tree),
  ].map((layer, at) => ({ id: at + 1, x: 0, y: 0, opacity: 1, visible: true, ...layer }));
  const map = {
    ...{ type: 'map', version: '1.10', orientation: 'orthogonal', renderorder: 'right-down' },
    ...{ width: WIDTH, height: HEIGHT, tilewidth: TILE, tileheight: TILE, infinite: false },
    ...{ nextlayerid: layers.length + 1, nextobjectid: objects.length + 1 },
    tilesets: [
      { ...tileset('terrain', 1, TILE, COLUMNS, TILES), tiles: terrainTiles() },
      { ...tileset('keeps', 1 + TILES, KEEP, 2, 2), objectalignment: 'center' },
    ],
    layers,
  };
  return Buffer.from(`${JSON.stringify(map)}\n`);
}
