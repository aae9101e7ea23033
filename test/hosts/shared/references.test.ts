import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AssetRoots, Assets, contribute, MortiseError, TextureCache } from 'mortise';
import { diskFiles } from 'mortise/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sideFileReader } from '../../../src/cli/read-input.js';
import { urlFiles } from '../../../src/hosts/browser/url-files.js';
import { MemoryFiles } from '../../../src/hosts/testing/memory-files.js';
import { failure } from '../../support/errors.js';
import { listen } from '../../support/server.js';
import { engineOn, samples, type Sample } from './side-samples.js';

const referring = Object.entries(samples).filter(([, { side }]) => side);
const refusal = failure('file-invalid', 'AssetRoots');

/** A server that keeps the paths that it was asked for. */
async function recording(contentsOf: (path: string) => unknown) {
  const asked: string[] = [];
  const server = await listen(({ url }, response) => {
    asked.push(url);
    const contents = contentsOf(url);
    response.writeHead(contents ? 200 : 404).end(contents);
  });
  onTestFinished(() => server.close());
  return { url: server.url, asked };
}

function scratchFolder() {
  const top = mkdtempSync(join(tmpdir(), 'mortise-'));
  onTestFinished(() => rmSync(top, { recursive: true }));
  const write = (path: string, contents) => {
    mkdirSync(dirname(join(top, path)), { recursive: true });
    writeFileSync(join(top, path), contents);
  };
  return { top, write };
}

/** What a load says of its side file: nothing, if it was read. */
async function complaint({ load, optional }: Sample, engine, path: string): Promise<string> {
  try {
    const warnings = await load(engine, path);
    return optional && /missing/.test(warnings as string) ? (warnings as string) : '';
  } catch (error) {
    expect(error).toBeInstanceOf(MortiseError);
    return error.message;
  }
}

describe.each(referring)('a reference to a %s', (_, sample) => {
  const [side, contents] = sample.side;

  it('stays within the root of a site, unless the game allows more', async () => {
    let reference;
    const other = await recording(() => contents);
    const site = await recording((path) => {
      if (path.endsWith(`/${sample.name}`)) return sample.write(reference);
      return /^\/game\/(?!shared\/)/.test(path) ? undefined : contents;
    });
    const root = `${site.url}game/`;
    const tell = (engine, written) => {
      reference = written;
      return complaint(sample, engine, `levels/${sample.name}`);
    };

    const engine = await engineOn(urlFiles(root));
    expect(await tell(engine, `../shared/${side}`)).toBe('');
    expect(await tell(engine, `../../${side}`)).toContain('AssetRoots');
    for (const folder of [
      '/',
      '../../game2/',
      '..\\..\\',
      '%2e%2e/%2E%2e/',
      '..%2f..%2f',
      '..%5C..%5C',
      `${root}../`,
      other.url,
      other.url.slice('http:'.length),
      other.url.slice('http:'.length).replaceAll('/', '\\'),
      other.url.replace('//', `//${new URL(root).host}@`),
      'file:///',
      'http://[/',
    ]) {
      expect(await tell(engine, folder + side), folder).not.toBe('');
    }
    expect(other.asked).toEqual([]);
    expect(site.asked.filter((path) => !/^\/game\/(?!.*%(2f|5c))/i.test(path))).toEqual([]);

    const roots = ['../game2', other.url].map((one) => contribute(AssetRoots).toValue(one));
    const allowing = await engineOn(urlFiles(root), roots);
    expect(await tell(allowing, `../../game2/${side}`)).toBe('');
    expect(await tell(allowing, `../../game22/${side}`)).toContain('AssetRoots');
  });

  it('stays within the root on disk, through links too', async () => {
    const { top, write } = scratchFolder();
    const other = await recording(() => contents);
    for (const folder of ['game/shared', 'game2', 'game\\', 'mods']) {
      write(`${folder}/${side}`, contents);
    }
    write(side, contents);
    mkdirSync(join(top, 'game/levels'));
    symlinkSync(join(top, 'game2'), join(top, 'game/levels/out'));
    symlinkSync(join(top, 'game/shared'), join(top, 'game/levels/in'));
    symlinkSync(join(top, side), join(top, `game/levels/link-${side}`));
    symlinkSync(join(top, 'game'), join(top, 'root'));
    const tell = (engine, written, folder = 'game/levels') => {
      write(`${folder}/${sample.name}`, sample.write(written));
      return complaint(sample, engine, join(top, folder, sample.name));
    };

    const engine = await engineOn(diskFiles(join(top, 'root')));
    expect([await tell(engine, `../shared/${side}`), await tell(engine, `in/${side}`)]).toEqual([
      '',
      '',
    ]);
    for (const start of ['../../', '../../game2/', 'out/', 'link-']) {
      expect(await tell(engine, start + side), start).toContain('AssetRoots');
    }
    for (const start of [
      `${top}/`,
      `${pathToFileURL(top).href}/`,
      'file://host/',
      '..\\..\\',
      '../../game\\/',
      '%2e%2e/%2e%2e/',
      other.url,
    ]) {
      expect(await tell(engine, start + side), start).not.toBe('');
    }
    expect(other.asked).toEqual([]);

    // The game chose a file outside its root, and so that file's folder.
    expect(await tell(engine, side, 'mods')).toBe('');
    expect(await tell(engine, `../game2/${side}`, 'other-mods')).toContain('AssetRoots');
    const allowing = await engineOn(diskFiles(join(top, 'game')), [
      contribute(AssetRoots).toValue(join(top, 'game2')),
    ]);
    expect(await tell(allowing, `out/${side}`)).toBe('');
  });
});

it('reaches another origin that the game allows, in a browser and in Node', async () => {
  const sample = samples['glTF buffer'];
  const other = await recording(() => sample.side[1]);
  const site = await recording(() => sample.write(`${other.url}shared/side.bin`));
  const allowed = [contribute(AssetRoots).toValue(`${other.url}shared`)];
  for (const files of [urlFiles(site.url), diskFiles()]) {
    const engine = await engineOn(files, allowed);
    expect(await complaint(sample, engine, `${site.url}a.gltf`)).toBe('');
    const escape = () => engine.get(Assets).resolve(`${other.url}shared/../a`, `${site.url}a`);
    expect(escape).toThrow(refusal);
  }
});

it("leaves the game's own paths alone, and gives no cached texture to a file", async () => {
  const { top, write } = scratchFolder();
  write('secret.png', samples.texture.write(''));
  write('art/wood.png', samples.texture.write(''));
  const textures = (await engineOn(diskFiles(join(top, 'game')))).get(TextureCache);
  textures.searchFolders = ['../art'];
  await textures.load('../secret.png');
  await expect(textures.load('../secret.png', { beside: 'a.json' })).rejects.toEqual(refusal);
  expect((await textures.load('wood.png', { beside: 'a.json' })).label).toContain('art');
  await expect(textures.load('../secret.png', { beside: 'maps/a.json' })).rejects.toEqual(
    failure('file-missing'),
  );
});

it('has nowhere outside the root among files in memory', async () => {
  const assets = (await engineOn(new MemoryFiles())).get(Assets);
  expect(assets.resolve('../../../a', 'maps/b')).toBe('/a');
});

it("lets a command read the model's folder, and pictures from the one above", async () => {
  const { top, write } = scratchFolder();
  for (const path of ['a.png', 'pack/key', 'pack/textures/a.png', 'pack/models/a.bin']) {
    write(path, 'it');
  }
  symlinkSync(join(top, 'pack/key'), join(top, 'pack/models/link.png'));
  const read = sideFileReader(join(top, 'pack/models/a.gltf'));
  for (const name of ['a.bin', '../textures/a.png']) expect(await read(name)).toHaveLength(2);
  for (const name of ['../key', 'link.png', '../../a.png', join(top, 'a.png')]) {
    await expect(read(name)).rejects.toEqual(failure('file-invalid', 'outside'));
  }
});
