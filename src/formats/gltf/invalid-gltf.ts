import type { MortiseError } from '../../errors/mortise-error.js';
import { invalidFile } from '../invalid-file.js';

export function invalidGltf(fault: string, options?: ErrorOptions): MortiseError {
  return invalidFile('glTF', fault, options);
}
