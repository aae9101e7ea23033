import { MortiseError } from '../../errors/mortise-error.js';

export function invalidGltf(fault: string, options?: ErrorOptions): MortiseError {
  return new MortiseError('file-invalid', `This is not a valid glTF file: ${fault}.`, options);
}
