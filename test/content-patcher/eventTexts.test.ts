import { describe, it } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { packOfPatches } from '../support/packs';

const OPENING = 'none/20 20/farmer 20 22 0 Robin 20 20 2';

/** A pack with one entry, a default text and its German translation. */
function expectTexts(script, base, german, { target = 'Data/Events/Mountain', key = '1/' } = {}) {
  expectDiagnostics(
    packOfPatches(`{ "Action": "EditData", "Target": "${target}", "Entries": ${JSON.stringify({ [key]: script })} }`),
    `//- i18n/default.json\n${JSON.stringify({ a: base })}\n//- i18n/de.json\n${JSON.stringify({ a: german })}`,
  );
}

describe('a translation in a script', () => {
  it.each([
    ['speak Robin "{{i18n:a}}"', 'Oak/pine.', 'Eiche/Kiefer, "Holz" und \\"mehr Holz\\".'],
    ['speak Robin "{{i18n:a}}"', 'A raft.', 'Ein ⟦warning script|"⟧gutes Floß".'],
    ['speak Robin "{{i18n:a}}"', 'A raft.', 'Ein „Floß⟦warning script|"⟧.'],
    ['speak Robin "{{i18n:a}}"', 'A raft.', '"Eiche⟦warning script|/⟧Kiefer"'],
    ['speak Robin "{{i18n:a}}"', 'A raft.', 'Ein Floß⟦warning script|\\⟧'],
    [
      'speak Robin "{{i18n:a}}"',
      'One."/pause 5/speak Robin "Two.',
      'Eins."/pause ⟦warning script|fünf⟧/speak Robin "Zwei.',
    ],
    ['speak Robin {{i18n:a}}', '"A raft."', 'Ein⟦warning script| ⟧Floß.'],
    ['speak Robin {{i18n:a}}', '[LocalizedText Strings\\UI:Raft]', '${"Mein Herr"^"Meine Dame"}$'],
    ['quickQuestion #{{i18n:a}}(break)halt', 'Row or wade', 'Rudern⟦warning script|/⟧waten'],
    ['quickQuestion #{{i18n:a}}(break)halt', 'Raft "no. 1"', 'Floß ⟦warning script|#⟧1'],
    ['quickQuestion {{i18n:a}}', '#Go#Stay(break)halt(break)halt', '⟦error script|#⟧Los#Halt(break)halt'],
    ['quickQuestion #Go(break)speak Robin "{{i18n:a}}"', 'A/B', 'Ein ⟦warning script|\\⟧"Floß\\"'],
    ['quickQuestion #Go(break)speak Robin "{{i18n:a}}"', 'One."\\pause 5\\speak Robin "Two.', 'Eins.'],
    ['playSound {{i18n:a}}', 'dog_bark', 'wau⟦warning script|/⟧wau'],
    ['speak Robin ⟦warning script|"⟧Hi./speak Robin "{{i18n:a}}"', 'A raft.', 'Ein Floß.'],
  ])('reads %j with %j and %j', (commands, base, german) => {
    expectTexts(`${OPENING}/${commands}/end`, base, german);
  });

  it('lets a lone quote pass where nothing follows that it could swallow', () => {
    expectTexts(`${OPENING}/end dialogue Robin "{{i18n:a}}"`, 'A raft.', 'Ein „Floß".');
  });

  it('reads a whole script that is kept as a text', () => {
    const script = (line) =>
      `${OPENING}/speak Robin "Hi, @.$h#$b#Well?$s"/speak Robin "$q -1 null#Go?#$r -1 0 go#Yes"/${line}/emote Robin 8/end`;
    expectTexts('{{i18n:a}}', script('message "A/B"'), script('message "Ein Floß"'));
    expectTexts('{{i18n:a}}', script('message "A/B"'), script('message ⟦warning script|"⟧Ein Floß“'));
  });

  it("tells a festival's scripts from its dialogue", () => {
    const target = 'Data/Festivals/spring13';
    expectTexts('{{i18n:a}}', 'pause for me', 'Ein „Floß".', { target, key: 'Robin' });
    expectTexts('message "{{i18n:a}}"/end', 'A raft.', 'Ein „Floß⟦warning script|"⟧.', { target, key: 'mainEvent' });
  });
});
