export {
  comparePictures,
  type CompareOptions,
  type PictureComparison,
} from './hosts/testing/checks/compare-pictures.js';
export { expectDrawn, type DrawFilter } from './hosts/testing/checks/expect-drawn.js';
export { expectNoLeaks, type LeakOptions } from './hosts/testing/checks/expect-no-leaks.js';
export { expectPlayed, type SoundFilter } from './hosts/testing/checks/expect-played.js';
export type { Amount, NamePattern } from './hosts/testing/checks/matching.js';
export { expectEnginesDisposed } from './hosts/testing/checks/open-engines.js';
export { runUntil, type RunOptions } from './hosts/testing/checks/run-until.js';
export { FakeShapes, type RecordedShape } from './hosts/testing/fake-shapes.js';
export { FakeSpriteBatch, type RecordedSprite } from './hosts/testing/fake-sprite-batch.js';
export { FakeText, type RecordedText } from './hosts/testing/fake-text.js';
export { fakeTexture } from './hosts/testing/fake-texture.js';
export type {
  DispatchRecord,
  DrawRecord,
  FrameRecord,
  PassRecord,
} from './hosts/testing/gpu/frame-record.js';
export { MockGpu, type MockGpuOptions } from './hosts/testing/gpu/mock-gpu.js';
export type { PlayedSound } from './hosts/shared/silent-voice.js';
export type { RecordedAudio } from './hosts/testing/recorded-audio.js';
export type { ManualClock } from './hosts/testing/manual-clock.js';
export type { MemoryFiles } from './hosts/testing/memory-files.js';
export type { RecordedLog } from './hosts/testing/recorded-log.js';
export type { ScriptedInput } from './hosts/shared/scripted-input.js';
export type { VirtualWindow } from './hosts/shared/offscreen-display.js';
export { testHost, type TestHost, type TestHostOptions } from './hosts/testing/test-host.js';
export { MemorySaves } from './hosts/testing/memory-saves.js';
export { replay, ReplayError, type ReplayOptions } from './harness/replay.js';
