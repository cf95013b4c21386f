// Judging text is slow under jest, so a quick run takes fewer cases here than elsewhere.

import { check, runsOf } from '../support/property.js';

const isFullRun = (count) => runsOf(count) >= count;

/** Every item in a full run, and else one in fifty, from all through the list. */
export function sampleOf(list) {
  return isFullRun(list.length) ? list : list.filter((_, index) => index % 50 === 0);
}

export function checkLaw(property, fullRuns = 3000) {
  check(property, isFullRun(fullRuns) ? fullRuns : fullRuns / 5);
}
