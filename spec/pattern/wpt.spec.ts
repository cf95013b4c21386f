import { IRIPattern } from '../../lib/pattern/index.js';
import { describeWithData, readJSON } from '../support/data.js';
import { FULL_REPORT, runCases } from './wpt.js';

describeWithData('the web-platform cases of URLPattern', () => {
  const readCases = () => readJSON('wpt/urlpatterntestdata.json');

  test('pass, but for those that are listed with their law', () => {
    expect(runCases(IRIPattern, readCases())).toEqual(FULL_REPORT);
  });

  test('fail where a group is wrong, and where a listed case passes', () => {
    const [plain] = readCases();
    const pathname = { ...plain.expected_match.pathname, groups: { a: '' } };
    const wrong = { ...plain, expected_match: { pathname } };
    const listed = { pattern: [{ hash: '(café)' }], expected_match: null };
    expect(runCases(IRIPattern, [wrong, listed]).failures).toHaveLength(2);
  });

  test('with no v flag, as on Hermes, fail only where a class has a set operation', () => {
    const { RegExp: Original } = globalThis;
    globalThis.RegExp = function (source, flags) {
      if (flags?.includes('v')) throw new SyntaxError('Invalid flags');
      return new Original(source, flags);
    };
    try {
      jest.isolateModules(() => {
        const entry = jest.requireActual('../../lib/pattern/index.js');
        const { failures } = runCases(entry.IRIPattern, readCases());
        const refused = { pattern: expect.stringMatching(/--|&&/), problem: 'it is refused' };
        expect(failures).toEqual([refused, refused, refused, refused]);
      });
    } finally {
      globalThis.RegExp = Original;
    }
  });
});
