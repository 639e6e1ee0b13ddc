/** Edits between two words, where swapping two neighbours is one. */
export function editDistance(a: string, b: string): number {
  let [older, previous] = [
    [] as number[],
    Array.from({ length: b.length + 1 }, (_, index) => index),
  ];
  for (let i = 1; i <= a.length; i += 1) {
    const current = [i];
    for (let j = 1; j <= b.length; j += 1) {
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
          ? older[j - 2]! + 1
          : Infinity;
      current[j] = Math.min(replaced, swapped, previous[j]! + 1, current[j - 1]! + 1);
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length]!;
}

const LONGEST_NAME = 100;

/** ` Did you mean "site"?`, or nothing where no name is near. */
export function suggestion(name: string, known: Iterable<string>): string {
  const word = name.slice(0, LONGEST_NAME).toLowerCase();
  const ranked = [...known].map((other) => ({
    other,
    edits: editDistance(word, other.toLowerCase()),
  }));
  const [best] = ranked.sort((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.max(2, word.length / 2) ? ` Did you mean "${best.other}"?` : '';
}
