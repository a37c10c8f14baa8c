import type { Code } from '../text/diagnostic';

export interface RuleDescription {
  readonly title: string;
  readonly effect: string;
  readonly remedy: string;
}

/** For reports that describe each code apart from its findings. */
export const RULE_DESCRIPTIONS: Record<Code, RuleDescription> = {
  syntax: {
    title: 'Syntax error',
    effect: 'The game cannot read this file.',
    remedy: 'Correct the syntax at the marked place, then check again: other faults of the file show only then.',
  },
  'nested-unsupported': {
    title: 'Nested keys where the game reads flat files',
    effect: 'The game drops a lang file that has nested objects.',
    remedy: 'Flatten the file, or keep it as a nested source from which the flat file is built.',
  },
  'unloaded-file': {
    title: 'Lang file that is not loaded',
    effect: 'The game does not load a file of this name or in this place.',
    remedy: 'Rename or move the file, or delete it if it is a leftover.',
  },
  encoding: {
    title: 'Wrong encoding',
    effect: 'The game reads this file with broken letters, or not at all.',
    remedy: 'Save the file as UTF-8.',
  },
  'undefined-key': {
    title: 'Undefined key',
    effect: 'The mod asks for a key that has no text, so players see the key or a placeholder.',
    remedy: 'Correct the key, or add it to the English lang file.',
  },
  'early-lookup': {
    title: 'Text that is read too early',
    effect: 'The text is read and kept before the game has loaded the translations.',
    remedy: 'Keep the LocalizedText, and read its value when it is shown.',
  },
  'missing-translation': {
    title: 'Missing translation',
    effect: 'A language lacks a text that English has.',
    remedy: 'Add the key to the lang file of that language.',
  },
  'empty-translation': {
    title: 'Empty translation',
    effect: 'An empty text hides the English one.',
    remedy: 'Translate the text, or remove the entry.',
  },
  'orphan-translation': {
    title: 'Translation of an unknown key',
    effect: 'A translation has a key that English lacks.',
    remedy: 'Correct the key, or remove the entry.',
  },
  'duplicate-key': {
    title: 'Duplicate key',
    effect: 'A key is defined twice, and the game uses only one of the texts.',
    remedy: 'Remove or rename one of the entries.',
  },
  'shadowed-wildcard': {
    title: 'Wildcard that never wins',
    effect: 'An earlier wildcard matches the same keys, so this text is not shown.',
    remedy: 'Move the narrower wildcard above the wider one.',
  },
  'bad-format': {
    title: 'Malformed placeholder',
    effect: 'The game cannot fill in the placeholders of this text.',
    remedy: 'Correct the braces at the marked place.',
  },
  'placeholder-mismatch': {
    title: 'Placeholders that do not match',
    effect: 'The placeholders of a text differ from the English ones, or from the values that the code passes.',
    remedy: 'Use the placeholders of the English text, and pass a value for each.',
  },
  'broken-substitution': {
    title: 'Broken substitution',
    effect: 'A text inserts another that the game cannot find or finish.',
    remedy: 'Correct the inserted key, or break the cycle.',
  },
  markup: {
    title: 'Faulty markup',
    effect: 'The game does not show this markup as it is meant.',
    remedy: 'Correct or close the marked tag or command.',
  },
  'unfilled-stub': {
    title: 'Text that is only a key',
    effect: 'Players see a key in place of a text.',
    remedy: 'Write the text.',
  },
  'unused-key': {
    title: 'Unused key',
    effect: 'Nothing in the mod could use this key.',
    remedy: 'Remove the entry, unless another mod uses it.',
  },
  'stale-translation': {
    title: 'Stale translation',
    effect: 'The English text has changed since this was translated.',
    remedy: 'Update the translation, or accept it with "modlang review --accept".',
  },
  'stale-output': {
    title: 'Flat file that is out of date',
    effect: 'The flat file that the game loads differs from its nested source.',
    remedy: 'Run "modlang build".',
  },
  asset: {
    title: 'Fault in an asset file',
    effect: 'The game rejects or misreads part of a manifest or another asset file.',
    remedy: 'Change the marked value as the message says.',
  },
  patch: {
    title: 'Patch that is not applied as written',
    effect: 'The loader ignores this patch or a part of it, or another patch undoes it.',
    remedy: 'Correct the field that the message names.',
  },
  condition: {
    title: 'Token or condition that does not work',
    effect: 'The loader ignores the patch, or the condition never holds.',
    remedy: 'Give the token an input and a value that it allows.',
  },
  script: {
    title: 'Script that the game cannot read',
    effect: 'The game skips a command, or an event, query, schedule, letter or recipe does not work.',
    remedy: 'Correct the command or argument that the message names.',
  },
  'undefined-name': {
    title: 'Name that nothing defines',
    effect: 'The game does not find this token or id, and skips what needs it.',
    remedy: 'Correct the name, or define it.',
  },
  'unused-name': {
    title: 'Name or file that nothing uses',
    effect: 'None: it is only ballast, or a use of it is misspelt.',
    remedy: 'Use it, or remove it.',
  },
  limit: {
    title: 'Input that was not checked',
    effect: 'Modlang could not read or check all of this input.',
    remedy: 'See the message for the cause, and check that part by hand.',
  },
  config: {
    title: 'Fault in modlang.json',
    effect: 'A setting is invalid or unknown.',
    remedy: 'Correct or remove the marked setting.',
  },
};
