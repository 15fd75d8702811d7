/** Input that cannot be used, with the cause in words meant for the reader. Any other error is a bug. */
export class InputError extends Error {
  override name = 'InputError';
}
