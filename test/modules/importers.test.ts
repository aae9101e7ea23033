import {
  AssetLoaders,
  Assets,
  contribute,
  createEngine,
  defineModule,
  Files,
  ModelAsset,
  bind,
} from 'mortise';
import { gltf } from 'mortise/gltf';
import { importers } from 'mortise/importers';
import { diskFiles } from 'mortise/node';
import { testHost } from 'mortise/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bundleScript } from '../support/bundle.js';
import { failure } from '../support/errors.js';
import { serveFiles } from '../support/server.js';

const FILES = {
  'art/a.OBJ': 'mtllib a #1.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n',
  'art/a #1.mtl': 'newmtl m\nmap_Kd C:\\old\\100%.PNG\nmap_Ke oldglow.png',
  'art/100%.png': '1',
  'art/oldGlow.png': '2',
  'a.gltf': '{ "asset": { "version": "2.0" } }',
  'bad.obj': 'v 0 0 0\nf 1 2 3',
  'bad.dae': '<COLLADA',
  'bad.x': 'xof 0303txt 0032\nMesh {',
  'a.bin': 'Kaydara FBX Binary  \0',
  'a.stl': '',
};

async function loaderWith(modules, overrides = []) {
  const engine = await createEngine({ host: testHost({ files: FILES }), modules, overrides });
  onTestFinished(() => engine.dispose());
  return (path) => engine.get(Assets).load(ModelAsset, path);
}

describe('the importers module', () => {
  it.each([[[importers, gltf]], [[gltf, importers]]])(
    'works beside gltf, in either order',
    async (modules) => {
      const load = await loaderWith(modules);
      expect((await load('art/a.OBJ')).images.map(({ name }) => name)).toEqual([
        '100%.png',
        'oldGlow.png',
      ]);
      expect((await load('a.gltf')).nodes).toEqual([]);
    },
  );

  it('finds side files by HTTP, where it cannot list a folder', async () => {
    const server = await serveFiles(FILES);
    onTestFinished(() => server.close());
    const load = await loaderWith([importers], [bind(Files).toValue(diskFiles())]);
    const { images } = await load(`${server.url}art/a.OBJ`);
    expect(images.map(({ bytes }) => bytes?.length)).toEqual([1, undefined]);
  });

  it.each([
    ['bad.obj', 'line 2'],
    ['bad.dae', 'line 1'],
    ['bad.x', 'line 2'],
  ])('names %s and the place of its fault', async (path, place) => {
    const load = await loaderWith([importers]);
    await expect(load(path)).rejects.toEqual(
      failure('file-invalid', new RegExp(`${path}.*${place}`, 'i')),
    );
  });

  it.each([
    [gltf, 'art/a.OBJ', "`importers`, from 'mortise/importers'"],
    [importers, 'a.gltf', "`gltf`, from 'mortise/gltf'"],
    [gltf, 'a.bin', 'FBX files. Export the model as glTF'],
    [importers, 'a.bin', 'FBX files. Export the model as glTF'],
    [gltf, 'a.stl', '.stl files. Export'],
    [importers, 'a.stl', 'STL files. Export'],
  ])(
    'says what to do when one module alone cannot read a file (%#)',
    async (module, path, advice) => {
      await expect((await loaderWith([module]))(path)).rejects.toEqual(
        failure('format-unsupported', advice),
      );
    },
  );

  it("does not hide a game's own loader that comes before it", async () => {
    const loader = {
      type: ModelAsset,
      accepts: ({ path }) => path.endsWith('.stl'),
      load: () => 'mine',
    };
    const own = defineModule({ name: 'own', bindings: [contribute(AssetLoaders).toValue(loader)] });
    expect(await (await loaderWith([own, gltf, importers]))('a.stl')).toBe('mine');
  });

  it("is bundled with each importer apart, and without glTF's decoders", async () => {
    const rolldownOptions = { preserveEntrySignatures: 'allow-extension' };
    const files = await bundleScript('src/importers.ts', { build: { rolldownOptions } });
    const names = Object.keys(files).join();
    expect(names.match(/read-(collada|obj|x)(?=-)/g).sort()).toEqual([
      'read-collada',
      'read-obj',
      'read-x',
    ]);
    expect(names).not.toMatch(/draco|meshopt/);
  });
});
