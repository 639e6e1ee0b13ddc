import { PlinthError } from '@plinth/kit';

export function unauthenticated(message: string): PlinthError {
  return new PlinthError('UNAUTHENTICATED', message);
}

export function forbidden(message: string): PlinthError {
  return new PlinthError('FORBIDDEN', message);
}
