import { describe, expect, test } from 'vitest';
import { convert } from '../../server/src/edits/translation/conversion';
import { expectDiagnostics, Project } from '../support/fixture';
import { DE_DE, EN_US, TERRARIA } from '../support/mods';

const check = (fixture) => expectDiagnostics(TERRARIA, fixture);

describe('loading', () => {
  test.each([
    [
      '//- Other.csproj\n<Import Project="tModLoader.targets" /><PropertyGroup><AssemblyName>Lamps</AssemblyName></PropertyGroup>',
    ],
    [
      '//- build.txt\n\n//- en-US.hjson\nMods: {\n\tLamps: {\n\t}\n}\n//- A.cs\nnamespace System;\n//- B.cs\nnamespace Lamps.Items;',
    ],
    [`//- ${EN_US}\nA: a`],
  ])('names the mod whatever its folder is called: %j', (fixture) =>
    expect(new Project(fixture).mod.layout.name).toBe('Lamps'),
  );

  test('any other build.txt makes no mod', () =>
    expect(new Project('//- build.txt\nversion = 3').workspace.mods).toEqual([]));

  test.each([
    ['Loc/Boss_en-US.hjson', 'en-US', 'A'],
    ['en-US/en-US_Mods.My_Mod.hjson', 'en-US', 'Mods.My_Mod.A'],
    ['en-US/Gear/Swords.hjson', 'en-US', 'Gear.A'],
    ['fr-FR/de-DE_X.hjson', 'de-DE', 'X.A'],
  ])('%s is %s and gives %s', (name, locale, key) => {
    expect(new Project(TERRARIA, `//- ${name}\nA: a`).langFile(name).loaded).toMatchObject([{ locale, key }]);
  });

  test.each([
    ['en-us.hjson', 'warning', 'Write en-US'],
    ['Boss.en-US.hjson', 'warning', 'Write en-US'],
    ['en-USMods.Lamps.hjson', 'warning', 'Write en-US'],
    ['Localization/zh-HansMods.Lamps.hjson', 'warning', 'Write zh-Hans'],
    ['zh-CN.hjson', 'warning', 'Write zh-Hans'],
    ['de-DE.HJSON', 'warning', 'exactly .hjson'],
    ['tr-TR.hjson', 'info', 'no language'],
    ['Old/Deep/en-US.hjson', 'info', 'buildIgnore'],
    ['Localization/de-DE.hjson', 'warning', '.legacy'],
  ])('%s is reported', (name, severity, advice) => {
    const project = new Project(
      TERRARIA,
      `//- build.txt\nbuildIgnore = *.psd, old\\*\nbuildIgnore =\n//- ${EN_US}\n\n//- ${name}\n`,
    );
    expect(project.diagnostics(name)).toMatchObject([
      { code: 'unloaded-file', severity, message: expect.stringContaining(advice) },
    ]);
  });

  test.each([
    ['pt-PT', '', 'warning'],
    ['pt-PT', '//- Localization/pt-BR_Mods.Lamps.hjson\n', 'info'],
    ['pt-br', '//- Localization/pt-BR_Mods.Lamps.hjson\n', 'warning'],
    ['en-GB', '', 'warning'],
    ['en-GB', '//- A.cs\nclass A { void M() => Cultures.Add("en-GB"); }', 'info'],
  ])('%s beside %j is a %s', (culture, others, severity) => {
    const name = `Localization/${culture}_Mods.Lamps.hjson`;
    const project = new Project(TERRARIA, `//- ${EN_US}\n\n//- ${name}\n\n${others}`);
    expect(project.diagnostics(name)).toMatchObject([{ code: 'unloaded-file', severity }]);
  });

  test('a translation mod needs no English, and its keys are not ours to check', () => {
    check('//- build.txt\ntranslationMod = true\n//- de-DE_Mods.Other.hjson\nA: "{$B} {0}"\n//- data.hjson\n[');
  });

  test('$parentVal is the text of its object, before the prefix is added', () => {
    const { loaded } = new Project(
      TERRARIA,
      `//- ${EN_US}\n$parentVal: a\nHat: { $parentVal: "b", Tip: "c" }`,
    ).langFile(EN_US);
    expect(loaded.map(({ key }) => key)).toEqual(['Mods.Lamps.$parentVal', 'Mods.Lamps.Hat', 'Mods.Lamps.Hat.Tip']);
  });

  test('commented-out entries are missing, and only English or code makes keys', () => {
    const project = check(`
      //- ${EN_US}
      A: a
      B: b
      Same: "{$A}"
      //- ${DE_DE}
      ⟦info missing-translation|A⟧: a
      // B: b
      ⟦info orphan-translation|C⟧: c
      Items.Lamp.DisplayName: Lampe
      //- Lamp.cs
      class Lamp : ModItem {}
    `);
    expect(project.diagnostics(DE_DE)[0].message).toMatch(/lacks 1 key/);
  });
});

describe('substitutions', () => {
  const TEXTS = 'Name: Outer\nCount: "{0} {^0:oar;oars}"\nBox: {\n\tName: "[c/FF8800:Inner]"\n\tTip: TEXT\n}';
  const at = (text) => new Project(TERRARIA, `//- ${EN_US}\n${TEXTS.replace('TEXT', () => text)}`);

  test.each([
    ['a {$Na‸me}', 4],
    ['a {$Lamps.Na‸me}', 1],
    ["\n'''\nline\n{$Mods.Lamps.Co‸unt@1}\n'''", 2],
  ])('%j leads to line %i', (text, line) => expect(at(text).definitions()).toEqual([`en-US_Mods.Lamps.hjson:${line}`]));

  test('complete with the shortest name that is not captured', () => {
    expect(at('a {$Nam‸').labels()).toEqual(['Name', 'Lamps.Name']);
    expect(at('{$Mods.Lamps.Co‸}').accept('Mods.Lamps.Count')).toContain('{$Mods.Lamps.Count}');
  });

  test('show expanded, with plurals and colours', () => {
    const project = new Project(
      TERRARIA,
      `//- ${EN_US}\n${TEXTS.replace('Tip: TEXT', () => 'T‸ip: "{$Name} {$Count@2}"')}\n//- ${DE_DE}\nBox.Name: Innen`,
    );
    expect(project.hover()).toContain('<span style="color:#FF8800;">Inner</span> {2} (oar/oars)');
    expect(project.hover()).toContain('Innen {2}');
  });

  test('are broken only where that is certain', () => {
    check(`
      //- ${EN_US}
      A: a {$UI.Back} {$Mods.Other.X} {$Items.Lamp.Tooltip}
      B: a ⟦warning broken-substitution|{$Nowhere}⟧ ⟦warning broken-substitution|{$Mods.Lamps.No}⟧ ⟦warning broken-substitution|{$⟧$A}
      C: a ⟦warning broken-substitution|{$D}⟧
      D: a ⟦warning broken-substitution|{$C}⟧
      E: a {$C}
      //- Lamp.cs
      class Lamp : ModItem {}
    `);
  });

  test('that grow without bound are cut short', () => {
    const lines = Array.from({ length: 12 }, (_, n) => `K${n}: a${`{$K${n + 1}}`.repeat(10)}`);
    expect(new Project(TERRARIA).save(EN_US, `${lines.join('\n')}\nK12: end`).codes(EN_US)[0]).toBe('warning limit');
  });
});

describe('texts', () => {
  test.each([
    ['{0} of {1}', '{1} {^0:a;b}'],
    ['{$Count@1} {0}', '{1} {0}'],
    ['{0}', '⟦warning placeholder-mismatch|{$Count@1}⟧'],
    ['{0}', '{0} ⟦warning placeholder-mismatch|{1}⟧'],
    ['{0}', '⟦info placeholder-mismatch|eins⟧'],
    ['{$CommonItemTooltip.Speed}', '{0} schneller'],
    ['{0}', '{0} ⟦warning bad-format|{⟧^0:a;b'],
    ['{0}', '⟦warning bad-format|{⟧0'],
    ['a', 'smile :}'],
    ['{NPCName}', '⟦warning placeholder-mismatch|{Name}⟧'],
    ['a', '⟦warning unfilled-stub|Mods.Lamps.A⟧'],
    ['a', '[c/FF0000:rot] [i:Lamps/Lamp] [i/s5:29] [mine:x] [c/{Tint}:a] [a list]'],
    ['a', '⟦warning markup|[c/FF0000:⟧rot'],
    ['a', '⟦warning markup|[c/red:⟧rot]'],
    ['a', '⟦warning markup|[c/FF0000:⟧a [i:5] b]'],
    ['a', '⟦warning markup|[i：⟧5]'],
  ])('%s → %s', (base, marked) => void check(`//- ${EN_US}\nA: "${base}"\nCount: "{0}"\n//- ${DE_DE}\nA: "${marked}"`));
});

test('completion in a translation writes Hjson', () => {
  const project = new Project(
    TERRARIA,
    `//- ${EN_US}\nBox.Name: Box\nBox.Tip: "{0} oars"\n//- ${DE_DE}\nBox: {\n\tName: Kiste\n\tTi‸\n}`,
  );
  expect(project.accept('Tip')).toBe('Box: {\n\tName: Kiste\n\tTip: "{0} oars"\n}\n');
});

describe("the game's shape", () => {
  const FLAT =
    "# header\n\nHat: Hat\n# tip\nHat.Tip: '''one\n         two'''\nGems.Ruby.Tip: red // text\nA.B.X: 1\nA.B.Y: \"y\"\n";
  const NESTED =
    "# header\n\nHat: {\n\t$parentVal: Hat\n\t# tip\n\tTip:\n\t\t'''one\n\t\ttwo'''\n}\n\nGems.Ruby.Tip: red // text\n\nA: {\n\tB: {\n\t\tX: 1\n\t\tY: \"y\"\n\t}\n}\n";
  const converted = (project, name, direction) => convert(project.mod, project.langFile(name), direction);

  test('is what nesting gives, and is then left alone', () => {
    const project = new Project(TERRARIA).save(EN_US, FLAT);
    expect(project.apply(converted(project, EN_US, 'nest').changes).text(EN_US)).toBe(NESTED);
    expect(converted(project, EN_US, 'nest').changes).toEqual([]);
    project.apply(converted(project, EN_US, 'flatten').changes);
    expect(project.text(EN_US)).toContain('\nHat: Hat\n');
    expect(converted(project, EN_US, 'nest').text).toBe(NESTED);
  });

  test('counts commented-out entries, but not comments that look like them', () => {
    const project = new Project(TERRARIA)
      .save(EN_US, FLAT)
      .save(DE_DE, 'A: {\n\tB: {\n\t\t// Note: check\n\t\tX: eins\n\t\t// Y: "y"\n\t}\n}\n');
    expect(converted(project, DE_DE, 'nest').changes).toEqual([]);
    expect(converted(project, DE_DE, 'flatten').text).toBe('// Note: check\nA.B.X: eins\n// A.B.Y: "y"\n');
  });
});
