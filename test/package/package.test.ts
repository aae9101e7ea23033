import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { readFolder } from '../../src/cli/create/own-package.js';
import { pixelOnly } from '../effects/hlsl/support.js';
import { expectMovingPicture, SMALL_AND_HELD } from '../examples/support.js';
import { useChromium } from '../support/browser.js';
import { bundleScript } from '../support/bundle.js';
import { keepPicture } from '../support/pictures.js';
import { serveFiles } from '../support/server.js';
import { serveBuild } from './built-game.js';
import { codeBlocks } from './code-blocks.js';
import { checkEntryTypes } from './entry-types.js';
import { onDemandFiles } from './on-demand/files.js';

const REDS = [0, 0, 0, 255, 0];
const INSTALL = 'npm install --prefer-offline --no-audit --no-fund';
const EMPTY_GLTF = '{ "asset": { "version": "2.0" } }';
const scratch = mkdtempSync(join(tmpdir(), 'mortise-package-'));
const checkout = join(scratch, 'checkout');
const chromium = useChromium();
const run = (command: string, cwd: string) =>
  execSync(command, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, NODE_ENV: undefined, NO_COLOR: '1' },
  });

const gameOf = (name: string) => join(scratch, `game-${name}`);
const installed = join(gameOf('2d'), 'node_modules');
const installedCommand = join(installed, 'mortise/dist/cli/main.js');
const checkoutCommand = join(checkout, 'dist/cli/main.js');
let tarball: string;

const create = (command: string, game: string, template: string, engine: string) =>
  run(`node "${command}" create "${game}" --template ${template} --engine "${engine}"`, scratch);

// A clean checkout of the files as they are now, committed or not, and a game made from its tarball.
beforeAll(() => {
  const files = run('git ls-files -z --cached --others --exclude-standard', '.')
    .split('\0')
    .filter(existsSync);
  for (const file of files) cpSync(file, join(checkout, file));
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test',
    checkout,
  );

  // Packing builds the checkout, and so gives it the command.
  symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'), 'junction');
  run(`npm pack --pack-destination "${scratch}"`, checkout);
  tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  create(checkoutCommand, gameOf('2d'), '2d', tarball);
  run(INSTALL, gameOf('2d'));
}, 600_000);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it('passes publint, with nothing even to suggest', async () => {
  const { buffer } = Uint8Array.from(readFileSync(join(scratch, tarball)));
  const { messages, pkg } = await publint({ pack: { tarball: buffer }, strict: true });
  expect(pkg.name).toBe('mortise');
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

// So all that is found of the tarball, below, is true of this too.
it('is the same, byte for byte, when installed from a git URL', { timeout: 600_000 }, async () => {
  const game = gameOf('from-git');
  create(checkoutCommand, game, '3d', `git+${pathToFileURL(checkout)}`);
  run(`${INSTALL} --omit=dev`, game);

  const digests = async (modules: string) =>
    Object.fromEntries(
      (await readFolder(join(modules, 'mortise'))).map(([name, bytes]) => [
        name,
        createHash('sha1').update(bytes).digest('hex'),
      ]),
    );
  const fromGit = await digests(join(game, 'node_modules'));
  expect(Object.keys(fromGit)).toContain('dist/index.js');
  expect(fromGit).toEqual(await digests(installed));

  // npm has also installed what it depends on, and linked its command.
  run('npm ls --omit=dev', game);
  writeFileSync(join(game, 'empty.gltf'), EMPTY_GLTF);
  expect(run('npx --no-install mortise inspect empty.gltf --json', game)).toContain('"model"');
});

describe('the package installed from a tarball', { timeout: 300_000 }, () => {
  const app = join(scratch, 'app');
  const buildInApp = (entry) =>
    bundleScript(join(app, entry), { root: app, resolve: { alias: [] } });

  const shareInstall = (folder) => symlinkSync(installed, join(folder, 'node_modules'), 'junction');
  const copyOf = (template, suffix) => {
    const folder = `${gameOf(template)}-${suffix}`;
    const filter = (path) => !['node_modules', 'dist'].includes(basename(path));
    cpSync(gameOf(template), folder, { recursive: true, filter });
    shareInstall(folder);
    return folder;
  };

  // Installing is slow, so the other game and the consumer share the first game's packages.
  beforeAll(() => {
    create(installedCommand, gameOf('3d'), '3d', tarball);
    shareInstall(gameOf('3d'));

    cpSync('test/package/consumer', app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    shareInstall(app);
    run(`node "${resolve('node_modules/typescript/bin/tsc')}"`, app);
  }, 600_000);

  it.each(['bundler', 'nodenext'] as const)(
    'has sound types for every entry point, with %s resolution',
    (resolution) => {
      const { entries, declarations, faults } = checkEntryTypes(app, resolution);
      expect(faults).toEqual([]);
      expect(entries).toContain('./inspector');
      for (const entry of entries) {
        expect(declarations).toContain(`dist/${entry.slice(2) || 'index'}.d.ts`);
      }
    },
  );

  it.each(['2d', '3d'])(
    'makes a %s game that tests, builds and plays under a sub-path',
    async (template) => {
      const game = gameOf(template);
      const manifestOf = (folder) => ({
        ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
        name: '',
      });
      expect(manifestOf(game)).toEqual(manifestOf(gameOf('2d')));
      expect(existsSync(join(game, '.gitignore'))).toBe(true);
      expect(run('npm test', game)).toMatch(/Tests +1 passed \(1\)/);
      run('npm run build', game);

      const { page } = await chromium.open((await serveBuild(game)).url, SMALL_AND_HELD);
      keepPicture(`template-${template}`, await expectMovingPicture(page));
    },
  );

  it('makes a game whose build reaches everything that loads on demand', async () => {
    const game = copyOf('2d', 'on-demand');
    cpSync('test/package/on-demand/main.js', join(game, 'src/main.ts'));
    const { inputs, expected } = await onDemandFiles();
    for (const [file, bytes] of Object.entries(inputs)) {
      writeFileSync(join(game, 'public', file), bytes);
    }
    writeFileSync(join(game, 'public/inputs.json'), JSON.stringify(Object.keys(inputs)));
    run('npx --no-install vite build', game);

    const { url, unfetched } = await serveBuild(game);
    const { page } = await chromium.open(url);
    const report = await page.locator('output').innerText({ timeout: 90_000 });
    expect(JSON.parse(report)).toEqual(expected);
    expect([...unfetched].filter((file) => /\.(js|wasm)$/.test(file))).toEqual([]);
  });

  it('gives a game the same files as npm packs, if no engine is named', () => {
    run(`node "${installedCommand}" create own-copy`, scratch);
    const game = join(scratch, 'own-copy');
    const { dependencies } = JSON.parse(readFileSync(join(game, 'package.json'), 'utf8'));
    const list = (file, folder) => run(`tar -tzf "${file}"`, folder).split('\n').sort();
    expect(list(dependencies.mortise.replace(/^file:/, ''), game)).toEqual(list(tarball, scratch));
  });

  it("passes the tutorial's and the plugin guide's tests, with their files as written", async () => {
    const game = copyOf('2d', 'tutorial');
    for (const [page, folder] of [
      ['tutorial', '.'],
      ['plugins', 'src'],
    ]) {
      for (const { file, code } of codeBlocks(`docs/${page}.md`)) {
        writeFileSync(join(game, folder, file), code);
      }
    }
    expect(run('npm test', game)).toMatch(/Tests +5 passed \(5\)/);
    run('npm run build', game);
    const { page } = await chromium.open((await serveBuild(game)).url, SMALL_AND_HELD);
    keepPicture('tutorial', await expectMovingPicture(page));
  });

  it('says how to get Dawn, and with it plays in Node with code generation off, and then exits', () => {
    const play = () => run('node --disallow-code-generation-from-strings out/in-node.js', app);
    expect(play).toThrow('npm install webgpu');
    symlinkSync(resolve('node_modules/webgpu'), join(app, 'node_modules/webgpu'), 'junction');
    expect(JSON.parse(play())).toEqual({ draws: 1, reds: REDS });
  });

  it('plays in Chromium from a plain, minified Vite build, with no unsafe-eval', async () => {
    const files = {
      ...(await buildInApp('in-browser.ts')),
      'index.html': '<!doctype html><body><script type="module" src="main.js"></script>',
    };
    expect(files['main.js']).not.toContain('__metadata(');
    const server = await serveFiles(files, { 'content-security-policy': "default-src 'self'" });
    onTestFinished(() => server.close());
    const { page } = await chromium.open(server.url);
    await expect.poll(() => page.title(), { timeout: 60_000 }).toBe(REDS.join());
  });

  it('has the mortise command, and entry points for geometry and glTF', () => {
    writeFileSync(join(app, 'empty.gltf'), EMPTY_GLTF);
    expect(
      JSON.parse(run('npx --no-install mortise inspect empty.gltf --json', app)),
    ).toMatchObject({ kind: 'model', triangles: 0 });
    const imports =
      "import { createBox } from 'mortise/geometry'; import { gltf } from 'mortise/gltf';";
    writeFileSync(
      join(app, 'entries.js'),
      `${imports} console.log(gltf.name, String(createBox().indices.length));`,
    );
    expect(run('node entries.js', app).trim()).toBe('gltf 36');
  });

  it('has spherical harmonics in mortise/radiance', () => {
    writeFileSync(
      join(app, 'radiance.js'),
      `import { shEvaluate } from 'mortise/radiance';
      console.log(shEvaluate(2, [0, 0, 1])[2].toFixed(4));`,
    );
    expect(run('node radiance.js', app).trim()).toBe('0.4886');
  });

  it('compiles HLSL with mortise/hlsl, and with mortise/vite ships no compiler', async () => {
    writeFileSync(join(app, 'flat.fx'), pixelOnly('float Level = 3;', 'return Level;'));
    writeFileSync(
      join(app, 'hlsl.js'),
      `import { readFileSync } from 'node:fs';
      import { hlslEffect } from 'mortise/hlsl';
      console.log(String(hlslEffect({ source: readFileSync('flat.fx') }).defaults.Level));`,
    );
    expect(run('node --disallow-code-generation-from-strings hlsl.js', app).trim()).toBe('3');

    writeFileSync(join(app, 'imports.js'), "import flat from './flat.fx'; console.log(flat);");
    const plugin = createRequire(join(app, 'imports.js')).resolve('mortise/vite');
    const plugins = [(await import(pathToFileURL(plugin).href)).mortise()];
    const config = { root: app, resolve: { alias: [] }, plugins };
    const { 'main.js': code } = await bundleScript(join(app, 'imports.js'), config);
    expect(code).toContain('Level');
    expect(code.length).toBeLessThan(10_000);
  });

  it('transcodes Basis through mortise/imaging, with no three and no code generation', () => {
    cpSync('test/formats/ktx2/files/etc1s-alpha.ktx2', join(app, 'basis.ktx2'));
    writeFileSync(
      join(app, 'basis.js'),
      `import { readFileSync } from 'node:fs';
      import { decodeImage } from 'mortise/imaging';
      import { textureFormats } from 'mortise/textures';
      const { format, levels } = await decodeImage(readFileSync('basis.ktx2'));
      console.log(textureFormats.name, format, String(levels[0].some((value) => value > 0)));`,
    );
    expect(existsSync(join(app, 'node_modules/three'))).toBe(false);
    const output = run('node --disallow-code-generation-from-strings basis.js', app);
    expect(output.trim()).toBe('texture formats rgba8unorm true');
  });

  it('brings in inversify only with createEngine, and no file that is not used', async () => {
    const sizes = [];
    for (const name of ['Sprite', 'createEngine']) {
      writeFileSync(
        join(app, 'only.js'),
        `import { ${name} } from 'mortise'; console.log(${name});`,
      );
      const { 'main.js': code, ...others } = await buildInApp('only.js');
      expect(Object.keys(others)).toEqual([]);
      sizes.push([code.includes('inversify'), code.length < 2048]);
    }
    expect(sizes).toEqual([
      [false, true],
      [true, false],
    ]);
  });
});
