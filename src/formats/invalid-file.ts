import { MortiseError } from '../errors/mortise-error.js';

/** @param format What to call the file, such as `'glTF'`. */
export function invalidFile(format: string, fault: string, options?: ErrorOptions): MortiseError {
  return new MortiseError('file-invalid', `This is not a valid ${format} file: ${fault}.`, options);
}
