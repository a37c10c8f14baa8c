import { describe, expect, test } from 'vitest';
import { expectDiagnostics, INSTALLED, Project } from '../support/fixture';
import { Folder } from '../support/folder';
import { EN, VINTAGE_STORY } from '../support/mods';

const TYPE = 'assets/grove/itemtypes/fig.json';
const GAME = `
  //- ${INSTALLED}/assets/game/lang/en.json
  { "gui-close": "Close", "shared": "Theirs" }
  //- ${INSTALLED}/assets/game/lang/languages.json
  [{ code: "en" }, { code: "tok" }]
  //- ${INSTALLED}/assets/survival/worldproperties/block/wood.json
  { code: "wood", variants: [{ Code: "oak" }, { Code: "elm" }] }
`;
const group = (code, states, rest = '') => `{ code: "${code}", states: ${JSON.stringify(states)}, ${rest} }`;

describe('the codes of a type', () => {
  function names(fields, ...fixtures) {
    const project = new Project(VINTAGE_STORY, ...fixtures, `//- ${TYPE}\n{ code: "Fig", ${fields} }`);
    const keys = project.mod.referencesIn(project.path(TYPE)).map(({ key }) => key.join('…'));
    return keys.filter((key) => key.startsWith('grove:item-fig')).map((key) => key.slice('grove:item-'.length));
  }

  test.each([
    ['', ['fig']],
    [`variantgroups: [${group('a', ['x', ''])}, ${group('b', ['1', '2'])}]`, ['fig-x-1', 'fig-x-2', 'fig-1', 'fig-2']],
    [
      `variantgroups: [${group('a', ['x'])}, ${group('a', ['y'])}, ${group('b', ['z'], 'combine: "Add"')}]`,
      ['fig-z', 'fig-x', 'fig-y'],
    ],
    [
      `variantgroups: [${group('a', ['x', 'y'])}, ${group('y', ['1'], 'combine: "SelectiveMultiply", onVariant: "a"')}]`,
      ['fig-x', 'fig-y-1'],
    ],
    [
      `variantgroups: [${group('a', ['x', 'y', 'z'])}], skipVariants: ["*-X"], allowedVariants: ["@fig-(x|y)"]`,
      ['fig-y'],
    ],
    [`variantgroups: [${group('a', ['x'])}], skipVariants: ["*"]`, ['fig']],
    ['variantgroups: [{ loadFromProperties: "block/wood" }]', ['fig', 'fig-…']],
    [`variantgroups: [${Array.from('abcdefgh', (it) => group(it, Array.from('0123456789')))}]`, ['fig', 'fig-…']],
  ])('%s', (fields, codes) => expect(names(fields)).toEqual(codes));

  test('come from the installed game and from inherited files', () => {
    const base = '//- assets/grove/itemtypes/base.json\n{ variantgroups: [{ loadFromProperties: "block/wood" }] }';
    expect(names('inheritFrom: "itemtypes/base"', GAME, base)).toEqual(['fig-oak', 'fig-elm']);
  });
});

test('a code leads to its names, and a wildcard back to the code', () => {
  const texts = (wildcard) =>
    `//- ${EN}\n{\n"item-fig-dry": "Dried",\n"${wildcard}": "Fig",\n"itemdesc-fig-*": "Sweet"\n}`;
  const type = (code) => `//- ${TYPE}\n{\ncode: "${code}", variantgroups: [${group('a', ['dry', 'wet', 'old'])}] }`;
  expect(new Project(VINTAGE_STORY, texts('item-fig-*'), type('f‸ig')).definitions()).toEqual([
    'en.json:2',
    'en.json:3',
    'en.json:4',
  ]);
  expect(new Project(VINTAGE_STORY, texts('item-f‸ig-*'), type('fig')).definitions()).toEqual(['fig.json:2']);
});

describe('with the game installed', () => {
  test('its keys complete and preview', () => {
    const project = new Project(VINTAGE_STORY, GAME, '//- Code.cs\nLang.Get("gui-cl‸ose");');
    expect([project.hover(), project.labels()]).toEqual([expect.stringContaining('Close'), ['game:gui-close']]);
  });

  test('its keys are checked, but not words, and not a miss that is meant', () => {
    expectDiagnostics(
      VINTAGE_STORY,
      GAME,
      `
      //- ${EN}
      { "shared": "Ours" }
      //- assets/grove/lang/tok.json
      {}
      //- Code.cs
      Lang.Get("⟦warning undefined-key|gui-clsoe⟧"); Lang.Get("shared"); Lang.Get("Turn it"); Lang.Get("vein");
      failureCode = Lang.Get("too-wet");
    `,
    );
  });

  test('a key may still come from a dependency', () => {
    expectDiagnostics(
      GAME,
      '//- modinfo.json\n{ "type": "code", "modid": "a", "name": "A", "dependencies": { "game": "", "lib": "" } }\n//- Code.cs\nLang.Get("⟦info undefined-key|lib-key⟧");',
    );
  });

  test('the command line takes its folder, and refuses another', () => {
    const folder = new Folder(VINTAGE_STORY, GAME, '//- Code.cs\nLang.Get("gui-clsoe");');
    expect(
      [[], ['--vintage-story', INSTALLED], ['--vintage-story', '.']].map((flag) => folder.run('check', ...flag).status),
    ).toEqual([0, 1, 2]);
  });
});
