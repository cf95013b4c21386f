// The default rules, kind by kind. The lines, and the marks round their links, are model-labelled.

import { remarked } from './marks.js';

const SCOTLAND = '🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}';

function kind(name, lines) {
  test.each(lines)(`${name}: %s`, (line) => {
    expect(remarked(line)).toBe(line);
  });
}

kind('words after an ASCII address', [
  '⸠https://a.com/v/dQw4w9⸡です',
  '⸠https://a.com/a?id=123⸡を参照',
  '⸠https://a.com/help⸡에서',
  '⸠https://a.com/a.html⸡下载',
  '⸠https://a.com/a.html⸡ダウンロード',
  '⸠https://a.com/b⸡ครับ ⸠https://a.com/b⸡ដែល ⸠https://a.com/b⸡ㅋㅋ ⸠https://a.com/b⸡𠮷',
  '⸠https://a.com/b⸡আপনার ⸠https://a.com/b⸡என்று ⸠https://a.com/b⸡\u200C\u0647\u0627',
  '⸠https://a.com/v/dQw-⸡を ⸠https://a.com/v/dQw_⸡에서 ⸠https://a.com/#YQ==⸡查看',
  '⸠https://a.com/b⸡的I/O ⸠https://a.com/b⸡とNode.jsを ⸠https://a.com/b⸡のe-mail',
  '⸠https://a.com/%E6%9D%B1⸡页面 ⸠https://a.com/wiki/%E6%9D%B1⸡页面',
  '⸠https://a.com/文档/a.html⸡下载 ⸠https://a.com/文档.pdf⸡을 ⸠https://a.com/文档?id=1⸡查看',
  '⸠https://a.com/b⸡下载a.zip文件 ⸠https://a.com/b⸡谢谢^_^ ⸠https://a.com⸡?然后',
  '⸠https://a.com/b⸡→次 ⸠https://a.com/b⸡～',
]);

kind('a symbol after an ASCII address', [
  '⸠https://a.com/aBc123⸡😂😂 ⸠https://a.com/x⸡✅done ⸠https://a.com/AB⸡❤\uFE0F ⸠https://a.com/x⸡!👍',
  '⸠https://a.com/b⸡♪ ⸠https://a.com/b⸡★おすすめ ⸠https://a.com/?id=1⸡🇯🇵 ⸠https://a.com/文档/a_(b)⸡👍',
  '⸠https://a.com/😂😂⸡ ⸠https://a.com/👩\u200D💻⸡ ⸠https://a.com/?q=👍⸡ ⸠https://a.com/b-❤⸡ ⸠https://a.com/→→⸡',
  '⸠https://a.com/i❤ny/⸡ ⸠https://a.com/b★.png⸡ ⸠https://a.com/wiki/Lucky☆Star⸡ ⸠https://a.com/20°⸡',
]);

kind('a particle after a slash or a title', [
  '⸠http://localhost:8080/⸡即可看到页面 ⸠https://a.com/b/⸡よろしくお願いします ⸠https://a.com/b/⸡참고하세요',
  '⸠https://a.com/⸡を参照 ⸠https://a.com/b/⸡です ⸠https://a.com/⸡からご覧 ⸠https://a.com/⸡には',
  '⸠https://a.com/⸡에서는 ⸠https://a.com/b/⸡을 ⸠https://a.com/⸡입니다. ⸠https://a.com/⸡이라는',
  '⸠https://a.com/⸡是一个 ⸠https://a.com/⸡的文档 ⸠https://a.com/⸡查看详情 ⸠https://a.com/⸡ครับ',
  '⸠https://a.com/blog/how-to-ask/⸡提出',
  '⸠https://a.com/wiki/Unicode⸡을 ⸠https://a.com/wiki/Java⸡を参照 ⸠https://a.com/wiki/東京（映画）⸡です',
  '⸠https://en.wikipedia.org/wiki/Mixin⸡通过',
]);

kind('a predicate after a name in its own script', [
  '⸠https://a.com/?q=東京⸡を参照 ⸠https://a.com/wiki/東京⸡です ⸠https://a.com/문서⸡에서 ⸠https://a.com/문서⸡를',
  '⸠https://a.com/wiki/時をかける少女⸡ ⸠https://a.com/마을⸡ ⸠https://a.com/문서를-읽기⸡',
]);

kind('text that belongs to the address', [
  '⸠https://a.com/wiki/JR東日本⸡',
  '⸠https://a.com/wiki/東京（映画）⸡',
  '⸠https://a.com/?q=東京⸡ ⸠https://a.com/#使い方⸡ ⸠https://a.com/b?ページ⸡',
  '⸠https://a.com/はじめに⸡ ⸠https://a.com/도로⸡ ⸠https://a.com/이야기⸡ ⸠https://a.com/中国⸡ ⸠https://a.com/和平⸡',
  '⸠https://a.com/wiki/은⸡ ⸠https://a.com/wiki/Wの悲劇⸡ ⸠https://a.com/wiki/Python_(编程语言)⸡',
  '⸠https://zh.wikipedia.org/zh-cn/Category:日本⸡ ⸠https://a.com/wiki/中国—东盟⸡',
  '⸠https://a.com/API文档⸡ ⸠https://a.com/iPhoneケース⸡ ⸠https://a.com/10月14日⸡ ⸠https://a.com/b-官网⸡',
  '⸠https://a.com/Java中的HashMap/⸡ ⸠https://a.com/rest의-의미⸡ ⸠https://a.com/logo白.png⸡',
  '⸠https://a.com/?p=Vpn什麼&fr=1⸡ ⸠https://a.com/a東京_大阪⸡ ⸠https://a.com/分类/Java基础⸡',
  '⸠https://a.com/5μm⸡ ⸠https://a.com/2020г⸡ ⸠https://a.com/café⸡',
  '⸠https://a.com/A_—_B⸡ ⸠https://a.com/1867–1942⸡ ⸠https://a.com/\u0628\u060C_\u062A⸡',
]);

kind('punctuation with no space after it', [
  '“⸠https://a.com/login⸡”并登录',
  '“请看⸠https://a.com/文档⸡”并登录 ‘⸠https://a.com/文档⸡’并 ‘⸠https://a.com/b⸡’and',
  '«⸠https://a.com/b⸡»и "⸠https://a.com/b⸡","⸠https://b.com/c⸡"',
  '„⸠https://a.com/b⸡“-Seite »⸠https://a.com/b⸡«-Seite ⸠https://a.com/北京“光”文旅⸡',
  '⸠https://a.com/文档⸡……',
  '⸠https://a.com/b⸡… ⸠https://a.com/b⸡…and ⸠https://a.com/b⸡—see',
  '⸠https://a.com/文档⸡——这是',
  '⸠https://a.com/pull/7⸡（確認済み）',
  '⸠https://a.com/b⸡(확인) ⸠https://a.com/⸡【公式】 ⸠https://a.com/文档⸡（见 第3章）',
  '⸠https://a.com/\u0635\u0641\u062D\u0629⸡\u060C\u062B\u0645',
  '⸠https://a.com/लेख⸡।फिर ⸠https://a.com/b⸡,然后 ⸠https://a.com/b⸡:这是 ⸠https://a.com/⸡.然后',
  '⸠https://a.com⸡.然后 ⸠a.com⸡.\u0625\u0630\u0627 ok...⸠example.com⸡',
]);

kind('a last vertical line', ['⸠https://a.in/b⸡| धन्यवाद ⸠https://a.com/?b=c|d⸡']);

kind('a noun that is joined to a domain', [
  'Die ⸠Amazon.de⸡-Seite, ⸠www.a.de⸡-Übersicht, ⸠ann@a.de⸡-Adresse und ⸠https://a.de⸡-Start-Seite?',
  '⸠http://web.dev-env⸡ ⸠http://web.dev-Env:80⸡ ⸠http://web.dev-Env/b⸡ ⸠http://de-Seite⸡ ⸠a.de-Seite.com⸡',
]);

kind('an apostrophe', [
  '⸠https://a.com/l’an⸡ ⸠https://a.com/আ’লীগ⸡',
  '‘a’ ⸠https://a.com/l’an⸡ it’s ⸠https://a.com/l’an⸡',
  "‘⸠https://a.com/l’an⸡’ '⸠https://a.com/Conway's_Game⸡'",
]);

kind('one link after another', [
  '⸠https://a.com/1⸡和⸠https://b.com/2⸡ ⸠a.com/1⸡と⸠b.com/2⸡ ⸠a.com/1⸡或⸠ann@b.com⸡',
  '⸠https://a.com/⸡和⸠https://b.com/⸡ ⸠https://例子.中国⸡和⸠b.org⸡',
  '⸠https://a.com/文档⸡和⸠https://b.com/文档⸡⸠https://c.com/x⸡・⸠https://d.com/y⸡(⸠https://e.com⸡)',
  '⸠ann@a.com⸡/⸠bob@b.com⸡ 电话/⸠ann@a.com⸡',
  '⸠a.com/1⸡,⸠https://b.com/2⸡;⸠http://c.com⸡',
  '⸠https://a.com/2020/https://b.com/⸡ ⸠https://a.com/?all=https://b.com,https://c.com⸡',
]);

kind('words before a bare host', [
  '访问⸠www.a.com⸡',
  '詳しくは⸠example.com⸡を',
  '\u0648⸠b.com⸡ \u05D1-⸠b.com⸡ \u0628\u0640⸠b.com⸡',
  'HTMLの⸠developer.a.org/b⸡ 1.访问⸠a.com⸡ 登录⸠163.com⸡ ดูที่⸠a.co.th⸡ 访问⸠www.例子.中国⸡',
  `${'很'.repeat(300)}⸠a.com⸡`,
  '⸠例え.jp⸡',
  '⸠窗花88.com⸡',
  '⸠www.app商店.cn⸡',
  '⸠https://my.app商店.cn⸡ ⸠a.app⸡和⸠b.cn⸡ ⸠a.app⸡下载.然后',
  '⸠www.中文abc.com⸡ ⸠成都api.在线⸡ ⸠洛阳it商城.com⸡ ⸠例え.a.com⸡',
  '⸠b\u0430nk.com⸡ ⸠g\u09E6\u09E6gle.com⸡',
]);

kind('words before a mailbox', [
  '連絡は⸠ann@a.com⸡',
  "'⸠ann@a.com⸡'",
  "email=⸠ann@a.com⸡ --user.email=⸠ann@a.com⸡ id=1&To=⸠ann@a.com⸡ x='⸠ann@a.com⸡'",
  '⸠list+ann=b.org@a.com⸡ ⸠otto=b.org@a.com⸡',
  "请联系⸠12345@qq.com⸡ 連絡は⸠josé.b@a.com⸡まで 連絡は'⸠ann@a.com⸡' to='⸠ann@a.com⸡'",
  '**⸠ann@a.com⸡** `⸠ann@a.com⸡` _⸠ann_b@a.com⸡_ {⸠ann@a.com⸡} |⸠ann@a.com⸡|',
  "⸠o'brien@a.com⸡ ⸠_ann@a.com⸡ ⸠张三@a.com⸡ ⸠田中_taro@a.com⸡ ⸠张三88@a.com⸡",
]);

kind('words after a non-ASCII top-level domain', [
  '⸠https://例子.中国⸡的网站',
  '⸠https://例え.みんな⸡です ⸠https://예시.한국⸡에서 ⸠https://a.ไทย⸡ครับ ⸠https://a.嘉里大酒店⸡很好',
  '⸠例子.中国⸡的网站 ⸠www.例子.中国⸡很好 ⸠张三@例子.中国⸡联系',
  '⸠https://a.中国银行.com⸡ 1.公司简介 2.中国的首都',
]);

kind('markup', [
  ...['**', '*', '***', '_', '__', '~~', '~', '||', '|', '`', '``', '"', "'"].flatMap((mark) => [
    `${mark}⸠https://a.com/b⸡${mark}`,
    `见${mark}这里 ⸠a.com/文档⸡${mark}然后`,
  ]),
  '**_⸠https://a.com/b⸡_**, **⸠https://a.com/b⸡**s `⸠https://a.com/b⸡`s *⸠https://a.com/b⸡*s',
  '_⸠https://a.com/a_b_(c)⸡_ __⸠https://a.com/__main__.html⸡__ ~~⸠https://a.com/~ann⸡~~ _⸠https://a.com/b_⸡_',
  '**a** ⸠https://a.com/b**⸡ a_b ⸠https://a.com/b_⸡ * ⸠https://a.com/*⸡',
  '_a\n⸠https://a.com/b_⸡',
  '<b>⸠https://a.com/x⸡</b>',
  '⸠https://a.com/x⸡<br>a <a href="⸠https://a.com/x⸡">b</a>',
]);

kind('invisible characters at the end', [
  ...[...'\xAD\u200B\u200C\u200D\u200E\u200F\u202C\u2060\u2069\uFE0F\uFEFF'].map(
    (unseen) =>
      `${unseen}⸠https://a.com/b⸡${unseen} ${unseen}⸠a.com⸡${unseen} ⸠https://a.com⸡${unseen}. ${unseen}⸠b@a.com⸡${unseen}`,
  ),
  '\u2066⸠https://a.com/\u0628⸡\u2069\u062B\u0645 ⸠https://a.com/b⸡\xA0c',
  '⸠https://a.com/❤\uFE0F⸡\u200B ⸠https://a.com/葛\u{E0100}⸡ ⸠https://a.com/അവന്\u200D⸡',
  '⸠https://a.com/a\u200Bb⸡',
  `⸠https://a.com/${SCOTLAND}⸡\u200B ⸠https://a.com/b⸡${SCOTLAND} ⸠https://a.com/🏴⸡\u{E0067}`,
]);

kind('no link', [
  'src/main.rs ./a.pl src\\a.cc main.cc libssl.so',
  '@ann@a.social 你好@ann@a.social',
  'README.md run.sh setup.py a.zip 请看README.md文件 main.py:12 README.md#usage',
]);

kind('code is no link', [
  'console.info("a") df.info() Date.now() at com.a.Main.run(Main.java:12)',
  'self.data = this.props.name, user.email',
  'process.env.NO_DEPRECATION req.id_token',
  'git@a.com:b/c.io git@a.com:c.git root@a.com:/tmp root@a.com:~',
]);

kind('an address that only looks like code', [
  '⸠a.me⸡(네이버) ⸠a.net⸡(A) ⸠www.a.de⸡(A) ⸠a.de⸡(⸠https://b.de⸡) ⸠https://a.info⸡() ⸠self.com⸡ _⸠a.de⸡_然后',
  '⸠user.github.io⸡ ⸠ann@a.com⸡: b/c ⸠ann@a.com⸡:Ann ⸠ann@a.com⸡:⸠https://b.com/c⸡',
]);

kind('a full stop with no space after it', [
  'I went home.It was late.So I slept. г.Москва',
  '⸠Mail.Ru⸡ ⸠a.Com⸡ ⸠socket.IO⸡ ⸠home.It/b⸡ ⸠www.home.It⸡',
]);

kind('a domain that only looks like a file', [
  '⸠https://run.sh⸡ ⸠www.gov.md⸡ ⸠docs.rs/serde⸡ ⸠abc.com.py⸡ ⸠onet.pl⸡ ⸠ann@a.md⸡ //⸠a.com⸡ 官网/⸠a.com⸡',
]);
