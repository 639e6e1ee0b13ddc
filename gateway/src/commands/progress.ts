export interface Progress {
  readonly report: (step: string, share?: number) => void;
  readonly end: () => void;
}

/** On a terminal one line that changes; elsewhere a line for each step, and for each quarter of it. */
export function showProgress(output: NodeJS.WriteStream = process.stderr): Progress {
  const grain = output.isTTY ? 1 : 25;
  let shown = '';
  return {
    report(step, share) {
      const percent = Math.floor(((share ?? 0) * 100) / grain) * grain;
      const text = percent > 0 ? `${step}: ${percent}%` : `${step}…`;
      if (text !== shown) output.write(output.isTTY ? `\r\x1b[K${text}` : `${text}\n`);
      shown = text;
    },
    end() {
      if (output.isTTY && shown) output.write('\r\x1b[K');
    },
  };
}
