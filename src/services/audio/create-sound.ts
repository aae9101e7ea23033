import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { SOUND_LIMITS } from '../../formats/wav/wav-format.js';
import type { Sound, SoundDescription } from '../../interfaces/audio.js';

const OPTIONS = ['samples', 'sampleRate', 'name', 'loopStart', 'loopEnd'];

export function createSound(description: SoundDescription): Sound {
  checkOptionNames('Audio.create', description, OPTIONS);
  const { name = 'sound', sampleRate = 44_100 } = description;
  const { lowestRate, highestRate } = SOUND_LIMITS;
  if (!(sampleRate >= lowestRate && sampleRate <= highestRate)) {
    const rule = `from ${lowestRate} to ${highestRate}`;
    throw invalidArgument(`The sample rate of "${name}"`, rule, sampleRate);
  }
  const channels = copyChannels(description.samples, `The samples of "${name}"`);
  const duration = channels[0].length / sampleRate;
  const { loopStart = 0, loopEnd = duration } = description;
  if (!(loopStart >= 0 && loopStart < loopEnd && loopEnd <= duration)) {
    const rule = `within its ${duration} seconds`;
    throw invalidArgument(`The loop of "${name}"`, rule, `${loopStart} to ${loopEnd}`);
  }
  return { name, channels, sampleRate, duration, loopStart, loopEnd };
}

function copyChannels(
  samples: SoundDescription['samples'] | undefined,
  what: string,
): Float32Array[] {
  if (!samples?.length) throw invalidArgument(what, 'a list of numbers', 'empty');
  const given = (typeof samples[0] === 'number' ? [samples] : samples) as ArrayLike<number>[];
  const lengths = given.map(({ length }) => length);
  if (
    given.length > SOUND_LIMITS.channels ||
    !lengths.every((one) => one > 0 && one === lengths[0])
  ) {
    const rule = `up to ${SOUND_LIMITS.channels} channels of one length`;
    throw invalidArgument(what, rule, `of lengths ${lengths.slice(0, 40).join(', ')}`);
  }
  const channels = given.map((channel) => Float32Array.from(channel));
  for (const channel of channels) {
    const bad = channel.find((sample) => !Number.isFinite(sample));
    if (bad !== undefined) throw invalidArgument(what, 'finite numbers', bad);
  }
  return channels;
}
