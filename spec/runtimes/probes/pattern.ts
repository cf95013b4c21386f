import { IRIPattern, IRIPatternList } from 'iri-url/pattern';
import { groupsOfRow, PATH_ROWS } from '../../pattern/behaviour.js';
import { runCases, sortedJSON } from '../../pattern/wpt.js';

/** Whether `(?i:…)` takes a long s for an s. Older engines refuse it. */
function takesLongS() {
  try {
    return new IRIPattern({ pathname: '/((?i:s))' }).test({ pathname: '/\u017F' });
  } catch (error) {
    if (error.code === 'ERR_INVALID_PATTERN') return false;
    throw error;
  }
}

export default ({ cases }) => {
  const list = new IRIPatternList();
  list.add(new IRIPattern('https://:shop.例え.jp/本/*'), 'book');
  const isWrong = (row) => sortedJSON(groupsOfRow(IRIPattern, row)) !== sortedJSON(row[3]);
  return {
    report: runCases(IRIPattern, cases),
    wrongRows: PATH_ROWS.filter(isWrong).map(([name]) => name),
    takesLongS: takesLongS(),
    routed: list.exec('https://xn--1lqs71d.xn--r8jz45g.jp/%e6%9c%ac/1').result.hostname.groups,
  };
};
