// The changes to a list of pairs. Each gives the list that results.

export type Pair = [name: string, value: string];

export type AddPair = (pairs: Pair[], pair: Pair) => Pair[];

export function appendPair(pairs: Pair[], pair: Pair): Pair[] {
  pairs.push(pair);
  return pairs;
}

/** It takes the place of the first pair with its name, and the others go. */
export function setPair(pairs: Pair[], pair: Pair): Pair[] {
  const first = pairs.findIndex((other) => other[0] === pair[0]);
  if (first < 0) return appendPair(pairs, pair);
  pairs[first] = pair;
  return pairs.filter((other) => other === pair || other[0] !== pair[0]);
}

export function sortPairs(pairs: Pair[]): Pair[] {
  return pairs.sort((a, b) => (a[0] < b[0] ? -1 : a[0] > b[0] ? 1 : 0));
}
