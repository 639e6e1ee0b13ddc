export interface Progress {
  /** Throws once the command is interrupted, which ends the work that reports. */
  readonly report: (step: string, share?: number) => void;
  readonly end: () => void;
}

/** On a terminal one line that changes; elsewhere a line for each step, and for each quarter of it. */
export function showProgress(signal: AbortSignal): Progress {
  const output = process.stderr;
  const grain = output.isTTY ? 1 : 25;
  let shown = '';
  return {
    report(step, share) {
      signal.throwIfAborted();
      const name = step.charAt(0).toUpperCase() + step.slice(1);
      const percent = Math.floor(((share ?? 0) * 100) / grain) * grain;
      const text = percent > 0 ? `${name}: ${percent}%` : `${name}…`;
      if (text !== shown) output.write(output.isTTY ? `\r\x1b[K${text}` : `${text}\n`);
      shown = text;
    },
    end() {
      if (output.isTTY && shown) output.write('\r\x1b[K');
    },
  };
}
