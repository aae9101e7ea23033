import { createEngine } from '../../composition-root.js';
import { MortiseError } from '../../errors/mortise-error.js';
import { nodeHost } from '../../hosts/node/node-host.js';
import type { Pixels } from '../../imaging/pixels.js';
import { LogSink, type LogEntry } from '../../interfaces/log-sink.js';
import { models } from '../../modules/models.js';
import { renderTargets } from '../../modules/render-targets.js';
import { textureFormats } from '../../modules/texture-formats.js';
import { bind } from '../../wiring/bind.js';
import { photograph, type Subject } from './photograph.js';
import type { PictureSettings } from './picture-settings.js';

const NOTHING_SEEN =
  'The picture is one flat colour. The model may face away: try another --yaw or --pitch.';

/** Draws a model on Dawn, with straight alpha. Any error that the engine logs is thrown. */
export async function renderModel(
  subject: Subject,
  settings: PictureSettings,
): Promise<{ picture: Pixels; warnings: string[] }> {
  const log: LogEntry[] = [];
  const engine = await createEngine({
    host: nodeHost({ width: 1, height: 1 }),
    modules: [models, renderTargets, textureFormats],
    overrides: [bind(LogSink).toValue({ write: (entry) => log.push(entry) })],
  });
  try {
    const picture = await photograph(engine, subject, settings);
    const failure = log.find(({ level }) => level === 'error');
    // Dawn goes on, over many lines, to say what it was doing.
    if (failure) throw new MortiseError('gpu-error', failure.message.split('\n')[0]);
    const warnings = log.filter(({ level }) => level === 'warn').map(({ message }) => message);
    return { picture, warnings: isFlat(picture) ? [...warnings, NOTHING_SEEN] : warnings };
  } finally {
    await engine.dispose();
  }
}

function isFlat({ data }: Pixels): boolean {
  return data.length > 4 && data.every((value, at) => value === data[at % 4]);
}
