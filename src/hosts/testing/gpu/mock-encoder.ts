import type { CommandList } from './command-list.js';
import type { DeviceState } from './device-state.js';
import { fail } from './misuse.js';
import { MockObject } from './mock-object.js';

/** What command encoders and passes share: a command list, and debug groups that must balance. */
export abstract class MockEncoder extends MockObject implements GPUDebugCommandsMixin {
  readonly #debugGroups: string[] = [];

  constructor(
    owner: DeviceState,
    protected readonly commands: CommandList,
    descriptor: GPUObjectDescriptorBase,
  ) {
    super(owner, descriptor);
  }

  pushDebugGroup(label: string): undefined {
    this.encode('pushDebugGroup', () => this.#debugGroups.push(label));
  }

  popDebugGroup(): undefined {
    this.encode('popDebugGroup', () => {
      if (this.#debugGroups.pop() === undefined) fail('no debug group is open');
    });
  }

  insertDebugMarker(): undefined {
    // A marker has no effect, but is still misuse on an encoder that is locked or ended.
    this.encode('insertDebugMarker', () => undefined);
  }

  /** Runs `command` if this encoder may take one now. */
  protected abstract encode(call: string, command: () => void): void;

  protected requireDebugGroupsClosed(): void {
    const open = this.#debugGroups.at(-1);
    if (open !== undefined) fail(`the debug group "${open}" is still open`);
  }
}
