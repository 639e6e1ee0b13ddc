import { fold } from './fold.ts';
import type { Word } from './query/words.ts';

export interface Highlight {
  start: number;
  end: number;
}

const MAX_HIGHLIGHTS = 50;

/** The folded text, and for each of its code units where its letter starts and ends in the original. */
function foldedWithPlaces(value: string): { folded: string; places: Highlight[] } {
  const places: Highlight[] = [];
  let [folded, start] = ['', 0];
  for (const letter of value) {
    const place = { start, end: (start += letter.length) };
    const plain = fold(letter);
    // A mark on its own belongs to the letter before it.
    if (!plain && places.length > 0) places.at(-1)!.end = place.end;
    folded += plain;
    while (places.length < folded.length) places.push(place);
  }
  return { folded, places };
}

/** Where the words are in a value: in order, and never overlapping. */
export function highlightsIn(value: string, words: readonly Word[]): Highlight[] {
  const { folded, places } = foldedWithPlaces(value);
  const found: Highlight[] = [];
  for (const { marker } of words) {
    for (const matcher = marker.matcher(folded); found.length < MAX_HIGHLIGHTS && matcher.find();) {
      if (matcher.end() > matcher.start())
        found.push({ start: places[matcher.start()]!.start, end: places[matcher.end() - 1]!.end });
    }
  }
  const merged: Highlight[] = [];
  for (const one of found.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && one.start <= last.end) last.end = Math.max(last.end, one.end);
    else merged.push(one);
  }
  return merged;
}
