import { decodeLegacyText } from '../../../text/decode-legacy-text.js';
import { Device } from '../../../interfaces/device.js';
import { TextureTools } from '../../../interfaces/texture-tools.js';
import { textureTools } from '../../../modules/texture-tools.js';
import { napUntil } from '../../render/nap-until.js';
import { withEngine } from '../../with-engine.js';
import type { FillRunner } from './fill-request.js';
import { readBack } from './read-back.js';

/** Fills on Dawn. */
export const runWgsl: FillRunner = async ({ path, bytes }, request) => {
  const { layout, entry, parameters } = request;
  const format = request.format === 'rgba8unorm' ? request.format : 'rgba32float';
  const code = { wgsl: decodeLegacyText(bytes), entry, file: path };
  const { result: levels } = await withEngine([textureTools], async (engine) => {
    const tools = engine.get(TextureTools);
    const filled = await tools.fill({ ...layout, format }, code, { parameters, data: true });
    return napUntil(readBack(engine.get(Device).gpu, filled.resource.current, layout, format));
  });
  return { ...layout, format, levels, srgb: false, premultiplied: false };
};
