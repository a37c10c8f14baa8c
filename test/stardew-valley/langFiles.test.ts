import { describe, expect, test } from 'vitest';
import { convert } from '../../server/src/edits/translation/conversion';
import { intendedLocale } from '../../server/src/games/stardew-valley/translation/locales';
import { encode } from '../../server/src/host/encoding';
import { expectDiagnostics, Project } from '../support/fixture';
import { DEFAULT, FR, STARDEW_VALLEY } from '../support/mods';

const check = (fixture) => expectDiagnostics(STARDEW_VALLEY, fixture);

test('a project needs no manifest, and a manifest needs to be a mod', () => {
  const names = (fixture) => new Project(fixture).workspace.mods.map(({ layout }) => layout.name);
  expect(names(`//- Stall.csproj\n\n//- ${DEFAULT}\n{}`)).toEqual(['Stall']);
  expect(names('//- manifest.json\n{ "name": "A web app" }\n//- i18n/en.json\n{}')).toEqual([]);
});

test('English does not stand in for the default texts', () => {
  check('//- i18n/en.json\n⟦info unloaded-file|{⟧ "one": "1" }\n//- i18n/fr.json\n{}');
  check('//- i18n/en/a.json\n⟦info unloaded-file|{⟧ "one": "1" }');
  check(`//- ${DEFAULT}\n{ "one": "1" }\n//- i18n/en.json\n{ "one": "1" }`);
});

test('the files of a locale folder merge, and the first wins', () => {
  const project = check(`
    //- i18n/default/a.json
    { "one": "1" }
    //- i18n/default/b.json
    { ⟦warning duplicate-key|"ONE"⟧: "2", "two": "2" }
    //- i18n/FR/all.json
    ⟦info missing-translation|{⟧ "one": "un" }
    //- i18n/fr/deeper/c.json
    ⟦warning unloaded-file|{⟧}
  `);
  expect(project.mod.locales).toEqual(['default', 'fr']);
});

test('one top-level file disables every folder', () => {
  check('//- i18n/notes.json\n{}\n//- i18n/default/a.json\n⟦warning unloaded-file|{⟧}');
});

test('any locale may come from a language mod, but some names are slips', () => {
  check(
    '//- i18n/pl.json\n{}\n//- i18n/zh-TW.json\n{}\n//- i18n/jp.json\n⟦warning unloaded-file|{⟧}\n//- i18n/pt_BR.json\n⟦warning unloaded-file|{⟧}',
  );
});

test.each(['ptbr', 'pt br', 'zhCN', 'de.DE', 'Russian', 'chs'])('%s is no code of the game', (name) => {
  expect(intendedLocale(name.toLowerCase())).toBeDefined();
});

test.each(['pt-br', 'pt-pt', 'zhtw', 'polish', 'de'])('%s may be a code', (name) => {
  expect(intendedLocale(name)).toBeUndefined();
});

test('a repeated name has its last text, and beats another spelling', () => {
  const project = check(
    `//- ${DEFAULT}\n{ ⟦warning duplicate-key|"a"⟧: "1", ⟦warning duplicate-key|"A"⟧: "2", "a": "3", "ß": "4", "SS": "5" }`,
  );
  expect(project.mod.catalog.exact('A', 'default').value).toBe('3');
});

test('nesting is an error that flattening mends', () => {
  const project = check(`//- ${DEFAULT}\n{ ⟦error nested-unsupported|"a"⟧: { "b": "1" } }`);
  const file = project.langFile(DEFAULT);
  expect(JSON.parse(convert(project.mod, file, 'flatten').text)).toEqual({ 'a.b': '1' });
  expect(() => convert(project.mod, file, 'nest')).toThrow(/cannot read nested/);
});

test('UTF-16 with a byte order mark is fine', () => {
  expect(
    new Project(STARDEW_VALLEY)
      .save(DEFAULT, encode('{ "a": "é" }', { name: 'utf-16le', hasBom: true }))
      .codes(DEFAULT),
  ).toEqual([]);
});

describe('fallback', () => {
  const TEXTS = `
    //- ${DEFAULT}
    { "$schema": "x", "‸a": "Default", "b": "B" }
    //- i18n/en.json
    {}
    //- i18n/pt.json
    { "A": "Português", "b": "B" }
    //- i18n/pt-BR.json
    {}
    //- ${FR}
    { "a": ⟦warning empty-translation|""⟧, "b": ⟦warning empty-translation|null⟧ }
    //- i18n/de.json
    ⟦info missing-translation|{⟧ "$schema": "y", "b": " " }
  `;

  test('decides what is missing', () => void check(TEXTS));

  test('shows in the hover as each player sees it', () => {
    const hover = new Project(STARDEW_VALLEY, TEXTS).hover();
    expect(hover).toContain('[pt-br](pt.json:1) | Português *(from pt)*');
    expect(hover).toContain('(no translation:a)');
    expect(hover).toContain('Missing in de (');
  });
});

describe('texts', () => {
  test.each([
    ['{{qty}} {{who}}', '{{ WHO }} {{Qty}}'],
    ['{{größe}}', '⟦warning placeholder-mismatch|{{размер}}⟧'],
    ['{{qty}}', '⟦warning bad-format|{qty}⟧'],
    ['{{qty}}', '⟦warning bad-format|{{qty}⟧ {other} {0}'],
    ['{{qty}}', '⟦hint placeholder-mismatch|un⟧'],
    ['plain', '⟦info placeholder-mismatch|{{extra}}⟧'],
    ['${{cost}} or {{cost}}$', '${a^b}$ ${c¦d}$${e^{{cost}}}$'],
    ['a', '⟦warning bad-format|${⟧a^b}'],
    ['a', '⟦warning bad-format|${⟧a^${b^c}$}$'],
    ['$q 1/2 old#Well?#$r 1 20 yes#Yes$h', '$q 1/2  old#Alors ?#$r 1 20 yes#Oui'],
    ['$q 1/2 old#Well?#$r 1 20 yes#Yes', '$q 1/2 old#Alors ?#⟦warning placeholder-mismatch|$r 1 20 oui⟧#Oui'],
    ['Hi#$action AddMail Current Rice', '⟦info placeholder-mismatch|Salut⟧'],
  ])('%s → %s', (base, marked) => void check(`//- ${DEFAULT}\n{ "a": "${base}" }\n//- ${FR}\n{ "a": "${marked}" }`));

  test('the callers decide which tokens exist', () => {
    check(`
      //- ${DEFAULT}
      { "a": "{{qty}} ⟦warning placeholder-mismatch|{{who}}⟧", "b": "B", "c": "{{any}}", "d": "⟦warning bad-format|{qty}⟧" }
      //- ${FR}
      { "b": "{{spare}} ⟦warning placeholder-mismatch|{{other}}⟧" }
      //- Code.cs
      Helper.Translation.Get("⟦warning placeholder-mismatch|a⟧", new { this.qty });
      Helper.Translation.Get("⟦info placeholder-mismatch|b⟧").Tokens(new { spare = 1 });
      Helper.Translation.Get("c", tokens);
      Helper.Translation.Get("d", new { qty });
    `);
  });

  test('an empty default text is a fault only where it is shown', () => {
    check(`
      //- ${DEFAULT}
      { "a": ⟦warning empty-translation|""⟧, "b": "", "c": "" }
      //- Code.cs
      Helper.Translation.Get("a"); Helper.Translation.Get("b").UsePlaceholder(false);
    `);
  });
});

test('a file that is named as a locale needs its extension', () => {
  const project = new Project(STARDEW_VALLEY, `//- ${DEFAULT}\n{}`, '//- i18n/ko\n{}', '//- i18n/README\nHello');
  const { unloadedFiles } = project.mod.layout;
  expect(unloadedFiles).toMatchObject([{ severity: 'warning', betterPath: project.path('i18n/ko.json') }]);
});
