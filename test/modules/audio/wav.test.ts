import fc from 'fast-check';
import { Audio, audio, MortiseError } from 'mortise';
import { describe, expect, it } from 'vitest';
import { decodeWav } from '../../../src/formats/wav/decode-wav.js';
import { describeCorpus } from '../../support/corpus.js';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { chunk, format, loop, u16, u24, u32, wav } from './wav-files.js';

async function load(bytes: Uint8Array) {
  const { engine } = await onMock({ modules: [audio] }, { files: { 'a.wav': bytes } });
  return engine.get(Audio).load('a.wav');
}
const bytesOf = (array: ArrayBufferView) => [...new Uint8Array(array.buffer)];
const samplesOf = (bytes: Uint8Array, scale = 1) =>
  decodeWav(bytes).channels.map((channel) => [...channel].map((sample) => sample * scale));
const data = chunk('data', u16(0, 1, 2, 3));
const extension = (tag: number) => [
  ...u16(22, 24),
  ...u32(3, tag, 0x100000, 0xaa000080, 0x719b3800),
];

const ima = wav(
  format({ tag: 17, bits: 4, channels: 2, align: 16 }),
  chunk('data', [...u16(100, 0, -100, 10), 0x07, 0x0f, 0, 0, 0x94, 0, 0, 0]),
  chunk('fact', u32(4)),
);
const ms = wav(
  format({ tag: 2, bits: 4, channels: 2, align: 16, more: u16(12, 4, 2, 256, 0, 512, -256) }),
  chunk('data', [0, 1, ...u16(16, 100, 50, 20, 40, 10), 0x7f, 0x12]),
);

describe('a WAV file', () => {
  it.each([
    ['8 bits', { bits: 8 }, [0, 192, 128, 96]],
    ['16 bits', { bits: 16 }, u16(-32_768, 16_384, 0, -8192)],
    ['24 bits', { bits: 24 }, u24(-(2 ** 23), 2 ** 22, 0, -(2 ** 21))],
    ['32 bits', { bits: 32 }, u32(-(2 ** 31), 2 ** 30, 0, -(2 ** 29))],
    ['floats', { tag: 3, bits: 32 }, bytesOf(Float32Array.of(-1, 0.5, 0, -0.25))],
    ['doubles', { tag: 3, bits: 64 }, bytesOf(Float64Array.of(-1, 0.5, 0, -0.25))],
    [
      'extensible PCM',
      { tag: 0xfffe, bits: 24, more: extension(1) },
      u24(-(2 ** 23), 2 ** 22, 0, -(2 ** 21)),
    ],
    [
      'extensible floats',
      { tag: 0xfffe, bits: 32, more: extension(3) },
      bytesOf(Float32Array.of(-1, 0.5, 0, -0.25)),
    ],
  ])('gives its two channels from %s', (_, options, samples) => {
    const bytes = wav(
      chunk('junk', [1]),
      format({ ...options, channels: 2 }),
      chunk('data', samples),
    );
    expect(samplesOf(bytes)).toEqual([
      [-1, 0],
      [0.5, -0.25],
    ]);
  });

  it('gives stereo IMA ADPCM, cut to its stated length', () => {
    // Steps of 7, 16 and 14 on the left; 19, 23 and 21 on the right.
    expect(samplesOf(ima, 32_768)).toEqual([
      [100, 111, 113, 88],
      [-100, -79, -86, -84],
    ]);
  });

  it('gives stereo Microsoft ADPCM', () => {
    // Deltas of 16 and 38 on the left; 100 and 89 on the right, which extrapolates.
    expect(samplesOf(ms, 32_768)).toEqual([
      [40, 50, 162, 200],
      [10, 20, -70, 18],
    ]);
  });

  it('is not cut by a stated length that falls before its last block', () => {
    const blocks = chunk('data', new Array(32).fill(0));
    const bytes = wav(format({ tag: 17, bits: 4, align: 8 }), chunk('fact', u32(18)), blocks);
    expect(samplesOf(bytes)[0]).toHaveLength(36);
  });

  it('has its loop points, the last of which is inclusive', async () => {
    const sound = await load(wav(format(), data, loop(1, 2)));
    expect(sound).toMatchObject({
      name: 'a.wav',
      duration: 4 / 8000,
      loopStart: 1 / 8000,
      loopEnd: 3 / 8000,
    });
  });

  it('may leave its sizes unknown, as a pipe does', () => {
    const bytes = wav(format(), data).fill(255, 4, 8).fill(255, 40, 44);
    expect(samplesOf(bytes, 32_768)).toEqual([[0, 1, 2, 3]]);
  });

  it('is left to the host if it has another encoding', async () => {
    expect(await load(wav(format({ tag: 7, bits: 8 }), data))).toMatchObject({
      channels: [],
      duration: 1,
    });
  });

  it.each([
    ['0 bytes', new Uint8Array()],
    ['no "fmt "', wav(data)],
    ['no "data"', wav(format())],
    ['no samples', wav(format(), chunk('data', []))],
    ['0 channels', wav(format({ channels: 0 }), data)],
    ['sample rate is 0', wav(format({ rate: 0 }), data)],
    ['0 bits', wav(format({ bits: 0 }), data)],
    ['block align is 3', wav(format({ align: 3 }), data)],
    ['within a sample', wav(format({ bits: 24 }), data)],
    ['too short', wav(format({ tag: 0xfffe }), data)],
    ['"data" chunk is cut short', wav(format(), data).fill(127, 40, 44)],
    ['finite', wav(format({ tag: 3, bits: 32 }), chunk('data', bytesOf(Float32Array.of(NaN))))],
    ['its loop', wav(format(), data, loop(1, 9))],
    ['coefficients', wav(format({ tag: 2, bits: 4, align: 8 }), data)],
    ['do not fit', wav(format({ tag: 17, bits: 4, align: 8, more: u16(2, 60_000) }), data)],
    ['step index', wav(format({ tag: 17, bits: 4, align: 8 }), chunk('data', u16(0, 89, 0, 0)))],
  ])('is refused by name, with "%s"', async (fault, bytes) => {
    await expect(load(bytes)).rejects.toEqual(
      failure('file-invalid', new RegExp(`a\\.wav.*${fault}`)),
    );
  });

  it('is refused wherever it is cut', () => {
    for (const bytes of [wav(format(), data, loop(0, 3)), ima, ms]) {
      for (let size = 0; size < bytes.length; size++) {
        expect(() => decodeWav(bytes.subarray(0, size))).toThrow(failure('file-invalid'));
      }
    }
  });

  it('gives finite samples or a Mortise error, whatever bytes are changed', () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
    const files = fc.constantFrom(ima, ms, wav(format(), data, loop(0, 3)));
    const property = fc.property(files, changes, (file, edits) => {
      const bytes = file.slice();
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      try {
        return decodeWav(bytes)?.channels.every((one) => one.every(Number.isFinite)) ?? true;
      } catch (error) {
        return error instanceof MortiseError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});

describeCorpus('wav', (corpus) => {
  it.each([
    ['mono_44khz_8bit', 0.01],
    ['mono_44khz_24bit', 0.0002],
    ['mono_44khz_float', 0.0002],
    ['mono_44khz_imaadpcm', 0.01],
    ['mono_44khz_msadpcm', 0.005],
    ['stereo_44khz_16bit', 0.0002],
  ])('has the tone of the 16-bit file in %s', async (name, tolerance) => {
    const [tone] = decodeWav(corpus.read('tone_mono_44khz_16bit.wav')).channels;
    const { channels, sampleRate } = await load(corpus.read(`tone_${name}.wav`));
    expect([sampleRate, tone.length]).toEqual([44_100, 22_050]);
    expect(Math.max(...tone)).toBeGreaterThan(0.3);
    for (const channel of channels) {
      const squares = tone.reduce((sum, sample, at) => sum + (sample - channel[at]) ** 2, 0);
      expect(Math.sqrt(squares / tone.length)).toBeLessThan(tolerance);
    }
  });
});
