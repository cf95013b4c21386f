import { IRIPattern, IRIPatternList } from 'iri-url/pattern';
import { groupsOfRow, PATH_ROWS } from '../../pattern/behaviour.js';
import { runCases, sortedJSON } from '../../pattern/wpt.js';

export default ({ cases }) => {
  const list = new IRIPatternList();
  list.add(new IRIPattern('https://:shop.例え.jp/本/*'), 'book');
  const isWrong = (row) => sortedJSON(groupsOfRow(IRIPattern, row)) !== sortedJSON(row[3]);
  return {
    report: runCases(IRIPattern, cases),
    wrongRows: PATH_ROWS.filter(isWrong).map(([name]) => name),
    routed: list.exec('https://xn--1lqs71d.xn--r8jz45g.jp/%e6%9c%ac/1').result.hostname.groups,
  };
};
