// Where a text goes after its lookup.

import { describe, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { DE, EN, VINTAGE_STORY } from '../support/mods';

const inClass = (members) => `//- Code.cs\nclass C { ${members} }`;

describe('values are counted where a text is filled in', () => {
  const TEXTS = `//- ${EN}\n{ "two": "{0} of {1}" }`;
  const TWO = '"⟦warning placeholder-mismatch|grove:two⟧"';

  test.each([
    `string A => string.Format(Lang.Get(${TWO}), 1); string B => string.Format(Lang.Get("grove:two"), 1, 2);`,
    `void M() { var text = Lang.Get(${TWO}); info.AppendFormat(CultureInfo.InvariantCulture, text, 1); }`,
    'string text = Lang.Get("grove:two"); string A => string.Format(⟦warning placeholder-mismatch|text⟧, 1); string B => string.Format(text, 1, 2);',
    `string Fill(string text, params object[] values) => string.Format(text, values); string A => Fill(Lang.Get(${TWO}), 1);`,
    `string A => string.Format(Lang.GetUnformatted(${TWO}), 1); string B => Lang.GetUnformatted("grove:two");`,
    `void M() { line.Text = Lang.Get(${TWO}); Show(line.Text); }`,
    `Func<string> title = () => Lang.Get(${TWO}); string A => string.Format(title(), 1);`,
    `string Title() => Lang.Get(${TWO}); void M() { info.AppendLine(Title()); }`,
    `string A => Lang.Get(${TWO}, new object[] { 1 }); void M() { player.SendIngameError("x", Lang.Get("grove:two", args: new object[] { 1, 2 })); }`,
  ])('%s', (members) => void expectDiagnostics(VINTAGE_STORY, TEXTS, inClass(members)));

  test.each([
    'bool M() => line.Text == Lang.Get("grove:two");',
    'string A => line.Replace(Lang.Get("grove:two"), "");',
    'float A => font.MeasureString(Lang.Get("grove:two")).X;',
    'void M() { line.Text = Lang.Get("grove:two"); line.Text = string.Format(line.Text, 1, 2); }',
    'void M() { other.Call("Add", Lang.Get("grove:two"), 1, 2); }',
    'void M() { texts.Add(Lang.Get("grove:two")); }',
    'string[] texts = { Lang.Get("grove:two") };',
    'void M() { Logger.Notification(Lang.Get("grove:two"), 1, 2); }',
    'string A => Lang.Get("grove:two").FormatWith(1, 2);',
    'string A => Lang.Get("grove:two").Replace("{0}", a).Replace("{1}", b);',
    'string text; void A() { text = Lang.Get("grove:two"); } void B() { text = Other(); } string D => string.Format(text, 1);',
  ])('but not in %s', (members) => void expectDiagnostics(VINTAGE_STORY, TEXTS, inClass(members)));
});

describe('a name in braces', () => {
  const check = (code, german) =>
    void expectDiagnostics(
      VINTAGE_STORY,
      `//- ${EN}\n{ "stock": "{one}" }`,
      `//- ${DE}\n{ "stock": "Vorrat: ${german}" }`,
      inClass(code),
    );
  const STOCK = 'Lang.GetUnformatted("grove:stock")';

  test.each([
    [`string A => ${STOCK}.Replace("{one}", a).Replace("{many}", b);`, '{many}'],
    [`string A => Fill(${STOCK}); string Fill(string text) => text.Replace("{many}", b);`, '{many}'],
    [`string A => page.Replace("<stock>", ${STOCK}).Replace("{many}", b);`, '{many}'],
    [`string A => new StringBuilder(${STOCK}).Replace("{many}", b).ToString();`, '{many}'],
    [`void M() { var text = new StringBuilder(${STOCK}); text.Replace("{many}", b); }`, '{many}'],
    [`void M(StringBuilder text) { text.AppendLine(${STOCK}); text.Replace("{many}", b); }`, '{many}'],
    [`void M() { var text = ${STOCK}; Show(text[..end]); }`, '⟦info placeholder-mismatch|{many}⟧'],
    [`string[] all = { ${STOCK} }; string A => all[n].Replace("{many}", b);`, '{many}'],
    [
      `string A => ${STOCK}.Replace("{one}", a); string B => other.Replace("{many}", b);`,
      '⟦warning placeholder-mismatch|{many}⟧',
    ],
    [`string A => ${STOCK}.Replace("{" + name + "}", a);`, '⟦info placeholder-mismatch|{many}⟧'],
    [`string A => Regex.Replace(${STOCK}, pattern, Fill);`, '⟦info placeholder-mismatch|{many}⟧'],
  ])('%s', check);
});

describe('a tag may be closed outside its text', () => {
  const OPENER = "<font color='#fc0'>";
  const UNCLOSED = `⟦warning markup|${OPENER}⟧`;

  test.each([
    [OPENER, 'Lang.Get("grove:mood") + kind + "</font>"'],
    [UNCLOSED, 'Lang.Get("grove:mood") + kind'],
    [UNCLOSED, 'Lang.Get("grove:mood"); string B => "</font>"'],
  ])(
    '%s with %s',
    (opener, code) =>
      void expectDiagnostics(
        VINTAGE_STORY,
        `//- ${EN}\n{ "mood": "Mood: ${opener}calm" }`,
        inClass(`string A => ${code};`),
      ),
  );
});

describe('a miss is meant', () => {
  test.each([
    'bool A => Lang.Get("grove:no") == "grove:no";',
    'bool Has(string text) => !text.StartsWith("grove:"); bool A => Has(Lang.Get("grove:no"));',
    'AssetLocation A => new AssetLocation(Lang.Get("grove:no"));',
    'bool A => Lang.Get("⟦warning undefined-key|grove:no⟧") == selected;',
    'string A => Lang.HasTranslation("grove:" + a) ? Lang.Get("grove:" + a) : Lang.Get("⟦warning undefined-key|grove:no⟧");',
  ])('%s', (members) => void expectDiagnostics(VINTAGE_STORY, `//- ${EN}\n{ "ok": "OK" }`, inClass(members)));
});
