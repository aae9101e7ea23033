import type { ModelClip } from '../model/model.js';
import { childrenOf, type XmlElement } from '../xml/xml-element.js';
import { bakeTracks } from './bake-tracks.js';
import { nameOf, type ColladaFile } from './collada-file.js';
import { remember } from './collections.js';
import type { Span } from './key-times.js';
import { channelsIn, warnOfChannel, type Channel } from './read-channels.js';
import { numberAttribute } from './read-numbers.js';
import type { Movables } from './read-scene.js';

/** The file's clips, each starting at 0, or else one clip of all its animation. */
export function readClips(
  file: ColladaFile,
  found: ReadonlyMap<XmlElement, Channel>,
  movables: Movables,
): ModelClip[] {
  const playable = new Map([...found].filter(([, channel]) => canPlay(file, channel, movables)));
  const sharedTimes = new Map<string, Float32Array>();

  function bake(name: string, channels: readonly Channel[], span: Span): ModelClip {
    const byOwner = new Map<XmlElement, Channel[]>();
    for (const channel of channels) remember(byOwner, channel.owner, () => []).push(channel);
    const shared = new Map<Float32Array, Float32Array>();
    const share = (times: Float32Array) =>
      remember(shared, times, () => remember(sharedTimes, times.join(), () => times));
    const tracks = [...byOwner.values()]
      .flatMap((own) => bakeTracks(file, movables, own, span))
      .map((track) => ({ ...track, times: share(track.times) }));
    const duration = tracks.reduce((most, { times }) => Math.max(most, times[times.length - 1]), 0);
    return { name, duration, tracks };
  }

  const unused = new Set(playable.values());
  const clips = childrenOf(file.root, 'library_animation_clips')
    .flatMap((library) => childrenOf(library, 'animation_clip'))
    .flatMap((clip) => {
      const channels = childrenOf(clip, 'instance_animation')
        .flatMap((instance) => file.followOrWarn(instance, 'url', 'animation') ?? [])
        .flatMap((animation) => channelsIn(file, animation))
        .flatMap((element) => playable.get(element) ?? []);
      if (channels.length === 0) {
        file.warn(clip, 'moves nothing, and is left out.');
        return [];
      }
      for (const channel of channels) unused.delete(channel);
      const start = numberAttribute(file, clip, 'start') ?? 0;
      const written = numberAttribute(file, clip, 'end') ?? start;
      if (written < start) throw file.fault(clip, 'ends before it starts');
      // An end of 0 is how some exporters leave it open.
      const isOpen = written === 0 || !clip.attributes.has('end');
      const end = isOpen && start >= 0 ? Math.max(extentOf(channels).end, start) : written;
      return bake(nameOf(clip), [...new Set(channels)], { start, end, isCut: true });
    });
  if (unused.size === 0) return clips;
  if (clips.length === 0) return [bake('', [...unused], extentOf([...unused]))];
  file.warnings.add('Some animation is in no clip, and is ignored.');
  return clips;
}

/** From 0, unless there are keys before it. */
function extentOf(channels: readonly Channel[]): Span {
  let [start, end] = [0, -Infinity];
  for (const { curve } of channels) {
    start = Math.min(start, curve.times[0]);
    end = Math.max(end, curve.times[curve.times.length - 1]);
  }
  return { start, end, isCut: false };
}

function canPlay(file: ColladaFile, channel: Channel, { transforms, morphs }: Movables): boolean {
  const { element, owner, target, first, curve } = channel;
  const steps = transforms.get(owner)?.transform.steps ?? [];
  file.spend(steps.length / 16);
  const values =
    morphs.get(owner)?.weights ?? steps.find((step) => step.element === target)?.values;
  if (!values) warnOfChannel(file, element);
  else if (first + curve.size > values.length) {
    throw file.fault(
      element,
      `sets ${first + curve.size} numbers of a <${target.name}> that has ${values.length}`,
    );
  }
  return !!values;
}
