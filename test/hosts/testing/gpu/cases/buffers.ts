import { BufferUsage, MapMode } from '../../../../../src/interfaces/gpu-flags.js';
import { behaviour, rule } from '../contract-case.js';
import { copyable } from '../kit.js';

const { MAP_READ, MAP_WRITE, COPY_SRC, COPY_DST, UNIFORM } = BufferUsage;
const word = new Uint8Array(4);

export const bufferRules = [
  rule('a buffer needs a usage', [UNIFORM, 0], (kit, usage) => kit.buffer(usage)),
  rule('a buffer usage must be known', [UNIFORM, 1 << 20], (kit, usage) => kit.buffer(usage)),
  rule('MAP_READ goes only with COPY_DST', [COPY_DST, COPY_SRC], (kit, usage) =>
    kit.buffer(MAP_READ | usage),
  ),
  rule('MAP_WRITE goes only with COPY_SRC', [COPY_SRC, COPY_DST], (kit, usage) =>
    kit.buffer(MAP_WRITE | usage),
  ),
  rule('a buffer must be within maxBufferSize', [2 ** 20, 2 ** 28 + 4], (kit, size) =>
    kit.buffer(UNIFORM, size),
  ),
  rule('a size cannot be negative', [0, -4], (kit, size) => kit.buffer(UNIFORM, size), 'TypeError'),
  rule(
    'a buffer mapped at creation is whole words',
    [8, 6],
    ({ device }, size) => device.createBuffer({ size, usage: UNIFORM, mappedAtCreation: true }),
    'RangeError',
  ),

  rule('writeBuffer needs COPY_DST', [COPY_DST, UNIFORM], (kit, usage) =>
    kit.queue.writeBuffer(kit.buffer(usage), 0, word),
  ),
  rule('writeBuffer needs an aligned offset', [4, 2], (kit, offset) =>
    kit.queue.writeBuffer(kit.buffer(), offset, word),
  ),
  rule('writeBuffer stays within the buffer', [12, 16], (kit, offset) =>
    kit.queue.writeBuffer(kit.buffer(), offset, word),
  ),
  rule(
    'writeBuffer writes whole words',
    [4, 6],
    (kit, length) => kit.queue.writeBuffer(kit.buffer(), 0, new Uint8Array(length)),
    'OperationError',
  ),
  rule(
    'writeBuffer stays within the data',
    [1, 2],
    (kit, count) => kit.queue.writeBuffer(kit.buffer(), 0, new Float32Array(2), 1, count),
    'OperationError',
  ),
  rule('writeBuffer rejects a destroyed buffer', [false, true], (kit, destroyed) => {
    const buffer = kit.buffer();
    if (destroyed) buffer.destroy();
    kit.queue.writeBuffer(buffer, 0, word);
  }),
  rule('writeBuffer rejects a mapped buffer', [false, true], (kit, mappedAtCreation) => {
    const buffer = kit.device.createBuffer({ size: 4, usage: COPY_DST, mappedAtCreation });
    kit.queue.writeBuffer(buffer, 0, word);
  }),

  rule(
    'mapAsync needs the usage for its mode',
    [MAP_READ, MAP_WRITE],
    (kit, usage) => kit.buffer(usage).mapAsync(MapMode.READ),
    'OperationError',
  ),
  rule(
    'mapAsync needs an offset aligned to 8',
    [8, 4],
    (kit, offset) => kit.buffer(MAP_READ).mapAsync(MapMode.READ, offset),
    'OperationError',
  ),
  rule(
    'mapAsync stays within the buffer',
    [16, 20],
    (kit, size) => kit.buffer(MAP_READ).mapAsync(MapMode.READ, 0, size),
    'OperationError',
  ),
  rule(
    'a mapped buffer cannot be mapped again',
    [true, false],
    async (kit, unmapped) => {
      const buffer = kit.buffer(MAP_READ);
      await buffer.mapAsync(MapMode.READ);
      if (unmapped) buffer.unmap();
      await buffer.mapAsync(MapMode.READ);
    },
    'OperationError',
  ),
  rule(
    'unmap cancels a pending map',
    [false, true],
    (kit, cancelled) => {
      const buffer = kit.buffer(MAP_READ);
      const mapped = buffer.mapAsync(MapMode.READ);
      if (cancelled) buffer.unmap();
      return mapped;
    },
    'AbortError',
  ),
  rule(
    'getMappedRange needs a mapped buffer',
    [true, false],
    ({ device }, mappedAtCreation) =>
      device.createBuffer({ size: 4, usage: UNIFORM, mappedAtCreation }).getMappedRange(),
    'OperationError',
  ),
  rule(
    'mapped ranges cannot overlap',
    [8, 12],
    ({ device }, size) => {
      const buffer = device.createBuffer({ size: 16, usage: UNIFORM, mappedAtCreation: true });
      buffer.getMappedRange(0, size);
      buffer.getMappedRange(8);
    },
    'OperationError',
  ),
];

export const bufferBehaviours = [
  behaviour('a new buffer holds zeros', [0, 0, 0, 0], (kit) => kit.read(kit.buffer(copyable, 4))),
  behaviour('writeBuffer counts in elements of the view', [0, 0, 0, 0, 3, 0, 4, 0], (kit) => {
    const buffer = kit.buffer(copyable, 8);
    kit.queue.writeBuffer(buffer, 4, Uint16Array.of(1, 2, 3, 4, 5).subarray(1), 1, 2);
    return kit.read(buffer);
  }),
  behaviour('writeBuffer counts an ArrayBuffer in bytes', [2, 3, 4, 5], (kit) => {
    const buffer = kit.buffer(copyable, 4);
    kit.queue.writeBuffer(buffer, 0, Uint8Array.of(1, 2, 3, 4, 5).buffer, 1);
    return kit.read(buffer);
  }),
  behaviour(
    'unmap keeps what was written and detaches the range',
    [[1, 2, 3, 4], 0],
    async (kit) => {
      const buffer = kit.device.createBuffer({ size: 4, usage: COPY_SRC, mappedAtCreation: true });
      const range = buffer.getMappedRange();
      new Uint8Array(range).set([1, 2, 3, 4]);
      buffer.unmap();
      return [await kit.read(buffer), range.byteLength];
    },
  ),
  behaviour(
    'a write map changes only its range',
    [0, 0, 0, 0, 0, 0, 0, 0, 7, 7, 7, 7],
    async (kit) => {
      const buffer = kit.buffer(MAP_WRITE | COPY_SRC, 12);
      await buffer.mapAsync(MapMode.WRITE, 8);
      new Uint8Array(buffer.getMappedRange(8)).fill(7);
      buffer.unmap();
      return kit.read(buffer);
    },
  ),
  behaviour('mapState follows a map', ['pending', 'mapped', 'unmapped'], async (kit) => {
    const buffer = kit.buffer(MAP_READ);
    const mapped = buffer.mapAsync(MapMode.READ);
    const states = [buffer.mapState];
    await mapped;
    states.push(buffer.mapState);
    buffer.destroy();
    return [...states, buffer.mapState];
  }),
];
