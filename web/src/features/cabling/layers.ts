export type Neighbours = ReadonlyMap<string, ReadonlySet<string>>;

const mean = (numbers: number[]): number =>
  numbers.reduce((sum, one) => sum + one, 0) / (numbers.length || 1);

/**
 * Arranges a graph in rows by distance from the roots. Each part that they do not reach starts from
 * its best-connected nodes. Within a row, nodes lie near their neighbours above, so few lines cross.
 */
export function layersOf(neighbours: Neighbours, roots: readonly string[]): string[][] {
  const layers: string[][] = [];
  const waiting = new Set(neighbours.keys());
  const degree = (node: string): number => neighbours.get(node)!.size;
  const hubs = (): string[] => {
    const most = Math.max(...[...waiting].map(degree));
    const best = [...waiting].filter((node) => degree(node) === most);
    return best.slice(0, most > 1 ? 2 : 1);
  };
  let first = roots.filter((node) => waiting.has(node));
  while (waiting.size > 0) {
    let row = first.length > 0 ? first : hubs();
    first = [];
    for (let depth = 0; row.length > 0; depth += 1) {
      const above = row;
      for (const node of above) waiting.delete(node);
      (layers[depth] ??= []).push(...above);
      const pull = (node: string): number =>
        mean(above.flatMap((one, place) => (neighbours.get(node)!.has(one) ? place : [])));
      row = [...waiting]
        .filter((node) => above.some((one) => neighbours.get(one)!.has(node)))
        .sort((a, b) => pull(a) - pull(b));
    }
  }
  return layers;
}
