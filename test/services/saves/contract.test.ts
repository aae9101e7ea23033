import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import disk from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { IDBObjectStore, indexedDB } from 'fake-indexeddb';
import { browserSaves, createSaveStore, saves, SaveStore } from 'mortise';
import type { Save, SaveBackend } from 'mortise';
import { diskSaves } from 'mortise/node';
import { MemorySaves } from 'mortise/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { onDawn, onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';

vi.stubGlobal('indexedDB', indexedDB);

const V1: Save<unknown> = { name: 'slot', version: 1, initial: { gold: 0 } };
const V3: Save<unknown> = {
  ...V1,
  version: 3,
  migrations: { 1: (gold: number) => ({ gold }), 2: (old: object) => ({ ...old, gems: 0 }) },
};

function newFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-saves-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** `fill` makes the next write run out of room. */
const places: Record<string, () => { backend: SaveBackend; fill(): void }> = {
  memory() {
    const backend = new MemorySaves();
    return { backend, fill: () => (backend.full = true) };
  },
  disk: () => ({ backend: diskSaves(join(newFolder(), 'deep', 'er')), fill: fillDisk }),
  IndexedDB: () => ({
    backend: browserSaves(crypto.randomUUID()),
    fill: () =>
      vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
        throw new DOMException('No room.', 'QuotaExceededError');
      }),
  }),
};

function fillDisk(): void {
  const writeFile = vi.spyOn(disk, 'writeFile').mockImplementationOnce((path, text) => {
    writeFileSync(path as string, String(text).slice(0, 9));
    return Promise.reject(Object.assign(new Error('No space left.'), { code: 'ENOSPC' }));
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    writeFile.mockRestore();
    syncBuiltinESMExports();
  });
}

describe.each(Object.keys(places))('saves in %s', (place) => {
  function open() {
    const { backend, fill } = places[place]();
    return { backend, fill, store: createSaveStore(backend) };
  }

  it('gives a copy of the initial value until something is written, and after a delete', async () => {
    const { store } = open();
    expect(await store.read(V1)).toEqual({ gold: 0 });
    expect(await store.read(V1)).not.toBe(V1.initial);
    expect(await store.list()).toEqual([]);
    for (const name of ['slot', '__proto__', 'con']) await store.write({ ...V1, name }, name);
    expect(await store.list()).toEqual(['__proto__', 'con', 'slot']);
    await store.delete('slot');
    await store.delete('slot');
    expect(await store.read(V1)).toEqual({ gold: 0 });
    expect(await store.read({ ...V1, name: '__proto__' })).toBe('__proto__');
  });

  it('keeps a value exactly, as it was at the call', async () => {
    const { store, backend } = open();
    const make = () => ({
      numbers: [-0, 0.1 + 0.2, 5e-324, 1e21],
      text: '\ud800 é😀\0\r\n',
      odd: JSON.parse('{"__proto__":{"toJSON":null},"2":[],"1":false}'),
    });
    const value = make();
    const written = store.write(V1, value);
    value.numbers.pop();
    await written;
    expect(await createSaveStore(backend).read(V1)).toStrictEqual(make());
  });

  it('keeps overlapping calls in order, past one that fails', async () => {
    const { store } = open();
    const calls = [
      store.write(V3, 'x'.repeat(200_000)),
      store.write(V1, 'refused').catch((error) => error.code),
      store.write(V3, 'second'),
      store.read(V3),
      store.delete('slot'),
      store.write(V1, 'last'),
    ];
    expect((await Promise.all(calls)).filter(Boolean)).toEqual(['file-newer', 'second']);
    expect(await store.read(V1)).toBe('last');
  });

  it('migrates in order, and stores nothing until a write', async () => {
    const { store } = open();
    await store.write(V1, 12);
    expect(await store.read(V3)).toEqual({ gold: 12, gems: 0 });
    expect(await store.read(V1)).toBe(12);
  });

  it('leaves the save untouched when there is no room', async () => {
    const { store, fill } = open();
    await store.write(V1, 1);
    fill();
    await expect(store.write(V1, 2)).rejects.toEqual(failure('storage-full', /"slot".*is full/));
    expect(await store.read(V1)).toBe(1);
    expect(await store.list()).toEqual(['slot']);
  });

  const same = (text: string) => text;
  const throws = { ...V3, migrations: { ...V3.migrations, 2: (old: never[]) => old.at(0) } };
  it.each<[string, string, (text: string) => string, Save<unknown>]>([
    ['file-invalid', 'cut short', (text) => text.slice(0, -9), V3],
    ['file-invalid', 'cut short', () => '', V3],
    ['file-invalid', 'checksum', (text) => text.replace(':1234', ':1235'), V3],
    ['file-newer', 'format 2', (text) => text.replace('Version":1', 'Version":2'), V3],
    ['file-newer', 'It is version 2', same, V1],
    ['migration-failed', 'from version 2', same, throws],
    ['migration-failed', 'migrations[2] is missing', same, { ...V1, version: 3 }],
    ['migration-failed', 'is undefined', same, { ...V3, migrations: { 2: () => undefined } }],
  ])('replaces a save it cannot read only when told: %s, %s', async (code, text, edit, save) => {
    const { store, backend } = open();
    await store.write({ ...V1, version: 2 }, 1234);
    await backend.update('slot', (stored) => edit(stored ?? ''));
    const before = await backend.read('slot');

    await expect(store.read(save)).rejects.toEqual(failure(code, text));
    await expect(store.write(save, 5)).rejects.toEqual(failure(code, /"slot".*overwrite: true/));
    expect(await backend.read('slot')).toBe(before);
    await store.write(save, 5, { overwrite: true });
    expect(await store.read(save)).toBe(5);
  });

  it('refuses a name that could leave its folder, or clash by case', async () => {
    const { store } = open();
    for (const name of ['../up', 'a/b', 'a\\b', '', '.', 'Slot', 'slot\n', 'x'.repeat(65)]) {
      await expect(store.write({ ...V1, name }, 1)).rejects.toEqual(failure('invalid-argument'));
      await expect(store.delete(name)).rejects.toEqual(failure('invalid-argument'));
    }
  });

  it('shares nothing with another game', async () => {
    await open().store.write(V1, 1);
    expect(await open().store.list()).toEqual([]);
  });
});

it('refuses what would not come back the same, and says where it is', async () => {
  const store = createSaveStore(new MemorySaves());
  const loop: unknown[] = [];
  loop.push(loop);
  const cases: [unknown, string][] = [
    [NaN, ' is NaN'],
    [-Infinity, ' is -Infinity'],
    [undefined, ' is undefined'],
    [new Array(1), '[0] is undefined'],
    [1n, ' is a bigint'],
    [() => 1, ' is a function'],
    [new Map(), ' is an instance of Map'],
    [new Date(), ' is an instance of Date'],
    [new Uint8Array(1), ' is an instance of Uint8Array'],
    [new (class Hero {})(), ' is an instance of Hero'],
    [{ [Symbol()]: 1 }, ' has a symbol'],
    [Object.assign([], { extra: 1 }), ' has a symbol, hidden or extra'],
    [loop, '[0] contains itself'],
  ];
  for (const [item, problem] of cases) {
    await expect(store.write(V1, { bag: [item] })).rejects.toEqual(
      failure('invalid-argument', `"slot": value.bag[0]${problem}`),
    );
  }
  expect(await store.list()).toEqual([]);
});

it('leaves no draft on a full disk, and can replace a file that is not text', async () => {
  const folder = newFolder();
  const store = createSaveStore(diskSaves(folder));
  writeFileSync(join(folder, 'save-slot.json'), new Uint8Array([0x7b, 0xff, 0xc0]));
  await expect(store.read(V1)).rejects.toEqual(failure('file-invalid'));
  await store.write(V1, 1, { overwrite: true });
  fillDisk();
  await expect(store.write(V1, 2)).rejects.toEqual(failure('storage-full', folder));
  expect(readdirSync(folder)).toEqual(['save-slot.json']);
});

it("finishes a write to nodeHost's folder before the engine ends", async () => {
  const folder = newFolder();
  const { engine } = await onDawn({ modules: [saves] }, { backend: 'null', saves: folder });
  void engine.get(SaveStore).write(V1, 3);
  await engine.dispose();
  expect(readdirSync(folder)).toEqual(['save-slot.json']);
});

it("lets a test damage the test host's saves", async () => {
  const { engine, host } = await onMock({ modules: [saves] });
  await engine.get(SaveStore).write(V1, 3);
  host.saves.corrupt('slot');
  await expect(engine.get(SaveStore).read(V1)).rejects.toEqual(failure('file-invalid', '"slot"'));
});
