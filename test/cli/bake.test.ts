import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeGlb } from 'mortise/bake';
import { createPlane, createTorus } from 'mortise/geometry';
import { compressionRatio, decompressTransfer, groupClusters } from 'mortise/radiance';
import { describe, expect, it } from 'vitest';
import { runCli } from '../../src/cli/run-cli.js';
import { decodePng } from '../../src/formats/png/decode-png.js';
import { modelOf, node, transfersOf } from '../formats/gltf/transfer-files.js';
import { describeCorpus } from '../support/corpus.js';
import { expectValidGltf, load, runMesh } from './run-mesh.js';
import { folder, mortise, save } from './run-mortise.js';

const nodes = [node({ mesh: 0 }), node({ mesh: 1, translation: [0, -0.3, 0] })];
const ring = save('ring.glb', await encodeGlb(modelOf([createTorus(), createPlane()], { nodes })));
const floor = save('floor.obj', 'v -1 0 -1\nv -1 0 1\nv 1 0 1\nv 1 0 -1\nf 1 2 3 4');
const roof = save('roof.obj', 'v -99 1 -99\nv -99 1 99\nv 99 1 99\nv 99 1 -99\nf 1 2 3 4');

let count = 0;
async function bake(input: string, ...options: string[]) {
  const output = join(folder, `baked-${count++}.glb`);
  const { code, out, error } = await mortise(
    'bake',
    input,
    '-o',
    output,
    '--json',
    '--rays',
    '32',
    '--threads',
    '0',
    ...options,
  );
  expect(code, error).toBe(0);
  const bytes = new Uint8Array(readFileSync(output));
  await expectValidGltf(bytes);
  const transfers = transfersOf(await load(output)).filter((one) => !!one);
  return { report: JSON.parse(out), output, bytes, transfers };
}

describe('mortise bake', () => {
  it('reports what it wrote, and the error that compression added over all parts', async () => {
    const shape = ['--order', '3', '--bounces', '1', '--albedo', '1,0.5,0'];
    const { report, transfers, bytes, output } = await bake(
      ring,
      ...shape,
      '--clusters',
      '3',
      '--components',
      '1',
      '--clusters-per-group',
      '2',
    );
    const exact = await bake(ring, ...shape, '--components', '27');
    const [found, wanted] = [transfers, exact.transfers].map((all) =>
      all.flatMap((one) => [...decompressTransfer(one).coefficients]),
    );
    const squares = (values: number[]) => values.reduce((sum, value) => sum + value ** 2, 0);
    const error = Math.sqrt(
      squares(found.map((value, at) => value - wanted[at])) / squares(wanted),
    );
    expect(error).toBeGreaterThan(0.1);
    expect(report).toMatchObject({
      samples: wanted.length / 27,
      ...{ clusters: 6, superclusters: 4, components: 1, order: 3, bytes: bytes.length },
      relativeError: expect.closeTo(error, 3),
    });
    expect(report.redrawnFaces).toBeGreaterThan(0);

    const { transfer } = JSON.parse((await mortise('inspect', output, '--json')).out);
    expect(report).toMatchObject(transfer);
    expect((await mortise('inspect', output)).out).toContain('radiance transfer: order 3');
    expect((await mortise('inspect', ring)).out).not.toContain('transfer');
  });

  it('gives the same bytes on any number of threads, and others for another seed', async () => {
    const { bytes } = await bake(ring);
    expect(Buffer.compare((await bake(ring, '--threads', '1')).bytes, bytes)).toBe(0);
    expect(Buffer.compare((await bake(ring, '--seed', '1')).bytes, bytes)).not.toBe(0);
  });

  it('bakes texels', async () => {
    const { report, transfers } = await bake(ring, '--texels', '8x4', '--quality', 'fast');
    expect(transfers.map(({ texels }) => texels)).toMatchObject([
      { width: 8, height: 4 },
      { uvSet: 0 },
    ]);
    expect(report).toMatchObject({ samples: 64, perTexel: true });
  });

  it('is drawn in the shadow of a blocker by render, unless shadows are off', async () => {
    const brightness = async (model: string) => {
      const picture = join(folder, 'floor.png');
      const { code, error } = await mortise(
        'render',
        model,
        '-o',
        picture,
        '--size',
        '9x9',
        '--pitch',
        '90',
      );
      expect(code, error).toBe(0);
      return (await decodePng(readFileSync(picture))).data[40 * 4 + 1];
    };
    const [shaded, open] = [
      await bake(floor, '--blocker', roof),
      await bake(floor, '--blocker', roof, '--no-shadows'),
    ];
    expect(await brightness(shaded.output)).toBeLessThan(10);
    expect(await brightness(open.output)).toBeGreaterThan(150);
  });

  it.each([
    ['simplify', '--faces', '100'],
    ['split', '--max-vertices', '100'],
    ['tessellate', '--level', '2'],
  ])('has its transfer dropped, with a warning, by mesh %s', async (command, ...options) => {
    const { error, model } = await runMesh(command, (await bake(ring)).output, ...options);
    expect(error).toContain('lost their radiance transfer');
    expect([model.warnings, transfersOf(model)[0]]).toEqual([[], undefined]);
  });

  it('shows progress to a terminal, and clears it', async () => {
    const shown: string[] = [];
    const terminal = {
      print: expect.fail,
      printError: expect.fail,
      showProgress: (text: string) => shown.push(text),
    };
    expect(await runCli(['bake', floor, '-o', join(folder, 'shown')], terminal)).toBe(0);
    expect(shown).toEqual(expect.arrayContaining(['Tracing rays… 100%', 'Compressing… 0%']));
    expect(shown.at(-1)).toBe('');
  });

  it.each([
    [2, '--order must be a whole number from 2 to 6, not "7"', [floor, '--order', '7']],
    [2, '--bounces must be', [floor, '--bounces', '-1']],
    [2, 'cannot be used together', [floor, '--bounces', '1', '--no-shadows']],
    [2, '--albedo must be', [floor, '--albedo', '1,1']],
    [2, '--texels must be', [floor, '--texels', '4x']],
    [2, '--uv needs --texels', [floor, '--uv', '1']],
    [2, 'ends in .glb', [floor, '-o', join(folder, 'no.gltf')]],
    [2, 'ends in .glb', [floor, '-o', join(folder, 'no.obj')]],
    [1, 'No part can be baked per texel', [floor, '--texels', '8']],
    [1, 'Use fewer texels', [ring, '--texels', '8192']],
    [1, 'places no triangles', [save('line.obj', 'v 0 0 0\nv 1 0 0\nl 1 2')]],
    [1, 'It is empty', [save('empty.obj', '')]],
    [1, 'Cannot read the blocker', [floor, '--blocker', join(folder, 'empty.obj')]],
    [1, 'Its folder does not exist', [floor, '-o', join(folder, 'no/no.glb')]],
  ])('exits with %d and writes nothing, saying "%s"', async (expected, words, args) => {
    const before = readdirSync(folder);
    const { code, out, error } = await mortise(
      'bake',
      '-o',
      join(folder, 'no.glb'),
      '--json',
      ...args,
    );
    expect([code, out, error]).toEqual([expected, '', expect.stringContaining(words)]);
    expect(readdirSync(folder)).toEqual(before);
  });
});

describeCorpus('obj', (corpus) => {
  it('compresses the boot four times over within 5%, and groups it better than by index', async () => {
    const output = join(folder, 'boot.glb');
    const { out } = await mortise(
      'bake',
      corpus.path('boot/boot.obj'),
      '-o',
      output,
      '--bounces',
      '1',
      // A quarter of the default. The noise that this adds only makes compression harder.
      '--rays',
      '256',
      '--json',
    );
    const [{ data, transfer }] = (await load(output)).meshes[0].parts;
    expect(JSON.parse(out).relativeError).toBeLessThanOrEqual(0.05);
    expect(compressionRatio(transfer)).toBeGreaterThanOrEqual(4);

    let byIndex = 0;
    for (let at = 0; at < data.indices.length; at += 3) {
      const corners = Array.from(data.indices.subarray(at, at + 3));
      byIndex += new Set(corners.map((vertex) => transfer.clusterOf[vertex] >> 4)).size - 1;
    }
    expect(groupClusters(data, transfer, { maxClusters: 16 }).redrawnFaces).toBeLessThan(byIndex);
  });
});
