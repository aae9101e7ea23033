import type { TextureData } from '../../../imaging/texture-data.js';
import { Device } from '../../../interfaces/device.js';
import { TextureTools, type FillCode } from '../../../interfaces/texture-tools.js';
import { textureTools } from '../../../modules/texture-tools.js';
import { napUntil } from '../../render/nap-until.js';
import { withEngine } from '../../with-engine.js';
import type { FillRequest } from './fill-request.js';
import { readBack } from './read-back.js';

/** Fills on Dawn. */
export async function runOnGpu(code: FillCode, request: FillRequest): Promise<TextureData> {
  const { layout, parameters } = request;
  const format = request.format === 'rgba8unorm' ? request.format : 'rgba32float';
  const { result: levels } = await withEngine([textureTools], async (engine) => {
    const tools = engine.get(TextureTools);
    const filled = await tools.fill({ ...layout, format }, code, { parameters, data: true });
    return napUntil(readBack(engine.get(Device).gpu, filled.resource.current, layout, format));
  });
  return { ...layout, format, levels, srgb: false, premultiplied: false };
}
