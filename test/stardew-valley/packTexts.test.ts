import { describe, expect, test } from 'vitest';
import { expectKeyDiagnostics, Project } from '../support/fixture';
import { CONTENT_PACK, DEFAULT, FR } from '../support/mods';

const bad = (text) => `⟦warning bad-format|${text}⟧`;
const usedIn = (target, script = '{{i18n:a}}') =>
  `//- content.json\n{ "Changes": [{ "Action": "EditData", "Target": "${target}", "Entries": { "x": "${script}" } }] }`;
const DIALOGUE = usedIn('Characters/Dialogue/Linus');
const ITEM = usedIn('Strings/Objects');
const checkDefault = (patch, text) =>
  void expectKeyDiagnostics(CONTENT_PACK, patch, `//- ${DEFAULT}\n{ "a": "${text}" }`);
const checkTranslation = (patch, base, text) =>
  void expectKeyDiagnostics(CONTENT_PACK, patch, `//- ${DEFAULT}\n{ "a": "${base}" }\n//- ${FR}\n{ "a": "${text}" }`);

describe('dialogue', () => {
  test.each(['$#b#', '$b#', '#$b', '#$B#', '# $b#', '#b#', '#b$#', '#$ b#', '#&e#', '＃$b＃', '#＄e#', '$e'])(
    'the break %s is mistyped',
    (typed) => checkDefault(DIALOGUE, `One.${bad(typed)} Two.`),
  );

  test.each([
    'One.$h#$b#Two.$12#$e#Three.#$b #Four.#e#Five.#$b',
    '$b#Two.||$e#Three.',
    'Dear ${sir^madam}$#$b#Tu es ${fort^forte}$e, $each.',
    '$q 1/2 old#Well?#$r 1 -20 yes#Yes#$c .5#A#B',
    "$y 'Well?_Yes_$action AddMail Current A'",
    `One.${bad('$q 1 old')}#Two.# ${bad('$r 1 0 a')}#Three.#${bad('$Action AddMail Current A')}`,
    `${bad('$r 1 yes')}#Yes#${bad('$r 1 x yes')}#No#${bad('$c half')}#A#B`,
    `One.${bad('#$b$')}Two.`,
    `One.${bad('$H')}#Two.${bad('$n')}`,
  ])('%s', (text) => checkDefault(DIALOGUE, text));

  test.each([
    ['#$#b#', 'the conversation ends here'],
    ['$#b#', 'the player sees a part of it as text'],
  ])('after %s, %s', (typed, effect) => {
    const project = new Project(CONTENT_PACK, DIALOGUE, `//- ${DEFAULT}\n{ "a": "One.${typed}Two." }`);
    expect(project.diagnostics(DEFAULT)[0].message).toContain(effect);
  });

  test('is known by its asset, its event command or a sound break', () => {
    checkDefault(ITEM, 'a#b#c costs 5$e, or $q 1 and $n');
    checkDefault(ITEM, `a${bad('#b#')}c#$e#d`);
    checkDefault(ITEM, `a${bad('$#b#')}c`);
    checkDefault(usedIn('Data/Events/Town', 'speak Gus \\"{{i18n:a}}\\"'), `a${bad('#b#')}c`);
    checkDefault(usedIn('Data/Events/Town', 'speak Gus \\"Hi\\"/question a \\"{{i18n:a}}\\"'), 'a#b#c');
  });

  test('a translation may spell a command otherwise', () => {
    checkTranslation(DIALOGUE, '$c 0.5#X#Y#$d Joja#C#$r 1 +5 a#D', '$c .5#X#Y#$d joja#C#$r 1 5 a#D');
    checkTranslation(DIALOGUE, '$c 0.5#A#B', '⟦warning placeholder-mismatch|$c 0,5⟧#A#B');
  });

  test('a broken command is reported once', () => checkTranslation(DIALOGUE, '$r 1 5 a#A', `${bad('$r 1 a')}#A`));
});

describe('full-width marks', () => {
  test('where the default text has the plain one', () => {
    checkTranslation(DIALOGUE, 'Hi @!#Bye$h', `やあ${bad('＠')}${bad('＃')}また${bad('＄')}h`);
    checkTranslation(usedIn('Data/Mail'), 'Dear @', `${bad('＠')}へ`);
    checkTranslation(ITEM, 'Hi @', '⟦info bad-format|＠⟧');
    checkTranslation(DIALOGUE, 'Hi @', '@＠＃');
  });

  test('make no token', () => {
    const patch = usedIn('Strings/Objects', '{{i18n:a |who=Ann}}');
    checkTranslation(patch, '{{who}}', `${bad('｛｛who｝｝')} ${bad('{{who｝｝')} ｛｛other｝｝`);
  });
});

describe('tokens that are not expanded', () => {
  test('in a text that a patch uses', () => {
    checkDefault(DIALOGUE, `${bad('{{i18n:b}}')} ${bad('{{Random:{{Range:1,2}}, b}}')} ${bad('{{Some.Mod/Name}}')}`);
    checkDefault(usedIn('Strings/Objects', 'Plain'), 'Write {{Random: a, b}}');
  });

  test('in a loaded file', () => {
    expectKeyDiagnostics(
      CONTENT_PACK,
      `
      //- ${DEFAULT}
      { "a": "A" }
      //- content.json
      { "Changes": [
        { "Action": "Load", "Target": "Characters/Dialogue/Osk", "FromFile": "lines/{{TargetWithoutPath}}.json" },
        { "Action": "Load", "Target": "Mods/Other/Lines", "FromFile": "Other.json" },
        { "Action": "Load", "Target": "Data/Events/Hut", "FromFile": "{{Any}}" }
      ] }
      //- lines/Osk.json
      { "Mon": "{{i18n:${bad('a')}}}", "Tue": "{{i18n:${bad('no')}}}" } // {{i18n:a}}
      //- other.json
      { "Mon": "{{i18n:⟦info bad-format|a⟧}}" }
      //- notes.json
      { "Mon": "{{i18n:a}}" }
    `,
    );
  });

  test('in a log name and in a setting', () => {
    expectKeyDiagnostics(
      CONTENT_PACK,
      `
      //- ${DEFAULT}
      { "config.Wide.description": "A" }
      //- content.json
      { "ConfigSchema": {
          "Tall": { "Description": "{{i18n:${bad('no')}}}", "Section": "{{i18n:${bad('no')}}}" },
          "Wide": { "Description": "{{i18n:no}}" } },
        "Changes": [{ "LogName": "{{i18n:no", "Entries": { "LogName": "{{i18n:⟦warning undefined-key|no⟧}}" } }] }
    `,
    );
  });
});

test('a blank translation is a warning only where the placeholder shows', () => {
  expectKeyDiagnostics(
    CONTENT_PACK,
    `
    //- content.json
    { "ConfigSchema": { "Tall": {} }, "Changes": [{ "Entries": { "x": "{{i18n:a |default=A}} {{i18n:config.Tall.name}}" } }] }
    //- ${DEFAULT}
    { "config.Tall.name": "Tall", "config.Tall.description": "Taller", "a": "A" }
    //- ${FR}
    { "config.Tall.name": ⟦warning empty-translation|""⟧, "config.Tall.description": ⟦info empty-translation|""⟧, "a": ⟦info empty-translation|""⟧ }
  `,
  );
});
