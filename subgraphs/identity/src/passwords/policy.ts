import { setting, type Settings } from '@plinth/kit';
import { z } from 'zod';

const PASSWORD_MIN_LENGTH = setting(
  'PASSWORD_MIN_LENGTH',
  z.coerce.number().int().min(8).max(128).default(12),
  'The fewest characters that a new password may have.',
);

const MAX_LENGTH = 1024;

/** What is wrong with a new password, in words that do not repeat it. */
export function passwordProblem(settings: Settings, password: string): string | undefined {
  const least = settings.get(PASSWORD_MIN_LENGTH);
  const { length } = [...password];
  if (length < least) return `A password needs at least ${least} characters.`;
  if (length > MAX_LENGTH) return `A password can have at most ${MAX_LENGTH} characters.`;
  if (![/\p{Lu}/u, /\p{Ll}/u, /\p{Nd}/u].every((kind) => kind.test(password)))
    return 'A password needs an upper-case letter, a lower-case letter and a digit.';
  return undefined;
}
