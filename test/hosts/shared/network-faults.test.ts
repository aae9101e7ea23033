import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Assets, bind, FileLimits, JsonAsset, MortiseError, TextAsset } from 'mortise';
import { diskFiles } from 'mortise/node';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { urlFiles } from '../../../src/hosts/browser/url-files.js';
import { MemoryFiles } from '../../../src/hosts/testing/memory-files.js';
import { deferred } from '../../support/async.js';
import { failure } from '../../support/errors.js';
import { listen } from '../../support/server.js';
import { networkFaults } from './network-faults.js';
import { engineOn, samples } from './side-samples.js';

// The watch for stalls runs on an interval, which these tests move by hand.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] }));
afterEach(() => void vi.useRealTimers());

const wait = (seconds: number) => vi.advanceTimersByTime(seconds * 1000);

async function serving(handler, limits = {}) {
  const server = await listen(handler);
  onTestFinished(() => server.close());
  const engine = await engineOn(urlFiles(server.url), [bind(FileLimits).toValue(limits)]);
  return { engine, assets: engine.get(Assets), url: server.url };
}

const targets = Object.entries(samples).flatMap(([title, sample], index, all) => {
  const isFirst = all.findIndex(([other]) => other.split(' ')[0] === title.split(' ')[0]) === index;
  return [
    ...(isFirst ? [{ title: sample.name, sample, broken: sample.name }] : []),
    ...(sample.side ? [{ title, sample, broken: sample.side[0] }] : []),
  ];
});

it.each(targets)('names the URL of each fault, and then loads: $title', async (target) => {
  const { name, write, side, load, optional } = target.sample;
  const files = { [name]: write(side?.[0]), ...Object.fromEntries(side ? [side] : []) };
  let answer, stalling;
  const { engine, url } = await serving((request, response) => {
    const asked = request.url.split('/').at(-1);
    if (!answer || asked !== target.broken) {
      return asked in files ? response.end(files[asked]) : response.writeHead(404).end();
    }
    answer(response);
    stalling?.resolve();
  });

  for (const [index, [fault, faulty, code, says]] of networkFaults.entries()) {
    // A folder each, since a cache that has the file would not ask again.
    const path = `${index}/${name}`;
    [answer, stalling] = [faulty, deferred()];
    let outcome;
    const loading = load(engine, path).then(
      (value) => (outcome = value),
      (error) => (outcome = error),
    );
    if (fault.includes('stall')) {
      await stalling.promise;
      // What was sent may arrive at any time, and the wait then starts again.
      for (; !outcome; wait(30)) await new Promise((resolve) => setTimeout(resolve, 2));
    }
    await loading;

    const isSide = target.broken !== name;
    if (isSide && code === 'file-missing' && optional) {
      expect(outcome, fault).toMatch(
        new RegExp(`${target.broken}.* is missing|is missing.*${says}`),
      );
    } else if (isSide && code === 'file-missing' && name.endsWith('.fx')) {
      expect(outcome, fault).toEqual(failure('shader-invalid', `${url}${path}:1`));
      expect(outcome.message).toContain(target.broken);
    } else {
      const expected = isSide && code === 'file-missing' ? 'file-invalid' : code;
      expect(outcome, fault).toBeInstanceOf(MortiseError);
      expect(outcome, fault).toEqual(failure(expected, `${url}${index}/${target.broken}`));
      expect(outcome.message).toContain(says);
    }

    answer = undefined;
    const again = await load(engine, path);
    if (optional) expect(again, fault).not.toContain('missing');
    else expect(again, fault).toBeDefined();
  }
  expect(vi.getTimerCount()).toBe(0);
});

describe('a stall', () => {
  it('is neither a slow download nor a wait behind one', async () => {
    const responses = { '/slow': deferred(), '/behind': deferred() };
    const { assets } = await serving(
      (request, response) => responses[request.url].resolve(response),
      {
        stallSeconds: 4,
      },
    );
    let heard = deferred();
    const slow = assets.load(TextAsset, 'slow', { onProgress: () => heard.resolve() });
    const behind = assets.load(TextAsset, 'behind');
    const response = await responses['/slow'].promise;
    for (const digit of '12345') {
      wait(4);
      heard = deferred();
      response.write(digit);
      await heard.promise;
    }
    response.end();
    (await responses['/behind'].promise).end('late');
    expect([await slow, await behind]).toEqual(['12345', 'late']);
  });

  it('comes after `stallSeconds`, and closes the connection', async () => {
    const [asked, closed] = [deferred(), deferred()];
    const stall = (_, response) => asked.resolve(response.on('close', closed.resolve));
    const { assets } = await serving(stall, { stallSeconds: 4 });
    const loading = assets.load(TextAsset, 'a');
    await asked.promise;
    wait(5);
    await expect(loading).rejects.toEqual(failure('file-unreadable', 'sent nothing for 4 s'));
    await closed.promise;
  });
});

describe('`limits.bytes`', () => {
  const tooLarge = (name) => failure('limit-exceeded', new RegExp(`${name}".*limits.bytes`));

  it.each([
    ['a length', (response) => response.writeHead(200, { 'content-length': 101 }).write('x')],
    ['a body with no end', (response) => response.write('x'.repeat(101))],
    [
      'a body that unpacks past it',
      (response) =>
        response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('x'.repeat(101))),
    ],
  ])('refuses %s', async (_, answer) => {
    const { assets } = await serving(
      (request, response) =>
        request.url === '/big' ? answer(response) : response.end('x'.repeat(100)),
      { bytes: 100 },
    );
    await expect(assets.load(TextAsset, 'big')).rejects.toEqual(tooLarge('big'));
    expect(await assets.load(TextAsset, 'fits')).toHaveLength(100);
  });

  it('refuses a file on disk by its size, and one in memory', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'mortise-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'big'), '');
    truncateSync(join(folder, 'big'), 2 ** 30 + 1);
    const onDisk = await engineOn(diskFiles(folder));
    await expect(onDisk.get(Assets).load(TextAsset, 'big')).rejects.toEqual(tooLarge('big'));
    const limits = bind(FileLimits).toValue({ bytes: 3 });
    const inMemory = await engineOn(new MemoryFiles({ big: '1234' }), [limits]);
    await expect(inMemory.get(Assets).load(TextAsset, 'big')).rejects.toEqual(tooLarge('big'));
  });
});

it('names a JSON file that is cut short, and text that ends inside a character', async () => {
  const whole = '{"name":"é","list":[1,2]}';
  const files = new MemoryFiles({ 'a.txt': Buffer.from('é').subarray(0, 1) });
  const assets = (await engineOn(files)).get(Assets);
  for (let length = 0; length < Buffer.byteLength(whole); length++) {
    files.write('a.json', Buffer.from(whole).subarray(0, length));
    await expect(assets.load(JsonAsset, 'a.json')).rejects.toEqual(
      failure('file-invalid', 'a.json'),
    );
  }
  await expect(assets.load(TextAsset, 'a.txt')).rejects.toEqual(failure('file-invalid', 'a.txt'));
});
