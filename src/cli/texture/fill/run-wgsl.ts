import { createEngine } from '../../../composition-root.js';
import { MortiseError } from '../../../errors/mortise-error.js';
import { decodeLegacyText } from '../../../formats/text/decode-legacy-text.js';
import { nodeHost } from '../../../hosts/node/node-host.js';
import { Device } from '../../../interfaces/device.js';
import { LogSink, type LogEntry } from '../../../interfaces/log-sink.js';
import { TextureTools } from '../../../interfaces/texture-tools.js';
import { textureTools } from '../../../modules/texture-tools.js';
import { bind } from '../../../wiring/bind.js';
import { napUntil } from '../../render/nap-until.js';
import type { FillRunner } from './fill-request.js';
import { readBack } from './read-back.js';

/** Fills on Dawn. An error that the engine logs is thrown. */
export const runWgsl: FillRunner = async ({ path, bytes }, request) => {
  const { layout, entry, parameters } = request;
  const log: LogEntry[] = [];
  const engine = await createEngine({
    host: nodeHost({ width: 1, height: 1 }),
    modules: [textureTools],
    overrides: [bind(LogSink).toValue({ write: (line) => log.push(line) })],
  });
  try {
    const format = request.format === 'rgba8unorm' ? request.format : 'rgba32float';
    const code = { wgsl: decodeLegacyText(bytes), entry, file: path };
    const tools = engine.get(TextureTools);
    const filled = await tools.fill({ ...layout, format }, code, { parameters, data: true });
    const reading = readBack(engine.get(Device).gpu, filled.resource.current, layout, format);
    const levels = await napUntil(reading);
    const fault = log.find(({ level }) => level === 'error');
    if (fault) throw new MortiseError('gpu-error', fault.message.split('\n')[0]);
    return { ...layout, format, levels, srgb: false, premultiplied: false };
  } finally {
    await engine.dispose();
  }
};
