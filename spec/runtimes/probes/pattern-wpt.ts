import { IRIPattern } from 'iri-url/pattern';
import { runCases } from '../../pattern/wpt.js';

export default ({ cases }) => runCases(IRIPattern, cases);
