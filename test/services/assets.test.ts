import {
  AssetLoaders,
  Assets,
  assetType,
  bind,
  BytesAsset,
  contribute,
  Files,
  JsonAsset,
  TextAsset,
} from 'mortise';
import { describe, expect, it, vi } from 'vitest';
import { deferred, settle } from '../support/async.js';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';

async function withFiles(files, ...loaders) {
  const { engine, host } = await onMock(
    { bindings: loaders.map((loader) => contribute(AssetLoaders).toValue(loader)) },
    { files },
  );
  return { assets: engine.get(Assets), files: host.files };
}

/** Each read waits until the test finishes it. */
async function withSlowFiles() {
  const reads = [];
  const read = (path, options) => {
    const { promise, resolve } = deferred<Uint8Array>();
    reads.push({ path, ...options, finish: (text) => resolve(new TextEncoder().encode(text)) });
    return promise;
  };
  const { engine } = await onMock({
    overrides: [bind(Files).toValue({ resolve: (path) => path, read })],
  });
  return { engine, assets: engine.get(Assets), reads };
}

describe('loading', () => {
  it('reads a file once for requests that overlap, by whatever path, and anew afterwards', async () => {
    const { assets, files } = await withFiles({ 'data/a.json': '{"level":1}' });
    const [one, two] = await Promise.all([
      assets.load(JsonAsset, 'data/a.json'),
      assets.load(JsonAsset, '../a.json', { beside: 'data/sub/b' }),
    ]);
    expect(one).toEqual({ level: 1 });
    expect(two).toBe(one);
    expect(files.reads).toHaveLength(1);
    files.write('data/a.json', '2');
    expect(
      await Promise.all(
        [JsonAsset, TextAsset, BytesAsset].map((type) => assets.load<unknown>(type, 'data/a.json')),
      ),
    ).toEqual([2, '2', Uint8Array.of(50)]);
  });

  it('names a missing or broken file, and can be tried again', async () => {
    const { assets, files } = await withFiles({});
    const load = () => assets.load(JsonAsset, 'a.json');
    await expect(load()).rejects.toEqual(failure('file-missing', '/a.json'));
    files.write('a.json', '{');
    await expect(load()).rejects.toEqual(failure('file-invalid', '/a.json'));
    files.write('a.json', '{}');
    expect(await load()).toEqual({});
  });

  const text = '{"name":"Zoë 🚀"}\r\n';
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
  ])('reads text in %s', async (_, bytes) => {
    const { assets } = await withFiles({ a: bytes });
    expect([await assets.load(TextAsset, 'a'), await assets.load(JsonAsset, 'a')]).toEqual([
      text,
      { name: 'Zoë 🚀' },
    ]);
  });

  it('refuses a legacy code page, naming the line, rather than guess', async () => {
    const { assets } = await withFiles({ a: Buffer.from('one\r\nZoë', 'latin1') });
    await expect(assets.load(TextAsset, 'a')).rejects.toEqual(
      failure('file-invalid', /"\/a".*line 2.*UTF-8/),
    );
  });
});

describe('a contributed loader', () => {
  const Level = assetType<unknown>('level');
  const including = {
    type: Level,
    load: (file) =>
      file.load(
        new TextDecoder().decode(file.bytes).endsWith('.txt') ? TextAsset : Level,
        new TextDecoder().decode(file.bytes),
      ),
  };

  it('is used if it is the last that accepts the file', async () => {
    const loader = (name, accepts) => ({ type: Level, accepts, load: () => name });
    const { assets } = await withFiles(
      { a: '', b: '', c: '' },
      loader('first', ({ path }) => path < '/c'),
      loader('last', ({ path }) => path === '/b'),
    );
    expect([await assets.load(Level, 'a'), await assets.load(Level, 'b')]).toEqual([
      'first',
      'last',
    ]);
    await expect(assets.load(Level, 'c')).rejects.toEqual(
      failure('format-unsupported', /"\/c".*level/),
    );
    await expect(assets.load(assetType('sound'), 'a')).rejects.toEqual(
      failure('format-unsupported', 'no sound loader'),
    );
  });

  it('loads the files that its own refers to, relative to it', async () => {
    const { assets } = await withFiles(
      { 'maps/a': 'story/intro.txt', 'maps/story/intro.txt': 'Hello', b: 'gone.txt' },
      including,
    );
    expect(await assets.load(Level, 'maps/a')).toBe('Hello');
    await expect(assets.load(Level, 'b')).rejects.toEqual(
      failure('file-invalid', /"\/b".*"\/gone.txt" was not found/),
    );
  });

  it('gets an error, not a hang, from files that refer to each other', async () => {
    const { assets } = await withFiles({ a: 'b', b: 'a' }, including);
    await expect(assets.load(Level, 'a')).rejects.toEqual(
      failure('file-invalid', 'refers to itself'),
    );
    const both = await Promise.allSettled([assets.load(Level, 'a'), assets.load(Level, 'b')]);
    expect(both.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  });
});

describe('progress', () => {
  it('reaches every caller, and adds up over files', async () => {
    const { assets, reads } = await withSlowFiles();
    const listeners = [vi.fn(), vi.fn()];
    const loads = [
      ...listeners.map((onProgress) => assets.load(TextAsset, 'a', { onProgress })),
      assets.load(TextAsset, 'b'),
    ];
    reads[0].onProgress({ loaded: 1, total: 2 });
    for (const listener of listeners) {
      expect(listener.mock.calls).toEqual([[{ loaded: 1, total: 2 }]]);
    }
    expect(assets.progress).toMatchObject({ started: 2, finished: 0, fraction: 0.25 });
    reads[1].finish('');
    await loads[2];
    expect(assets.progress).toMatchObject({ started: 2, finished: 1, fraction: 0.75 });
    reads[0].finish('');
    await Promise.all(loads);
    expect(assets.progress).toMatchObject({ started: 2, finished: 2, fraction: 1 });
  });
});

describe('cancelling', () => {
  it('fails only the caller who asked, and stops the read with the last of them', async () => {
    const { assets, reads } = await withSlowFiles();
    const controllers = [new AbortController(), new AbortController()];
    const loads = controllers.map(({ signal }) => assets.load(TextAsset, 'a', { signal }));
    for (const [index, controller] of controllers.entries()) {
      expect(reads[0].signal.aborted).toBe(false);
      controller.abort();
      await expect(loads[index]).rejects.toEqual(failure('cancelled', '"a"'));
    }
    expect(reads[0].signal.aborted).toBe(true);

    const retry = assets.load(TextAsset, 'a');
    reads[0].finish('stale');
    await settle();
    reads[1].finish('fresh');
    expect(await retry).toBe('fresh');
  });

  it('beforehand reads nothing, and disposing the engine cancels all', async () => {
    const { engine, assets, reads } = await withSlowFiles();
    await expect(assets.load(TextAsset, 'a', { signal: AbortSignal.abort() })).rejects.toEqual(
      failure('cancelled'),
    );
    expect(reads).toEqual([]);
    const load = assets.load(TextAsset, 'a');
    void engine.dispose();
    await expect(load).rejects.toEqual(failure('cancelled'));
    expect(reads[0].signal.aborted).toBe(true);
  });
});

it('describes a path that is not a string', async () => {
  const { assets } = await withFiles({});
  expect(() => assets.resolve(Promise.resolve('a') as never)).toThrow('an instance of Promise.');
});
