import { BufferUsage } from '../../../../../src/interfaces/gpu-flags.js';
import { rule } from '../contract-case.js';
import { copyable, type Kit } from '../kit.js';

const occlusion = (kit: Kit) => kit.device.createQuerySet({ type: 'occlusion', count: 2 });

export const encoderRules = [
  rule('an encoder finishes with no pass open', [true, false], (kit, ended) =>
    kit.encode((encoder) => {
      const pass = encoder.beginComputePass();
      if (ended) pass.end();
    }),
  ),
  rule('an encoder takes no command during a pass', [false, true], (kit, during) =>
    kit.encode((encoder) => {
      const pass = encoder.beginComputePass();
      if (during) encoder.clearBuffer(kit.buffer());
      pass.end();
    }),
  ),
  rule('passes do not nest', [false, true], (kit, nested) =>
    kit.encode((encoder) => {
      const pass = encoder.beginComputePass();
      if (nested) encoder.beginComputePass().end();
      pass.end();
    }),
  ),
  rule('an ended pass takes no command', [false, true], (kit, late) =>
    kit.encode((encoder) => {
      const pass = encoder.beginComputePass();
      pass.end();
      if (late) pass.setPipeline(kit.computePipeline());
    }),
  ),
  rule('a pass ends once', [false, true], (kit, twice) =>
    kit.compute((pass) => twice && pass.end()),
  ),
  rule('an encoder finishes once', [false, true], (kit, twice) =>
    kit.encode((encoder) => twice && encoder.finish()),
  ),
  rule('a finished encoder takes no command', [false, true], (kit, late) => {
    const encoder = kit.device.createCommandEncoder();
    encoder.finish();
    if (late) encoder.clearBuffer(kit.buffer());
  }),
  rule("an encoder's fault is raised only at finish", [false, true], (kit, finished) => {
    const encoder = kit.device.createCommandEncoder();
    encoder.clearBuffer(kit.buffer(), 2);
    if (finished) encoder.finish();
  }),
  rule('debug groups are closed', [true, false], (kit, closed) =>
    kit.render((pass) => {
      pass.pushDebugGroup('group');
      if (closed) pass.popDebugGroup();
    }),
  ),

  rule('commands are submitted once', [false, true], (kit, twice) => {
    const commands = kit.device.createCommandEncoder().finish();
    kit.queue.submit([commands]);
    if (twice) kit.queue.submit([commands]);
  }),
  rule('one submit holds commands once', [false, true], (kit, twice) => {
    const commands = kit.device.createCommandEncoder().finish();
    kit.queue.submit(twice ? [commands, commands] : [commands]);
  }),
  rule('a buffer lives until submit', [false, true], (kit, early) => {
    const buffer = kit.buffer();
    const commands = kit.encode((encoder) => encoder.clearBuffer(buffer));
    if (early) buffer.destroy();
    kit.queue.submit([commands]);
    buffer.destroy();
  }),
  rule('a buffer is unmapped by submit', [true, false], (kit, unmapped) => {
    const buffer = kit.device.createBuffer({ size: 4, usage: copyable, mappedAtCreation: true });
    const commands = kit.encode((encoder) => encoder.clearBuffer(buffer));
    if (unmapped) buffer.unmap();
    kit.queue.submit([commands]);
  }),
  rule('a bound texture lives until submit', [false, true], (kit, destroyed) => {
    const texture = kit.texture();
    const group = kit.bind({ texture: {} }, texture.createView());
    if (destroyed) texture.destroy();
    kit.render((pass) => pass.setBindGroup(0, group));
  }),
  rule('an attachment lives until submit', [false, true], (kit, destroyed) => {
    const texture = kit.texture();
    kit.render(() => destroyed && texture.destroy(), { colorAttachments: [kit.color(texture)] });
  }),

  rule('a query set is within its limit', [4096, 4097], ({ device }, count) =>
    device.createQuerySet({ type: 'occlusion', count }),
  ),
  rule(
    'timestamps need their feature',
    ['occlusion', 'timestamp'],
    ({ device }, type) => device.createQuerySet({ type, count: 2 }),
    'TypeError',
  ),
  rule('an occlusion query is used once in a pass', [1, 0], (kit, second) =>
    kit.render(
      (pass) => {
        for (const index of [0, second]) {
          pass.beginOcclusionQuery(index);
          pass.endOcclusionQuery();
        }
      },
      { occlusionQuerySet: occlusion(kit) },
    ),
  ),
  rule('an occlusion query ends within its pass', [true, false], (kit, ended) =>
    kit.render(
      (pass) => {
        pass.beginOcclusionQuery(0);
        if (ended) pass.endOcclusionQuery();
      },
      { occlusionQuerySet: occlusion(kit) },
    ),
  ),
  rule('queries resolve into QUERY_RESOLVE', [BufferUsage.QUERY_RESOLVE, copyable], (kit, usage) =>
    kit.submit((it) => it.resolveQuerySet(occlusion(kit), 0, 2, kit.buffer(usage), 0)),
  ),
  rule('only queries that exist resolve', [0, 1], (kit, first) => {
    const buffer = kit.buffer(BufferUsage.QUERY_RESOLVE);
    kit.submit((it) => it.resolveQuerySet(occlusion(kit), first, 2, buffer, 0));
  }),
];
