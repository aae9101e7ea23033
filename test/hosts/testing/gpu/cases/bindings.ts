import { BufferUsage, ShaderStage, TextureUsage } from '../../../../../src/interfaces/gpu-flags.js';
import { rule } from '../contract-case.js';
import { target, type Kit, type SlotType } from '../kit.js';

const { UNIFORM, STORAGE } = BufferUsage;
const uniform = { buffer: {} };
const dynamic = { buffer: { hasDynamicOffset: true } };
const times = <T>(count: number, value: T): T[] => Array.from({ length: count }, () => value);
const dynamicGroup = (kit: Kit) =>
  kit.bind(dynamic, { buffer: kit.buffer(UNIFORM, 512), size: 256 });

export const bindingRules = [
  rule('a layout gives each binding once', [1, 0], ({ device }, second) => {
    const entries = [0, second].map((binding) => ({ binding, visibility: 1, ...uniform }));
    device.createBindGroupLayout({ entries });
  }),
  rule<SlotType>(
    'a layout entry has one type',
    [uniform, { buffer: {}, sampler: {} }],
    (kit, slot) => kit.layout(slot),
  ),
  rule('the vertex stage cannot write storage', ['read-only-storage', 'storage'], (kit, type) =>
    kit.layout({ visibility: ShaderStage.VERTEX, buffer: { type } }),
  ),
  rule(
    'a multisampled binding is not filterable',
    ['unfilterable-float', 'float'],
    (kit, sampleType) => kit.layout({ texture: { multisampled: true, sampleType } }),
  ),
  rule('few formats can be both read and written', ['r32float', 'rgba8unorm'], (kit, format) =>
    kit.layout({ storageTexture: { access: 'read-write', format } }),
  ),
  rule('a stage has a limited number of samplers', [16, 17], (kit, count) =>
    kit.layout(...times(count, { sampler: {} })),
  ),
  rule('dynamic offsets are limited across groups', [4, 5], (kit, count) =>
    kit.pipelineLayout(...times(2, kit.layout(...times(count, dynamic)))),
  ),
  rule('a pipeline has a limited number of groups', [4, 5], (kit, count) =>
    kit.pipelineLayout(...times(count, kit.layout(uniform))),
  ),

  rule('a group fills every binding', [2, 1], (kit, count) =>
    kit.group(kit.layout(uniform, uniform), ...times(count, { buffer: kit.buffer(UNIFORM) })),
  ),
  rule('a group has no extra entries', [1, 2], (kit, count) =>
    kit.group(kit.layout(uniform), ...times(count, { buffer: kit.buffer(UNIFORM) })),
  ),
  rule('an entry is of the kind in the layout', [{ sampler: {} }, { texture: {} }], (kit, slot) =>
    kit.bind(slot, kit.device.createSampler()),
  ),
  rule('a bound buffer has the right usage', [UNIFORM, STORAGE], (kit, usage) =>
    kit.bind(uniform, { buffer: kit.buffer(usage) }),
  ),
  rule('a bound range is aligned', [256, 128], (kit, offset) =>
    kit.bind(uniform, { buffer: kit.buffer(UNIFORM, 512), offset }),
  ),
  rule('a bound range is within its buffer', [16, 20], (kit, size) =>
    kit.bind(uniform, { buffer: kit.buffer(UNIFORM), size }),
  ),
  rule('a bound range is not empty', [4, 0], (kit, size) =>
    kit.bind(uniform, { buffer: kit.buffer(UNIFORM, size) }),
  ),
  rule('a bound range meets minBindingSize', [16, 32], (kit, minBindingSize) =>
    kit.bind({ buffer: { minBindingSize } }, { buffer: kit.buffer(UNIFORM) }),
  ),
  rule('a uniform range is within its limit', [65536, 65540], (kit, size) =>
    kit.bind(uniform, { buffer: kit.buffer(UNIFORM, size) }),
  ),
  rule('a storage range is whole words', [8, 6], (kit, size) =>
    kit.bind({ buffer: { type: 'storage' } }, { buffer: kit.buffer(STORAGE), size }),
  ),
  rule('a comparison binding needs a comparison sampler', ['less', undefined], (kit, compare) =>
    kit.bind({ sampler: { type: 'comparison' } }, kit.device.createSampler({ compare })),
  ),
  rule('a non-filtering binding takes no linear sampler', ['nearest', 'linear'], (kit, magFilter) =>
    kit.bind({ sampler: { type: 'non-filtering' } }, kit.device.createSampler({ magFilter })),
  ),
  rule(
    'a sampled texture needs TEXTURE_BINDING',
    [TextureUsage.TEXTURE_BINDING, target],
    (kit, usage) => kit.bind({ texture: {} }, kit.texture({ usage }).createView()),
  ),
  rule('32-bit floats are not filterable', ['rgba16float', 'rgba32float'], (kit, format) =>
    kit.bind({ texture: {} }, kit.texture({ format }).createView()),
  ),
  rule('depth is not filterable', ['unfilterable-float', 'float'], (kit, sampleType) =>
    kit.bind({ texture: { sampleType } }, kit.texture({ format: 'depth32float' }).createView()),
  ),
  rule('a bound view has the right dimension', [1, 2], (kit, layers) =>
    kit.bind({ texture: {} }, kit.texture({ size: [4, 4, layers] }).createView()),
  ),
  rule('a bound view has the right sample count', [1, 4], (kit, sampleCount) =>
    kit.bind({ texture: {} }, kit.texture({ sampleCount }).createView()),
  ),
  rule('a storage texture has the right format', ['rgba8unorm', 'r32float'], (kit, format) => {
    const texture = kit.texture({ usage: TextureUsage.STORAGE_BINDING });
    kit.bind({ storageTexture: { format } }, texture.createView());
  }),

  rule('a group index is within the limit', [3, 4], (kit, index) =>
    kit.render((pass) => pass.setBindGroup(index, dynamicGroup(kit), [0])),
  ),
  rule('each dynamic binding needs an offset', [[0], []], (kit, offsets) =>
    kit.render((pass) => pass.setBindGroup(0, dynamicGroup(kit), offsets)),
  ),
  rule('a dynamic offset is aligned', [256, 64], (kit, offset) =>
    kit.render((pass) => pass.setBindGroup(0, dynamicGroup(kit), [offset])),
  ),
  rule('a dynamic offset stays within the buffer', [0, 1], (kit, start) =>
    kit.render((pass) =>
      pass.setBindGroup(0, dynamicGroup(kit), Uint32Array.of(256, 512), start, 1),
    ),
  ),
];
