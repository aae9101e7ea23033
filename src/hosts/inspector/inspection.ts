import { Device } from '../../interfaces/device.js';
import { Display } from '../../interfaces/display.js';
import { GpuSource } from '../../interfaces/gpu-source.js';
import { bind, wrap } from '../../wiring/bind.js';
import { withServices } from '../../wiring/hook.js';
import { defineModule } from '../../wiring/module.js';
import { token } from '../../wiring/token.js';
import { moduleCheck } from '../shared/module-check.js';
import { FrameMeter } from './frame-meter.js';
import { MemoryLedger } from './memory-ledger.js';

/** The inspector that is attached, for the module to end with the engine. */
export const Attached = token<{ inspector?: { dispose(): void } }>('AttachedInspector');

function observed(source: GpuSource, ledger: MemoryLedger): GpuSource {
  return {
    async open(wanted = []) {
      const opened = await source.open([...wanted, 'timestamp-query']);
      ledger.follow(opened.device);
      return opened;
    },
  };
}

/** What `inspect` needs from the start: it asks for GPU timers, and notes what is put on the GPU. */
export const inspection = defineModule({
  name: 'inspection',
  needs: [moduleCheck],
  bindings: [
    bind(MemoryLedger).toClass(MemoryLedger),
    wrap(GpuSource).withResult(observed, [MemoryLedger]),
    bind(FrameMeter).toClass(FrameMeter, [Device, Display]),
    bind(Attached).toResult(() => ({})),
  ],
  stop: withServices([Attached], ({ inspector }) => inspector?.dispose()),
});
