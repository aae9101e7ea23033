import { operationError } from './misuse.js';

/** A device's stack of error scopes. The mock raises only validation errors. */
export class ErrorScopes {
  readonly #stack: { readonly filter: GPUErrorFilter; error: GPUError | null }[] = [];

  constructor(private readonly onUncaptured: (error: GPUError) => void) {}

  push(filter: GPUErrorFilter): void {
    this.#stack.push({ filter, error: null });
  }

  pop(): Promise<GPUError | null> {
    const scope = this.#stack.pop();
    return scope
      ? Promise.resolve(scope.error)
      : Promise.reject(operationError('There is no error scope to pop.'));
  }

  raise(message: string): void {
    const error: GPUValidationError = { __brand: 'GPUValidationError', message };
    const scope = this.#stack.findLast(({ filter }) => filter === 'validation');
    if (scope) scope.error ??= error;
    else this.onUncaptured(error);
  }
}
