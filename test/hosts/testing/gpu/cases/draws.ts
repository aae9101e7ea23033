import { BufferUsage } from '../../../../../src/interfaces/gpu-flags.js';
import { rule } from '../contract-case.js';
import { shaders, type Kit, type PipelineOptions } from '../kit.js';

const { VERTEX, INDEX, INDIRECT, UNIFORM, STORAGE } = BufferUsage;

function drawWith(kit: Kit, options: PipelineOptions, draw: (pass: GPURenderPassEncoder) => void) {
  kit.render((pass) => {
    pass.setPipeline(kit.pipeline(options));
    draw(pass);
  });
}

/** Reads 8 bytes of every 12. */
function positions(stepMode: GPUVertexStepMode = 'vertex'): PipelineOptions {
  const attributes: GPUVertexAttribute[] = [{ format: 'float32x2', offset: 0, shaderLocation: 0 }];
  return { code: shaders.withPosition, buffers: [{ arrayStride: 12, stepMode, attributes }] };
}

function tinted(kit: Kit): PipelineOptions {
  return { code: shaders.tinted, layout: kit.pipelineLayout(kit.layout({ buffer: {} })) };
}

export const drawRules = [
  rule('a draw needs a pipeline', [true, false], (kit, set) =>
    kit.render((pass) => {
      if (set) pass.setPipeline(kit.pipeline());
      pass.draw(3);
    }),
  ),
  rule('a draw needs its bind groups', [0, 1], (kit, index) =>
    drawWith(kit, tinted(kit), (pass) => {
      pass.setBindGroup(index, kit.bind({ buffer: {} }, { buffer: kit.buffer(UNIFORM) }));
      pass.draw(3);
    }),
  ),
  rule("a group's layout says the same as the pipeline's", [0, 16], (kit, minBindingSize) =>
    drawWith(kit, tinted(kit), (pass) => {
      pass.setBindGroup(
        0,
        kit.bind({ buffer: { minBindingSize } }, { buffer: kit.buffer(UNIFORM) }),
      );
      pass.draw(3);
    }),
  ),
  rule('a group with an automatic layout fits one pipeline', [0, 1], (kit, drawn) => {
    const pipelines = [0, 1].map(() => kit.pipeline({ code: shaders.tinted }));
    const group = kit.group(pipelines[0].getBindGroupLayout(0), { buffer: kit.buffer(UNIFORM) });
    kit.render((pass) => {
      pass.setPipeline(pipelines[drawn]);
      pass.setBindGroup(0, group);
      pass.draw(3);
    });
  }),

  rule('a vertex buffer needs VERTEX', [VERTEX, INDEX], (kit, usage) =>
    kit.render((pass) => pass.setVertexBuffer(0, kit.buffer(usage))),
  ),
  rule('a vertex offset is aligned', [4, 2], (kit, offset) =>
    kit.render((pass) => pass.setVertexBuffer(0, kit.buffer(VERTEX), offset)),
  ),
  rule('a draw needs its vertex buffers', [0, 1], (kit, slot) =>
    drawWith(kit, positions(), (pass) => {
      pass.setVertexBuffer(slot, kit.buffer(VERTEX));
      pass.draw(1);
    }),
  ),
  rule('vertices are within their buffer', [32, 28], (kit, size) =>
    drawWith(kit, positions(), (pass) => {
      pass.setVertexBuffer(0, kit.buffer(VERTEX, size));
      pass.draw(2, 100, 1);
    }),
  ),
  rule('instances are within their buffer', [1, 2], (kit, firstInstance) =>
    drawWith(kit, positions('instance'), (pass) => {
      pass.setVertexBuffer(0, kit.buffer(VERTEX, 32));
      pass.draw(100, 2, 0, firstInstance);
    }),
  ),

  rule('an index buffer needs INDEX', [INDEX, VERTEX], (kit, usage) =>
    kit.render((pass) => pass.setIndexBuffer(kit.buffer(usage), 'uint16')),
  ),
  rule('an index offset is aligned to its format', ['uint16', 'uint32'], (kit, format) =>
    kit.render((pass) => pass.setIndexBuffer(kit.buffer(INDEX), format, 2)),
  ),
  rule('an indexed draw needs an index buffer', [true, false], (kit, set) =>
    drawWith(kit, {}, (pass) => {
      if (set) pass.setIndexBuffer(kit.buffer(INDEX), 'uint16');
      pass.drawIndexed(3);
    }),
  ),
  rule('indices are within their buffer', [2, 3], (kit, firstIndex) =>
    drawWith(kit, {}, (pass) => {
      pass.setIndexBuffer(kit.buffer(INDEX, 16), 'uint16');
      pass.drawIndexed(6, 1, firstIndex);
    }),
  ),
  rule("a strip's indices have its format", ['uint16', 'uint32'], (kit, format) =>
    drawWith(
      kit,
      { primitive: { topology: 'triangle-strip', stripIndexFormat: 'uint16' } },
      (pass) => {
        pass.setIndexBuffer(kit.buffer(INDEX), format);
        pass.drawIndexed(3);
      },
    ),
  ),
  rule('an indirect draw needs INDIRECT', [INDIRECT, STORAGE], (kit, usage) =>
    drawWith(kit, {}, (pass) => pass.drawIndirect(kit.buffer(usage), 0)),
  ),
  rule('indirect arguments are within their buffer', [20, 16], (kit, size) =>
    drawWith(kit, {}, (pass) => {
      pass.setIndexBuffer(kit.buffer(INDEX), 'uint16');
      pass.drawIndexedIndirect(kit.buffer(INDIRECT, size), 0);
    }),
  ),

  rule('a dispatch needs a pipeline', [true, false], (kit, set) =>
    kit.compute((pass) => {
      if (set) pass.setPipeline(kit.computePipeline());
      pass.dispatchWorkgroups(1);
    }),
  ),
  rule('a dispatch is within the limit', [65535, 65536], (kit, count) =>
    kit.compute((pass) => {
      pass.setPipeline(kit.computePipeline());
      pass.dispatchWorkgroups(1, count);
    }),
  ),
  rule('a dispatch does not write its own arguments', ['read', 'read_write'], (kit, access) => {
    const buffer = kit.buffer(STORAGE | INDIRECT);
    const pipeline = kit.computePipeline(`
      @group(0) @binding(0) var<storage, ${access}> data: array<u32>;
      @compute @workgroup_size(1) fn main() { _ = data[0]; }`);
    kit.compute((pass) => {
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, kit.group(pipeline.getBindGroupLayout(0), { buffer }));
      pass.dispatchWorkgroupsIndirect(buffer, 0);
    });
  }),
];
