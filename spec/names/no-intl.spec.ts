import { buildSync } from 'esbuild';
import { runInNewContext } from 'node:vm';
import { NameIndex } from '../../lib/names/index.js';
import { ROOT } from '../support/project.js';

const { outputFiles } = buildSync({
  entryPoints: [`${ROOT}/lib/names/index.ts`],
  bundle: true,
  globalName: 'names',
  write: false,
});
// As on QuickJS, where the language is ignored too.
const BareIndex = runInNewContext(`
  globalThis.Intl = undefined;
  String.prototype.toLocaleLowerCase = String.prototype.toLowerCase;
  ${outputFiles[0].text};
  names.NameIndex`);

const SMALL = 'áàâãäåăąāçćčďđéèêëěęēğģħíîïīķłļľñńňņóôõöőøơřśšşșţțúûüůűūưýźżžάέёйїўѓќ';
const LETTERS = [...SMALL, ...SMALL.toUpperCase(), 'İ', 'ı', 'I', 'a\u0364'];
const PLAIN = [...'acdeghiklnorstuyzαεеиіугк'].flatMap((letter) => [letter, letter.toUpperCase()]);

describe('on an engine with no Intl', () => {
  const locales = 'en de fr ru xx az be cs da es-MX et fi hr hu is lt mk nb pl ro sk sr sr-Latn';
  test.each(`${locales} SV tr-TR uk vi`.split(' '))('%s has the same letters', (locale) => {
    for (const ignoreCase of [false, true]) {
      const [bare, full] = [BareIndex, NameIndex].map((Index) => {
        const index = new Index({ ignoreAccents: true, ignoreCase, locale });
        for (const name of PLAIN) index.add(`${name}.`, 0);
        return LETTERS.map((letter) => `${letter} ${JSON.stringify(index.lookup(`${letter}.`))}`);
      });
      expect(bare).toEqual(full);
    }
  });

  test('Turkish has its own capitals', () => {
    const index = new BareIndex({ ignoreCase: true, locale: 'tr' });
    for (const name of ['ılık', 'ilik', 'ị']) index.add(name, 0);
    const found = ['ILIK', 'İLİK', 'İ\u0323'].map((segment) => index.lookup(segment).name);
    expect(found).toEqual(['ılık', 'ilik', 'ị']);
  });

  test.each(['', 'en_US', 'en-'])('the locale %j is refused', (locale) => {
    expect(() => new BareIndex({ locale })).toThrow(/Invalid locale/);
  });
});
