import { IDNA_KEY } from '../../../lib/host/idna.js';
import { needsNewerNFC } from '../../idna/newer-nfc.js';
import runWebPlatformCases from './wpt.js';

export default ({ cases, unicodeCases, nonStarters }) => {
  const failures = runWebPlatformCases(cases);
  const toASCII = globalThis[IDNA_KEY];
  const wrong = unicodeCases.filter(({ input, output }) => (toASCII(input) ?? null) !== output);
  const isExcused = needsNewerNFC(nonStarters);
  const unicode = {
    passed: unicodeCases.length - wrong.length,
    excused: wrong.filter(isExcused).length,
    failing: wrong.filter((entry) => !isExcused(entry)),
  };
  return { failures, unicode };
};
