import { codeOf, errorFrom } from '../errors/mortise-error.js';

/** A handler that throws its cause again, after words that name the file. */
export function failure(context: string): (cause: unknown) => never {
  return (cause) => {
    throw errorFrom(codeOf(cause) ?? 'file-invalid', context, cause);
  };
}
