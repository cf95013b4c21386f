// The sentences, and the marks round their links, are model-labelled.

import { remarked, textsIn } from './marks.js';

test.each([
  [
    'English',
    'She said “⸠https://example.com/a_(b)⸡”, then ‘⸠example.org⸡’ (or ⸠ann@example.net⸡).',
  ],
  ['German', 'Siehe „⸠https://example.de/Größe⸡“ oder »⸠bücher.de⸡«, sonst ⸠jörg@example.de⸡.'],
  ['French', 'Voir « ⸠https://example.fr/été⸡ » ou ⸠example.fr/l’an⸡\u202F! Puis ⸠example.fr⸡.'],
  ['Spanish', '¿Viste ⸠example.es/año⸡? ¡⸠España.es⸡!'],
  ['Vietnamese', 'Xem “⸠https://example.vn/Việt_Nam⸡” và ⸠tiếngviệt.vn⸡.'],
  [
    'Greek',
    'Είδες το «⸠https://παράδειγμα.ελ/σελίδα⸡»\u037E Δες ⸠example.gr⸡\u0387 και ⸠example.gr/νέα⸡.',
  ],
  ['Russian', 'Откройте «⸠https://пример.рф/статья⸡» или пишите на ⸠иван@пример.рф⸡.'],
  ['Armenian', 'Տես «⸠https://example.am/էջ⸡» և ⸠օրինակ.հայ/էջ⸡։'],
  ['Georgian', 'ნახეთ „⸠https://example.ge/გვერდი⸡“ და ⸠მაგალითი.გე⸡.'],
  [
    'Hebrew',
    '\u05E8\u05D0\u05D5 "⸠https://example.co.il/\u05D3\u05E3⸡" \u05D5\u05D2\u05DD ⸠\u05D3\u05D5\u05D2\u05DE\u05D4.\u05D9\u05E9\u05E8\u05D0\u05DC⸡.',
  ],
  [
    'Arabic',
    '\u0647\u0644 \u0631\u0623\u064A\u062A «⸠https://\u0645\u062B\u0627\u0644.\u0645\u0635\u0631/\u0635\u0641\u062D\u0629⸡»\u061F \u0627\u0646\u0638\u0631 ⸠example.com/\u0643\u062A\u0627\u0628⸡\u060C \u062B\u0645 ⸠\u0645\u062B\u0627\u0644.\u0645\u0635\u0631⸡.',
  ],
  [
    'Urdu',
    '\u06CC\u06C1 ”⸠https://example.pk/\u0635\u0641\u062D\u06C1⸡“ \u062F\u06CC\u06A9\u06BE\u06CC\u06BA ⸠example.pk/\u06A9\u062A\u0627\u0628⸡\u06D4',
  ],
  ['Hindi', '“⸠https://उदाहरण.भारत/पृष्ठ⸡” देखें, फिर ⸠example.in/लेख⸡।'],
  ['Amharic', '«⸠https://example.et/ገጽ⸡» ይመልከቱ ⸠example.et/ዜና⸡።'],
  ['Thai', 'ดูที่ “⸠https://example.co.th/หน้า⸡” หรือ ⸠example.com⸡นะครับ'],
  [
    'Chinese',
    '请看“⸠https://example.cn/文档⸡”，或《⸠例子.中国⸡》。详见⸠https://example.com/说明⸡。谢谢！',
  ],
  [
    'Japanese',
    '「⸠https://example.jp/資料⸡」と（⸠例え.jp⸡）を見て、⸠https://example.jp/地図⸡。次は⸠https://example.com⸡です。',
  ],
  ['Korean', '“⸠https://example.kr/문서⸡” 문서를 보고 ⸠example.com⸡에서 확인하세요. ⸠예시.한국⸡.'],
])('a sentence in %s', (_, line) => {
  expect(remarked(line)).toBe(line);
});

test.each([
  'Version 1.2.3, v10.4.0-rc.1 and 2.0.x are out.',
  'Use a map, e.g. this one, i.e. the U.S. one, at 5 p.m. etc.',
  'It costs $3.50, or 1.234,56 €, up .5% from 3.14e10.',
  'See ch. 4, §2.1, pp. 10–12, by J.R.R. Tolkien, Ph.D.',
  'At 10:30:15 on 25.12.2026 the ratio was 16:9.',
  'Open index.html, main.js, notes.txt and archive.tar.gz.',
  'Wait...it is over.Then we left. Ask @ann, or meet @ 5.',
  'Das gilt z.B. für u.a. Äpfel, d.h. für Obst.',
  'Это т.е. и т.д., см. рис. 2.1.',
  '版本2.0.1已发布。价格是3.5元。中国很大。',
  'バージョン1.5です。約2.5倍、速くなりました。',
])('prose has no link: %s', (text) => {
  expect(textsIn(text)).toEqual([]);
});
