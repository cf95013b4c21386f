import { IRI } from 'iri-url';
import { checkLaws } from '../../laws/laws.js';

export default (cases) => {
  const counts = { checked: 0, refused: 0, excused: 0 };
  const failures = [];
  for (const [scenario, options] of cases) {
    try {
      counts[checkLaws(IRI, scenario, options)]++;
    } catch (error) {
      failures.push({ scenario, problem: error.message });
    }
  }
  return { counts, failures };
};
