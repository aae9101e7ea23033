import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { packEngine } from '../../src/cli/create/pack-engine.js';
import { writeFolder } from '../../src/cli/create/write-folder.js';
import { folder, mortise, save } from './run-mortise.js';

const GIT = 'git+https://example.com/mortise.git#main';
const tarball = save('engine 1.tgz', '');
let count = 0;
const fresh = (name = 'game') => join(folder, `new-${count++}`, name);
const create = (path, ...words) => mortise('create', path, '--engine', GIT, ...words);
const manifestOf = (path) => JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));

describe('mortise create', () => {
  it.each([
    [[], 'ship.png'],
    [['--template', '3d'], 'gem.glb'],
  ])('with %j, fills an empty folder with a game that has %s', async (words, art) => {
    const path = fresh('rover');
    mkdirSync(path, { recursive: true });
    expect(await create(path, ...words)).toMatchObject({ code: 0, error: '' });
    expect(readdirSync(join(path, 'public'))).toContain(art);
    expect(readFileSync(join(path, '.gitignore'), 'utf8')).toContain('node_modules');
    expect(readFileSync(join(path, 'index.html'), 'utf8')).toContain('<title>rover</title>');
    expect(manifestOf(path).dependencies).toEqual({ mortise: GIT });
  });

  it.each([
    ['My Café (2)', 'my-cafe-2'],
    ['._hidden', 'hidden'],
    ['游戏', 'game'],
    ['Mortise', 'mortise-game'],
    ['http', 'http-game'],
    ['a'.repeat(250), 'a'.repeat(214)],
  ])('makes a package name of a folder name (%#)', async (name, expected) => {
    const path = fresh(name);
    await create(path);
    expect(manifestOf(path).name).toBe(expected);
  });

  it.each([
    [relative('.', tarball), tarball],
    [`file:${relative('.', tarball)}`, tarball],
    [pathToFileURL(tarball).href, tarball],
    ['.', process.cwd()],
    ['node_modules/fflate', join(process.cwd(), 'node_modules/fflate')],
  ])('finds a local engine from the current folder (%#)', async (given, expected) => {
    const path = fresh();
    await mortise('create', path, '--engine', given);
    expect(manifestOf(path).dependencies.mortise).toBe(`file:${expected}`);
  });

  it('warns that a version would come from a registry', async () => {
    const { code, error } = await mortise('create', fresh(), '--engine', '^0.1.0');
    expect([code, error]).toEqual([0, expect.stringContaining('registry')]);
  });

  it('refuses a file, and a folder that holds even a hidden one', async () => {
    const path = fresh();
    mkdirSync(path, { recursive: true });
    writeFileSync(join(path, '.keep'), '');
    expect(await create(path)).toMatchObject({
      code: 1,
      error: expect.stringContaining('not empty'),
    });
    expect(readdirSync(path)).toEqual(['.keep']);
    expect(await create(tarball)).toMatchObject({
      code: 1,
      error: expect.stringContaining('not a folder'),
    });
  });

  it.each([
    [['--template', '4d'], 2, '2d or 3d'],
    [['--engine', ''], 2, 'needs a value'],
    [['--engine', 'absent.tgz'], 1, 'does not exist'],
    [['--engine', './docs'], 1, 'no package.json'],
  ])('makes nothing for %j', async (words, code, message) => {
    const path = fresh();
    expect(await mortise('create', path, ...words)).toMatchObject({
      code,
      error: expect.stringContaining(message),
    });
    expect(existsSync(dirname(path))).toBe(false);
  });

  it('takes away what it made when a write fails, and only that', async () => {
    const path = fresh();
    const clashing = ['a', 'b/c', 'b/c'].map((name) => [name, Uint8Array.of(1)] as const);
    await expect(writeFolder(path, clashing)).rejects.toThrow('Cannot write');
    expect(existsSync(dirname(path))).toBe(false);
    mkdirSync(path, { recursive: true });
    await expect(writeFolder(path, clashing)).rejects.toThrow('Cannot write');
    expect(readdirSync(path)).toEqual([]);
  });

  it('packs a built engine so that tar reads it, and refuses one that is not built', async () => {
    const root = fresh();
    await expect(packEngine(root)).rejects.toThrow('npm run build');
    const names = [
      'package.json',
      'README.md',
      'LICENSE',
      'docs/a.md',
      'dist/index.js',
      'templates/2d/a.ts',
    ];
    await writeFolder(
      root,
      [...names, 'src/left-out.ts'].map((name) => [name, Buffer.from(name)]),
    );
    const packed = save('packed.tgz', await packEngine(root));
    expect(String(execFileSync('tar', ['-xzOf', packed]))).toBe(names.join(''));
  });
});
