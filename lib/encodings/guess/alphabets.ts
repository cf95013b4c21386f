// The small letters of each language, the most frequent first.

// prettier-ignore
export const LATIN = {
  albanian: 'eitraësnumoplkhdjgfbvzcyqxçw',
  catalan: 'easirtnlodcupmfgbvhóqàxéíèjòçzyúïükw',
  croatian: 'aeionrtsjkpudlvmzbgcčšćžhfđxwyq',
  czech: 'oenastprvulikdízmácbyhjřčéýžěšůgfúňxóťďwq',
  danish: 'erntisladkogfmuvpbhyæøåcjxwézq',
  dutch: 'enatirosdlgvmkpubchwfjzyëéxïqóèöü',
  estonian: 'aiestlunrokdmvgpäbjhõüföcšžxywzq',
  finnish: 'tieasnolkuärmvypdhjögbcfxwzqåšž',
  french: 'esirntaoludcpméfvghbqxàèjyêzçôkwîâûùœëï',
  german: 'enitrsadluhgocmbfkpzwvüäößjyxqé',
  hungarian: 'eatslnrkoziámégvhbdypöjuóőcfíüúűxwq',
  icelandic: 'airnteslkguðmdfvpáíhobyjóæúöþýéxcwzq',
  italian: 'eioantsrlcdpumgvfzbhàèqòùìykxéwj',
  latvian: 'asiternuoklmpādvēzjīgbšcfļūņhķžģčxywq',
  lithuanian: 'aisteornkulmpdvgyjšbėųžąįčcūfzęhxwq',
  polish: 'aieonszwrtypckdulmjłgbążhęóśćfńźvxq',
  portuguese: 'eaosridtncmlpuvfhãgbçáéíqzóxjêõúâôàyk',
  romanian: 'eiartnuslcodpmăfbgvţşzîâhxjkwyq',
  slovak: 'oaenristvpkdulmzbácyhjíčýúťéžšfgľôňóäďxĺŕwq',
  slovene: 'aeoinrtsvpkldjmzubgčchšžfxywq',
  spanish: 'eaosrnidlctupmbgvfóhíáqyjézñxúkwü',
  swedish: 'eantrsildokgmfpvuäåöcbhyjxwézq',
  turkish: 'aeilrnsıdtkmyoubşüzgçcpğvhöfjâîxwq',
  vietnamese: 'nhtcigauđomàrưlvápbyôsêkdơeâóxqếạảệộốấờớíểậợủịọúìăầãềữứựởùụồổắặỏừòửẫýẽễỉéẩằẻũỗĩẹèõẳỹỳỡẵỷỵ',
};

// prettier-ignore
export const CYRILLIC = {
  belarusian: 'анрыкілестдвпямоуцзьэўгбчйшхжюёф',
  bulgarian: 'аениотрсвдпкзлмъябучгжйфцшщхюь',
  macedonian: 'аеоитнрксдвплмузбјгчцњжшфхќѓџљѕ',
  russian: 'оеаинтрслвкпдмуязыьйбчгжхфцюшщэёъ',
  serbian: 'аеионртскупдвмјзлбгњчшцљжћхфђџ',
  ukrainian: 'аониевтрікслдпумзябйчьгжцхєюшїфщґ',
};

export const GREEK = 'αοετινρσμηπκυςλίδγέήόάχθωφύβώξζψϊΐϋ';

export const HEBREW =
  '\u05D9\u05D5\u05EA\u05D4\u05DC\u05DE\u05E8\u05D0\u05E0\u05D1\u05E9\u05E7\u05E4\u05E1\u05D3\u05D2\u05E2\u05D8\u05DD\u05D7\u05DB\u05DF\u05E6\u05D6\u05DA\u05E5\u05E3';

export const ARABIC =
  '\u0627\u0644\u064A\u0645\u0631\u062A\u0648\u0629\u0646\u0641\u062F\u0633\u0628\u0639\u062D\u0643\u0642\u0635\u062C\u0623\u0637\u0647\u062E\u0634\u0625\u063A\u0630\u0632\u0636\u0649\u062B\u0626\u0621\u0638\u0624\u0622';

/** As windows-1256 writes it, with the Arabic yeh and either kaf. */
export const PERSIAN =
  '\u0627\u064A\u0646\u0631\u062F\u0647\u062A\u0648\u0645\u0628\u0634\u0633\u0644\u0643\u06A9\u067E\u0632\u0641\u06AF\u062E\u062C\u0639\u0642\u0635\u062D\u0637\u0686\u0622\u0638\u0630\u063A\u0636\u062B\u0626\u0698\u0623\u0621';

export const THAI =
  'ารอ\u0E48มกนเ\u0E49งด\u0E31ล\u0E35ตบสย\u0E34แวไขทหคจพป\u0E4Cะ\u0E39ช\u0E37ำใถฟ\u0E38โซ\u0E47ณผธ\u0E36ญภฐฮษศฉๆฝฏ\u0E4Aฬฤฑฎ';
