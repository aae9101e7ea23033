import { Device } from '../interfaces/device.js';
import { RenderTargets } from '../interfaces/render-targets.js';
import { Surface } from '../interfaces/surface.js';
import { OffscreenTarget } from '../services/gpu/offscreen-target.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

function offscreenTargets(device: Device, surface: Surface): RenderTargets {
  return { create: (options = {}) => new OffscreenTarget(device, surface, options) };
}

/** Turns on `RenderTargets`. */
export const renderTargets = defineModule({
  name: 'render targets',
  bindings: [bind(RenderTargets).toResult(offscreenTargets, [Device, Surface])],
});
