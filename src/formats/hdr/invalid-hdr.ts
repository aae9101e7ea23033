import { MortiseError } from '../../errors/mortise-error.js';

export function invalidHdr(fault: string): MortiseError {
  return new MortiseError('file-invalid', `This is not a valid Radiance HDR file: ${fault}.`);
}
