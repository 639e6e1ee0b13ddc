import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';

const DAY = 86_400_000;

/** A moment as a `datetime-local` input holds it. */
export function localTime(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000)
    .toISOString()
    .slice(0, 19);
}

export const daysAgo = (days: number): string => localTime(new Date(Date.now() - days * DAY));

/** Nothing while the input is empty or half typed. */
export function momentOf(local: string): string | undefined {
  const moment = new Date(local);
  return moment.getFullYear() > 1000 && moment.getFullYear() < 9999
    ? moment.toISOString()
    : undefined;
}

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function MomentInput({ onChange, ...props }: Props): ReactNode {
  return (
    <TextInput
      type="datetime-local"
      step={1}
      maw={260}
      {...props}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
