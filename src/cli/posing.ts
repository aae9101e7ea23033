import { MortiseError } from '../errors/mortise-error.js';
import type { Model } from '../formats/model/model.js';
import { poseModel } from '../formats/model/pose-model.js';
import type { Arguments, Command } from './command.js';
import { numberOption, textOption } from './option-values.js';

export const poseOptions: Command['options'] = {
  clip: { value: 'NAME_OR_INDEX', help: 'Pose the model by this clip (default with --time: 0)' },
  time: { value: 'SECONDS', help: 'The time in that clip (default with --clip: 0)' },
};

/** What `--clip` and `--time` ask for. */
export interface Pose {
  readonly clip: string | undefined;
  readonly time: number;
}

/** Undefined if neither option is given. */
export function readPose(options: Arguments['options']): Pose | undefined {
  const clip = textOption(options, 'clip');
  const time = numberOption(options, 'time', 'a number of seconds');
  return clip === undefined && time === undefined ? undefined : { clip, time: time ?? 0 };
}

export function applyPose(model: Model, pose: Pose | undefined): Model {
  if (!pose) return model;
  const { clips } = model;
  if (clips.length === 0) throw nothingToPose('It has no clips');
  const { clip = 0, time } = pose;
  // A name comes first, even if it looks like an index.
  const isIndex = /^\d+$/.test(String(clip)) && !clips.some(({ name }) => name === clip);
  return poseModel(model, { clip: isIndex ? Number(clip) : clip, time });
}

export function nothingToPose(why: string): MortiseError {
  return new MortiseError('invalid-argument', `${why}. Leave out --clip and --time.`);
}
