import { MortiseError } from '../../errors/mortise-error.js';

export function invalidPng(fault: string, options?: ErrorOptions): MortiseError {
  return new MortiseError('file-invalid', `This is not a valid PNG file: ${fault}.`, options);
}
