import { BufferUsage, ShaderStage } from '../../../../../src/interfaces/gpu-flags.js';
import { behaviour, rule } from '../contract-case.js';
import { shaders, type Kit } from '../kit.js';

const blend = { color: {}, alpha: {} };
const overridable = `
  override needed: f32;
  @id(7) override numbered = 1.0;
  override unused: f32;
  @compute @workgroup_size(1) fn main() { _ = needed + numbered; }`;

function withAttribute(kit: Kit, arrayStride: number, changes: Partial<GPUVertexAttribute> = {}) {
  const attribute = { format: 'float32x2', offset: 0, shaderLocation: 0, ...changes } as const;
  kit.pipeline({ code: shaders.withPosition, buffers: [{ arrayStride, attributes: [attribute] }] });
}

function tintedWith(kit: Kit, layout: GPUBindGroupLayout) {
  kit.pipeline({ code: shaders.tinted, layout: kit.pipelineLayout(layout) });
}

export const pipelineRules = [
  rule('an entry point must exist', ['main', 'mian'], (kit, entryPoint) =>
    kit.computePipeline(shaders.compute, { entryPoint }),
  ),
  rule('an entry point must be of its stage', [shaders.compute, shaders.plain], (kit, code) =>
    kit.computePipeline(code),
  ),
  rule(
    'an entry point in a comment does not count',
    ['/* /* */ */ # // */', '/* /* */ # */'],
    (kit, code) => kit.computePipeline(code.replace('#', shaders.compute)),
  ),
  rule('one of several entry points must be named', ['other', undefined], (kit, entryPoint) =>
    kit.computePipeline(`${shaders.compute} @compute @workgroup_size(1) fn other() {}`, {
      entryPoint,
    }),
  ),
  rule('a constant must name an override', ['unused', 'unknown'], (kit, key) =>
    kit.computePipeline(overridable, { constants: { needed: 1, [key]: 1 } }),
  ),
  rule('an override with an id goes by it', ['7', 'numbered'], (kit, key) =>
    kit.computePipeline(overridable, { constants: { needed: 1, [key]: 1 } }),
  ),
  rule('a used override with no default needs a value', ['needed', 'unused'], (kit, key) =>
    kit.computePipeline(overridable, { constants: { [key]: 1 } }),
  ),

  rule('a layout has every binding that is used', [[{ buffer: {} }], []], (kit, slots) =>
    tintedWith(kit, kit.layout(...slots)),
  ),
  rule(
    'a binding is visible where it is used',
    [ShaderStage.FRAGMENT, ShaderStage.VERTEX],
    (kit, visibility) => tintedWith(kit, kit.layout({ buffer: {}, visibility })),
  ),
  rule('a binding has the type in the shader', ['uniform', 'read-only-storage'], (kit, type) =>
    tintedWith(kit, kit.layout({ buffer: { type } })),
  ),
  rule('a texture has the dimension in the shader', ['2d', 'cube'], (kit, viewDimension) => {
    const layout = kit.layout({ texture: { viewDimension } }, { sampler: {} });
    kit.pipeline({ code: shaders.textured, layout: kit.pipelineLayout(layout) });
  }),
  rule(
    'an automatic layout leaves out what is not used',
    ['_ = first;', 'let first = 1;'],
    (kit, body) => {
      const pipeline = kit.computePipeline(`
      @group(0) @binding(0) var<uniform> first: f32;
      @compute @workgroup_size(1) fn main() { ${body} }`);
      kit.group(pipeline.getBindGroupLayout(0), { buffer: kit.buffer(BufferUsage.UNIFORM) });
    },
  ),
  rule('an automatic layout filters what is sampled', ['rgba8unorm', 'r32float'], (kit, format) => {
    const layout = kit.pipeline({ code: shaders.textured }).getBindGroupLayout(0);
    kit.group(layout, kit.texture({ format }).createView(), kit.device.createSampler());
  }),
  rule('an automatic layout cannot be reused', [false, true], (kit, automatic) => {
    const layout = automatic ? 'auto' : kit.pipelineLayout(kit.layout({ buffer: {} }));
    kit.pipelineLayout(kit.pipeline({ code: shaders.tinted, layout }).getBindGroupLayout(0));
  }),
  rule('getBindGroupLayout stays within the limit', [3, 4], (kit, index) =>
    kit.pipeline().getBindGroupLayout(index),
  ),

  rule('a stride is whole words', [12, 10], (kit, stride) => withAttribute(kit, stride)),
  rule('an attribute is within its stride', [4, 8], (kit, offset) =>
    withAttribute(kit, 12, { offset }),
  ),
  rule('an attribute is aligned', [4, 2], (kit, offset) => withAttribute(kit, 12, { offset })),
  rule('every shader input has an attribute', [0, 1], (kit, shaderLocation) =>
    withAttribute(kit, 8, { shaderLocation }),
  ),

  rule('a colour target is a colour format', ['rgba16float', 'depth32float'], (kit, format) =>
    kit.pipeline({ targets: [{ format }] }),
  ),
  rule('not every format blends', ['rgba16float', 'rgba32float'], (kit, format) =>
    kit.pipeline({ targets: [{ format, blend }] }),
  ),
  rule('min blending takes no factors', ['one', 'zero'], (kit, dstFactor) => {
    const color = { operation: 'min', dstFactor } as const;
    kit.pipeline({ targets: [{ format: 'rgba8unorm', blend: { ...blend, color } }] });
  }),
  rule('colour targets fit in a sample', [4, 5], (kit, length) =>
    kit.pipeline({
      targets: Array.from({ length }, () => ({ format: 'rgba8unorm', writeMask: 0 })),
    }),
  ),
  rule(
    'a pipeline draws into something',
    [{ format: 'depth24plus', depthWriteEnabled: false }, undefined],
    (kit, depthStencil) => kit.pipeline({ fragment: undefined, depthStencil }),
  ),
  rule('writing depth needs a comparison', ['less', undefined], (kit, depthCompare) =>
    kit.pipeline({
      depthStencil: { format: 'depth24plus', depthWriteEnabled: true, depthCompare },
    }),
  ),
  rule('a stencil test needs stencil', ['depth24plus-stencil8', 'depth24plus'], (kit, format) =>
    kit.pipeline({
      depthStencil: { format, depthWriteEnabled: false, stencilFront: { compare: 'equal' } },
    }),
  ),
  rule('only triangles take a depth bias', ['triangle-list', 'line-list'], (kit, topology) =>
    kit.pipeline({
      primitive: { topology },
      depthStencil: { format: 'depth24plus', depthWriteEnabled: false, depthBias: 1 },
    }),
  ),
  rule('only strips have an index format', ['line-strip', 'line-list'], (kit, topology) =>
    kit.pipeline({ primitive: { topology, stripIndexFormat: 'uint16' } }),
  ),
  rule('alpha to coverage needs multisampling', [4, 1], (kit, count) =>
    kit.pipeline({ multisample: { count, alphaToCoverageEnabled: true } }),
  ),
];

export const pipelineBehaviours = [
  behaviour('an async pipeline can be drawn with', undefined, async (kit) => {
    const pipeline = await kit.device.createRenderPipelineAsync(kit.describePipeline());
    kit.render((pass) => {
      pass.setPipeline(pipeline);
      pass.draw(3);
    });
  }),
  behaviour('a bad async pipeline rejects and raises no error', 'validation', ({ device }) => {
    const module = device.createShaderModule({ code: shaders.plain });
    return device
      .createComputePipelineAsync({ layout: 'auto', compute: { module } })
      .catch((error: GPUPipelineError) => error.reason);
  }),
];
