import { runsOf } from '../support/property.js';

/** Every item in a full run, and else one in fifty, from all through the list. */
export function sampleOf(list) {
  const isFull = runsOf(list.length) >= list.length;
  return isFull ? list : list.filter((_, index) => index % 50 === 0);
}
