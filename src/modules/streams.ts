import { Linker } from '../effects/linking/linker.js';
import { Device } from '../interfaces/device.js';
import { Frame } from '../interfaces/frame.js';
import { Logger } from '../interfaces/logger.js';
import { Streams } from '../interfaces/streams.js';
import { World } from '../interfaces/world.js';
import { FrameData } from '../renderers/frame-data.js';
import { MaterialBinder } from '../renderers/materials/material-binder.js';
import { CameraGuests } from '../renderers/meshes/camera-guest.js';
import { DrawPlanner } from '../renderers/streams/draw-planner.js';
import { Feeds } from '../renderers/streams/feeds.js';
import { ImmediateDraws } from '../renderers/streams/immediate-draws.js';
import { ImmediateRuns } from '../renderers/streams/immediate-runs.js';
import { Scanner } from '../renderers/streams/scanner.js';
import { ScratchStreams } from '../renderers/streams/scratch-streams.js';
import { SeenStreams } from '../renderers/streams/seen-streams.js';
import { StagePrograms } from '../renderers/streams/stage-programs.js';
import { StageRunner } from '../renderers/streams/stage-runner.js';
import { StreamGuest } from '../renderers/streams/stream-guest.js';
import { StreamLooks } from '../renderers/streams/stream-looks.js';
import { StreamPainter } from '../renderers/streams/stream-painter.js';
import { StreamService } from '../renderers/streams/stream-service.js';
import { Guard } from '../scene/guard.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { materials } from './materials.js';

/** Turns on `Streams`. Beside `meshes`, it also draws `StreamInstance`s and geometry shaders. */
export const streams = defineModule({
  name: 'streams',
  needs: [materials],
  // prettier-ignore
  bindings: [
    bind(Feeds).toClass(Feeds, [Device, Frame]),
    bind(StagePrograms).toClass(StagePrograms, [Device, Logger]),
    bind(Scanner).toClass(Scanner, [Device, FrameData]),
    bind(StageRunner).toClass(StageRunner, [StagePrograms, Scanner, MaterialBinder, FrameData, Frame]),
    bind(StreamLooks).toClass(StreamLooks, [Linker]),
    bind(ScratchStreams).toClass(ScratchStreams, [Device, Frame]),
    bind(DrawPlanner).toClass(DrawPlanner, [Feeds, StreamLooks, ScratchStreams, StageRunner]),
    bind(StreamPainter).toClass(StreamPainter, [Feeds, MaterialBinder, FrameData]),
    bind(ImmediateRuns).toClass(ImmediateRuns, [Feeds, StageRunner, FrameData]),
    bind(ImmediateDraws).toClass(ImmediateDraws, [DrawPlanner, StreamPainter, FrameData, Frame]),
    bind(Streams).toClass(StreamService, [ImmediateRuns, ImmediateDraws, Device, Frame]),

    bind(SeenStreams).toClass(SeenStreams, [World, Guard]).perScene(),
    contribute(CameraGuests).toClass(StreamGuest, [SeenStreams, DrawPlanner, StreamPainter, Guard]).perScene(),
  ],
});
