import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Animator,
  Environment,
  MeshRenderer,
  ModelNodes,
  Picker,
  picking,
  TextureCache,
  World,
} from 'mortise';
import { expect, it } from 'vitest';
import { ClipPlayer } from '../../examples/model-viewer/clip-player.js';
import { Eye } from '../../examples/model-viewer/eye.js';
import { Viewer } from '../../examples/model-viewer/viewer.js';
import { plainSky, squareFiles } from './square-model.js';
import { exampleOnMock, EXAMPLES } from './support.js';

const text = (value: string) => new TextEncoder().encode(value);
const renamed = (files, rename: (path: string) => string) =>
  Object.fromEntries(Object.entries(files).map(([path, bytes]) => [rename(path), bytes]));
const without = (files, name: string) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !path.endsWith(name)));

async function openViewer(options = {}) {
  const { engine, host } = await exampleOnMock('model-viewer', options, [], [picking]);
  const viewer = engine.get(Viewer);
  engine.get(Eye).turning = false;
  async function drop(files) {
    await viewer.open(
      Object.keys(files).map((path) => ({ path, read: () => Promise.resolve(files[path]) })),
    );
    engine.step();
  }
  engine.step();
  return { engine, host, viewer, drop, stats: engine.get(MeshRenderer).stats };
}

it.each([
  ['with its side files', (path: string) => path],
  ['in a folder', (path: string) => `100% #1/${path}`],
  ['from a picker, which loses folders', (path: string) => path.replace('maps/flat', 'FLAT')],
])('replaces its own model with a .gltf %s', async (_, rename) => {
  const { viewer, drop, stats } = await openViewer();
  expect(viewer.title).toBe('orrery.glb');
  expect(stats.objects).toBeGreaterThan(10);
  await drop(renamed(squareFiles(), rename));
  expect(viewer).toMatchObject({ title: 'square.gltf', notes: [], loading: false });
  expect(stats.objects).toBe(1);
});

it('prefers the file at the path to another of its name, and says which model it chose', async () => {
  const { viewer, drop } = await openViewer();
  const broken = { ...squareFiles(), 'square.bin': text('short') };
  await drop({
    ...renamed(broken, (path) => `b/${path}`),
    ...renamed(squareFiles(), (path) => `a/${path}`),
  });
  expect(viewer.notes).toEqual([
    { level: 'warning', text: expect.stringContaining('a/square.gltf') },
  ]);
});

it('shows a model whose texture is missing, with a warning that the next drop clears', async () => {
  const { viewer, drop } = await openViewer();
  await drop(without(squareFiles(), '.png'));
  expect(viewer.title).toBe('square.gltf');
  expect(viewer.notes).toEqual([
    { level: 'warning', text: expect.stringContaining('flat colour.png') },
  ]);
  await drop(squareFiles());
  expect(viewer.notes).toEqual([]);
});

it('keeps its model and sky after a failed drop, and says why', async () => {
  const { engine, host, viewer, drop, stats } = await openViewer();
  const state = () => [viewer.title, stats.objects, engine.get(Environment).map, host.gpu.live];
  const before = state();
  for (const [files, reason] of [
    [without(squareFiles(), '.bin'), '"square.bin" was not among the files'],
    [{ 'cut.glb': text('glTF') }, 'cut.glb'],
    [{ 'empty.gltf': text('{"asset":{"version":"2.0"}}') }, 'nothing to draw'],
    [{ 'cut.hdr': plainSky([1, 1, 1]).slice(0, -9) }, 'cut.hdr'],
    [{ 'notes.txt': text('hello') }, 'no .glb, .gltf, .dae, .x, .obj or .hdr'],
  ] as const) {
    await drop(files);
    expect(viewer.notes.at(-1)).toEqual({ level: 'error', text: expect.stringContaining(reason) });
    expect(state()).toEqual(before);
  }
});

it('ends with the later of two drops that overlap', async () => {
  const { viewer, drop } = await openViewer();
  const second = renamed(squareFiles(), (path) => path.replace('square.gltf', 'second.gltf'));
  await Promise.all([drop(squareFiles()), drop(second)]);
  expect(viewer).toMatchObject({ title: 'second.gltf', notes: [] });
});

it('leaks nothing as models and skies are replaced', async () => {
  const { engine, host, viewer, drop } = await openViewer();
  const skies = new Set();
  async function replaceBoth() {
    await drop({ ...squareFiles(), 'sky.hdr': plainSky([0, 0, 1]) });
    expect(viewer.notes).toEqual([]);
    skies.add(engine.get(Environment).map);
    return [host.gpu.live, engine.get(World).size, engine.get(TextureCache).count];
  }
  const first = await replaceBoth();
  for (let time = 0; time < 3; time++) expect(await replaceBoth()).toEqual(first);
  expect(skies.size).toBe(4);
});

it.each([
  { width: 400, height: 200 },
  { width: 200, height: 600 },
])('frames a model of any size, anywhere, in $width×$height', async (window) => {
  const { engine, drop } = await openViewer(window);
  for (const size of [1e-5, 1, 1e6]) {
    await drop(squareFiles({ size, centre: [size * 1000, 0, -size * 50] }));
    const corners = [-0.5, 0.5].flatMap((x) =>
      [-0.5, 0.5].map((y) => engine.get(Picker).project([x * size, y * size, 0])),
    );
    const shares = corners.flatMap(({ x, y, z }) => [x / window.width, y / window.height, z]);
    expect(shares.filter((share) => !(share > 0 && share < 1))).toEqual([]);
    expect(corners[2].x - corners[0].x).toBeGreaterThan(80);
    expect(
      engine.get(Picker).pick({ x: window.width / 2 + 5, y: window.height / 2 }),
    ).toBeDefined();
  }
});

const TRIANGLES = {
  'ONE.OBJ': 'mtllib one.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n',
  'one.X': `xof 0303txt 0032
    Mesh { 3; 0;0;0;, 1;0;0;, 0;1;0;; 1; 3;0,1,2;;
      MeshTextureCoords { 3; 0;0;, 1;0;, 0;1;; }
      MeshMaterialList { 1; 1; 0;;
        Material { 1;1;1;1;; 1; 0;0;0;; 0;0;0;; TextureFilename { "paint.png"; } } } }`,
  'one.dae': `<COLLADA version="1.4.1"><library_geometries><geometry id="g"><mesh>
    <source id="p"><float_array id="a" count="9">0 0 0 1 0 0 0 1 0</float_array>
      <technique_common><accessor source="#a" count="3" stride="3">
        <param name="X"/><param name="Y"/><param name="Z"/></accessor></technique_common></source>
    <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
    <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
    </mesh></geometry></library_geometries>
    <library_visual_scenes><visual_scene id="s"><node><instance_geometry url="#g"/></node>
    </visual_scene></library_visual_scenes>
    <scene><instance_visual_scene url="#s"/></scene></COLLADA>`,
};

it.each(Object.keys(TRIANGLES))('opens %s, with any side files in another case', async (name) => {
  const { viewer, drop, stats } = await openViewer();
  await drop({
    [name]: text(TRIANGLES[name]),
    'One.MTL': text('newmtl a\nmap_Kd paint.png\n'),
    'PAINT.PNG': squareFiles()['maps/flat colour.png'],
  });
  expect(viewer).toMatchObject({ title: name, notes: [] });
  expect(stats.objects).toBe(1);
});

it("lists a model's clips, and plays, pauses and scrubs the chosen one", async () => {
  const { engine, drop } = await openViewer();
  const player = engine.get(ClipPlayer);
  expect(player.clips).toEqual([]);
  await drop({ 'fox.glb': readFileSync(join(EXAMPLES, 'crowd/art/fox.glb')) });
  const fox = engine.get(World).query(Animator).first;
  const hips = fox.get(ModelNodes).named('Hips').position;
  expect(player.clips.map(({ name }) => name).join()).toBe('Idle,Walk,Run,Wave,LookAround');
  expect(player.time).toBeGreaterThan(0);

  // The walk covers 0.62 m in 0.8 s.
  player.choose(1);
  engine.step(60);
  expect(player.time).toBeCloseTo(0.2);
  expect(hips.z).toBeCloseTo(0.155);

  player.paused = true;
  player.time = player.duration;
  engine.step(5);
  expect(hips.z).toBeCloseTo(0.62);
  player.choose(2);
  engine.step(5);
  expect(hips.z).toBe(0);

  await drop(squareFiles());
  expect(player).toMatchObject({ clips: [], time: 0, duration: 0 });
});
