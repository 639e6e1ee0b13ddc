import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from 'pino';

/** Keeps the names of the parameters. Their values may be secrets, or what someone searched for. */
export function redactQuery(url: string): string {
  const start = url.indexOf('?') + 1;
  if (start === 0) return url;
  const names = url.slice(start).split('&');
  return (
    url.slice(0, start) +
    names
      .map((pair) =>
        pair.replace(/=.*|^[^=]+$/s, (hidden) => (hidden.startsWith('=') ? '=…' : '…')),
      )
      .join('&')
  );
}

/** JSON lines on standard error, which leaves standard output to what a command prints. */
export function createLog(level: string, stream: DestinationStream = destination(2)): Logger {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // The driver attaches a failed statement's values to its error, and PostgreSQL quotes the row.
      redact: { paths: ['err.parameters', 'err.args', 'err.detail', 'err.where'], remove: true },
    },
    stream,
  );
}
