import { gzipSync } from 'node:zlib';
import { Assets, bind, Files, TextAsset } from 'mortise';
import { diskFiles } from 'mortise/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { deferred } from '../../support/async.js';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { listen } from '../../support/server.js';

/** The server answers with each of `answers` in turn, and then with "fine". */
async function serving(...answers) {
  const server = await listen((_, response) =>
    (answers.shift() ?? (() => response.end('fine')))(response),
  );
  onTestFinished(() => server.close());
  const { engine } = await onMock({ overrides: [bind(Files).toValue(diskFiles())] });
  return (name, options = {}) => engine.get(Assets).load(TextAsset, server.url + name, options);
}

const html = (body) => (response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end(body);

describe('loading by URL', () => {
  it.each([
    ['404', (response) => response.writeHead(404).end(), 'file-missing'],
    ['500', (response) => response.writeHead(500).end(), 'file-unreadable'],
    ['a fallback page', html('<meta charset="utf-8"><title>App</title>'), 'file-missing'],
    [
      'a fallback page under another label',
      (response) => response.end('\ufeff\n<!DOCTYPE html>'),
      'file-missing',
    ],
    ['a dropped connection', (response) => response.destroy(), 'file-unreadable'],
    [
      'half a body',
      (response) =>
        response.writeHead(200, { 'content-length': 9 }).write('half', () => response.destroy()),
      'file-unreadable',
    ],
  ])('names the file after %s, and can be tried again', async (_, answer, code) => {
    const load = await serving(answer);
    await expect(load('level.json')).rejects.toEqual(failure(code, /127.0.0.1:\d+\/level.json/));
    expect(await load('level.json')).toBe('fine');
  });

  it('takes HTML that was asked for, and other text that is only labelled so', async () => {
    const load = await serving(
      html('<!doctype html>'),
      html('{}'),
      html('<?xml version="1.0"?><map/>'),
    );
    expect([await load('help.html?v=2'), await load('a.json'), await load('a.tmx')]).toEqual([
      '<!doctype html>',
      '{}',
      '<?xml version="1.0"?><map/>',
    ]);
  });

  it('reports progress as the bytes arrive, with a total only if it can be trusted', async () => {
    const halfway = deferred();
    const inHalves = (response) => (
      response.writeHead(200, { 'content-length': 8 }).write('1234'),
      halfway.promise.then(() => response.end('5678'))
    );
    const zipped = gzipSync('x'.repeat(500));
    const load = await serving(inHalves, (response) =>
      response
        .writeHead(200, { 'content-encoding': 'gzip', 'content-length': zipped.length })
        .end(zipped),
    );
    const reports = [];
    const onProgress = (progress) => (reports.push(progress), halfway.resolve());
    expect(await load('a', { onProgress })).toBe('12345678');
    expect([reports[0], reports.splice(0).at(-1)]).toEqual([
      { loaded: 4, total: 8 },
      { loaded: 8, total: 8 },
    ]);
    await load('b', { onProgress });
    expect(reports).toEqual([
      { loaded: 500, total: undefined },
      { loaded: 500, total: 500 },
    ]);
  });

  it('closes the connection when cancelled', async () => {
    const [controller, closed] = [new AbortController(), deferred()];
    const load = await serving((response) =>
      response.on('close', closed.resolve).write('never ends'),
    );
    await expect(
      load('a', { signal: controller.signal, onProgress: () => controller.abort() }),
    ).rejects.toEqual(failure('cancelled'));
    await closed.promise;
  });
});
