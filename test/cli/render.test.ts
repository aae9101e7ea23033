import { execFile } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { runCli } from '../../src/cli/run-cli.js';
import { decodePng } from '../../src/formats/png/decode-png.js';
import { Dawn } from '../../src/hosts/node/dawn.js';
import { puppet } from '../formats/gltf/rigs.js';
import { buildHdr } from '../formats/hdr/build-hdr.js';
import { colored, textured, UNLIT } from '../scene/models/squares.js';
import { bundle } from '../support/bundle.js';
import { pixelAt, solid } from '../support/pictures.js';
import { listen } from '../support/server.js';
import { folder, mortise, save } from './run-mortise.js';
import { covered } from './studio.js';

const red = save('red.glb', colored([1, 0, 0, 1], UNLIT).glb());
const output = join(folder, 'out.png');
const small = ['--size', '16x16'];
const readPicture = (path = output) => decodePng(readFileSync(path));
const green = buildHdr('-Y 2 +X 4', Array(8).fill([0, 128, 0, 128]).flat());

describe('mortise render', () => {
  it('lights with a panorama, and can show it', async () => {
    const grey = save('grey.glb', colored([0.8, 0.8, 0.8, 1]).glb());
    const env = ['--env', save('green.hdr', green), '--background', 'env'];
    expect(await mortise('render', grey, '-o', output, ...small, ...env)).toEqual({
      code: 0,
      out: '',
      error: '',
    });
    for (const at of [0, 8]) {
      const [r, g, b] = pixelAt(readPicture(), at, at);
      expect([r < 10, g > 150, b < 10]).toEqual([true, true, true]);
    }
  });

  it('draws and frames a pose', async () => {
    const front = '--size 60x60 --yaw 0 --pitch 0 --orthographic --background transparent';
    const words = ['-o', output, ...front.split(' '), '--clip', 'rise', '--time', '2'];
    await mortise('render', save('puppet.glb', puppet().glb()), ...words);
    const { left, right, top, bottom } = covered(readPicture());
    // A sixth as wide as it is tall, and too sharp for its very tip to be drawn.
    expect([left, right, bottom]).toEqual([25, 35, 57]);
    expect(top).toBeLessThan(6);
  });

  it('warns of a texture on the web, and does not fetch it', async () => {
    const requests = [];
    const server = await listen(
      (request, response) => (requests.push(request.url), response.end()),
    );
    onTestFinished(() => server.close());
    const file = textured(solid([0, 0, 0, 255])).set('images.0', { uri: `${server.url}a.png` });
    expect(await mortise('render', save('web.glb', file.glb()), '-o', output, ...small)).toEqual({
      code: 0,
      out: '',
      error: expect.stringMatching(/^mortise: warning: .*not a file on this disk\.$/),
    });
    expect(requests).toEqual([]);
  });

  it('shows progress, clears it, and then warns if nothing can be seen', async () => {
    const said = [];
    const say = (text) => said.push(text);
    const terminal = { print: say, printError: say, showProgress: say };
    await runCli(['render', red, '-o', output, ...small, '--yaw', '180'], terminal);
    expect(said).toEqual(['Drawing…', '', expect.stringContaining('may face away')]);
  });

  it.skipIf(process.platform === 'win32')('writes through a link', async () => {
    const link = join(folder, 'link.png');
    symlinkSync(save('target.png', 'old'), link);
    await mortise('render', red, '-o', link, ...small);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readPicture(join(folder, 'target.png')).width).toBe(16);
  });

  it('fails on a GPU error', async () => {
    const { requestAdapter } = Dawn.prototype;
    const spy = vi.spyOn(Dawn.prototype, 'requestAdapter').mockImplementation(async function () {
      const device = await (await requestAdapter.call(this)).requestDevice();
      const createPipeline = device.createRenderPipeline.bind(device);
      device.createRenderPipeline = (descriptor) =>
        createPipeline({ ...descriptor, multisample: { count: 3 } });
      return { info: device.adapterInfo, features: device.features, requestDevice: () => device };
    });
    onTestFinished(() => spy.mockRestore());
    const result = await mortise('render', red, '-o', save('out.png', 'old'), ...small);
    expect(result).toEqual({
      code: 1,
      out: '',
      error: expect.stringMatching(/^mortise: Cannot render .*count \(3\).*$/),
    });
    expect(readFileSync(output, 'utf8')).toBe('old');
  });

  mkdirSync(join(folder, 'folder.png'));
  it.each([
    ['was not found', [join(folder, 'gone.glb')]],
    ['It is empty', [save('nothing', '')]],
    ['not a glTF, COLLADA, DirectX .x or OBJ', [save('notes.txt', 'hello')]],
    ['cut short', [save('cut.glb', readFileSync(red).subarray(0, 50))]],
    ['places no vertices', [save('empty.gltf', '{"asset":{"version":"2.0"}}')]],
    ['no camera "main"', [red, '--camera', 'main']],
    ['gone.hdr" was not found', [red, '--env', 'gone.hdr']],
    ['not a Radiance HDR', [red, '--env', red]],
    ['not a valid Radiance HDR', [red, '--env', save('cut.hdr', green.subarray(0, -1))]],
    ['It has no clips', [red, '--clip', '0', '--time', '1']],
    ['Its folder does not exist', [red, '-o', join(folder, 'no', 'a.png')]],
    ['It is not a file', [red, '-o', join(folder, 'folder.png')]],
  ])('exits with 1 and one line, and changes no file: %s', async (message, words) => {
    save('out.png', 'old');
    const files = readdirSync(folder);
    const result = await mortise('render', '-o', output, ...small, ...words);
    expect(result).toEqual({ code: 1, out: '', error: expect.stringContaining(message) });
    expect(result.error).not.toContain('\n');
    expect([readFileSync(output, 'utf8'), readdirSync(folder)]).toEqual(['old', files]);
  });

  it.each([
    ['-o a.png', 'MODEL is missing'],
    ['a', '--output is missing'],
    ['a -o a.jpg', 'ends in .png'],
    ...['64', '0x64', '64x8193', '1.5x2'].map((size) => [
      `a -o a.png --size ${size}`,
      '--size must be',
    ]),
    ['a -o a.png --yaw left', '--yaw must be'],
    ['a -o a.png --yaw=', '--yaw must be'],
    ['a -o a.png --pitch 91', '--pitch must be'],
    ['a -o a.png --exposure 0', '--exposure must be'],
    ['a -o a.png --background red', '--background must be'],
    ['a -o a.png --camera 0 --pitch 0', 'cannot be used together'],
    ['a -o a.png --time soon', '--time must be'],
  ])('exits with 2 and the help for "%s"', async (line, message) => {
    const result = await mortise('render', ...line.split(' '));
    expect(result).toEqual({ code: 2, out: '', error: expect.stringContaining(message) });
    expect(result.error).toContain('Usage: mortise render MODEL -o OUT.png');
  });
});

describe('the mortise process', () => {
  const run = (words, env = {}, flags = []) =>
    promisify(execFile)(process.execPath, [...flags, join(folder, 'main.js'), ...words], {
      env: { ...process.env, VK_ICD_FILENAMES: undefined, NODEVICE_SELECT: undefined, ...env },
      timeout: 100_000,
    });

  beforeAll(async () => {
    const rolldownOptions = { output: { chunkFileNames: '[name].js' } };
    const files = await bundle({ build: { ssr: 'src/cli/main.ts', rolldownOptions } });
    for (const [name, code] of Object.entries(files)) save(name, code);
    save('package.json', '{"type":"module"}');
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  });

  it("draws, says nothing and ends by itself, even if the system's Vulkan loader is of no use", async () => {
    // Found first and not a library, which fails as having none does.
    if (existsSync('/usr/lib/chromium/libvulkan.so.1') && !existsSync('/dev/dri')) {
      save('libvulkan.so.1', '');
    }
    const said = await run(['render', red, '-o', output], { LD_LIBRARY_PATH: folder });
    expect(said).toEqual({ stdout: '', stderr: '' });
    expect(readPicture()).toMatchObject({ width: 800, height: 600 });
    expect(pixelAt(readPicture(), 400, 300)).toEqual([255, 0, 0, 255]);
  });

  it('keeps what a fill logs out of its JSON, and runs JavaScript without Dawn', async () => {
    const code = save('loud.js', 'console.log("hello"); export default () => [1, 0, 0];');
    const words = ['texture', 'fill', code, '-o', output, '--size', '2', '--json'];
    const { stdout, stderr } = await run(words, {}, ['--no-addons']);
    expect([JSON.parse(stdout).width, stderr]).toEqual([2, 'hello\n']);
  });

  it('needs Dawn only to render', async () => {
    expect((await run(['inspect', red], {}, ['--no-addons'])).stdout).toContain('triangles: 2');
    await expect(run(['render', red, '-o', output], {}, ['--no-addons'])).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^mortise: .*npm install webgpu.*\n$/),
    });
  });
});
