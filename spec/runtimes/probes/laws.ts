import { IRI } from 'iri-url';
import { checkLaws } from '../../laws/laws.js';

function checkAll(scenarios, options) {
  const counts = { checked: 0, refused: 0, excused: 0 };
  const failures = [];
  for (const scenario of scenarios) {
    try {
      counts[checkLaws(IRI, scenario, options)]++;
    } catch (error) {
      failures.push({ scenario, problem: error.message });
    }
  }
  return { counts, failures };
}

export default ({ generated, real }) => ({
  generated: checkAll(generated, { isGenerated: true }),
  real: checkAll(real, { isGenerated: false }),
});
