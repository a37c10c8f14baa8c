// The text of a letter. Source: Stardew Valley, LetterViewerMenu.cs, the constructor, ApplyCustomFormatting,
// HandleActionCommand and HandleItemCommand.

import type { BoundNode } from '../../../schema/boundNode';
import type { Format } from '../../../schema/formats';
import type { Collector } from '../../../symbols/collector';
import type { EmbeddedText } from '../../../symbols/embeddedText';
import { matchesIn } from '../../../text/matches';
import { quoted } from '../../../text/wording';
import { assetName, cookingRecipe, craftingRecipe, craftingRecipeInOneWord, itemId, optional } from '../symbols/ids';
import { splitWords } from './arguments';
import { exactlyOneOf, oneOf } from './argumentTypes';
import { CommandLanguage, type CommandRow } from './commands';
import { keepFirstReport } from './reports';
import { triggerAction } from './triggerAction';

const ATTACHMENTS: readonly CommandRow[] = [
  ['id', ['(item count:int)...', 'item'], 'Attaches an item. Of several pairs, one is picked by chance.'],
  ['object', '(item count:int)...', 'The older form of id, in which the count is needed.'],
  ['bigobject', 'item...', 'Attaches one of these big craftables, by ids without a type.'],
  ['furniture', 'item...', 'Attaches one of these pieces of furniture, by ids without a type.'],
  ['tools', 'tool...', 'Attaches basic tools.'],
  ['money', 'amount:int [below:int]', 'Gives gold, or a sum picked from a range. It is rounded down to tens.'],
  ['conversationTopic', 'topic days:int', 'Starts a conversation topic.'],
  ['cookingRecipe', '[recipe:cookingRecipe]', "Teaches a cooking recipe: this one, or else the sender's next."],
  ['craftingRecipe', 'recipe:craftingRecipe', 'Teaches a crafting recipe. Write _ for each space in its name.'],
  ['itemRecovery', '', 'Attaches the lost item that the player has asked for.'],
  ['quest', 'quest [atOnce]', 'Offers a quest. With any word after it, the quest is added unasked.'],
  ['specialOrder', 'order [atOnce]', 'Offers a special order. With true, it is added unasked.'],
];

/** The game takes one word, and looks it up as it is and then with spaces for its underscores. */
const recipeInOneWord: Format = (source, out, node) => {
  if (!source.text.includes(' ')) {
    craftingRecipeInOneWord(source, out, node);
    return;
  }
  optional(craftingRecipe)(source, out, node);
  const message = 'The game reads only the first word of this name, so the letter does not teach the recipe.';
  out.report(source, 'warning', 'script', message, source.written.replaceAll(' ', '_'));
};

const attachments = new CommandLanguage({
  noun: 'kind of attachment',
  rows: ATTACHMENTS,
  ifUnknown: 'nothing is attached',
  ifBadArgument: 'the game fails and the letter shows only "..."',
  split: splitWords,
  types: {
    item: itemId,
    tool: { ...exactlyOneOf(['Axe', 'Hoe', 'Pickaxe', 'Can', 'Scythe']), effect: 'it is not attached' },
    cookingRecipe: { rest: 'words', format: cookingRecipe },
    craftingRecipe: { rest: 'words', format: recipeInOneWord },
  },
});

const COLOURS = ['black', 'blue', 'red', 'purple', 'white', 'orange', 'green', 'cyan', 'gray', 'jojablue'];

const styles = new CommandLanguage({
  noun: 'style',
  rows: [
    ['letterbg', ['index:int', 'texture index:int'], "Picks the paper: one of the game's, or one from a texture."],
    ['textcolor', 'colour', 'Picks the colour of the writing.'],
  ],
  exactCase: 'all',
  ifUnknown: 'the player sees it as text',
  ifBadArgument: 'the player sees it as text',
  split: splitWords,
  types: { texture: assetName(), colour: { ...oneOf(COLOURS), effect: 'the usual colour is used' } },
});

const STYLE = /\[((?:letterbg|textcolor)\b[^\]]*)/gi;
const COMMAND_START = /%(item|action)(?![a-z])/gi;
const COMMAND_END = '%%';
const TITLE_START = '[#]';

export const letter: Format = (source, out, node) => {
  const titleAt = source.text.indexOf(TITLE_START);
  const body = titleAt < 0 ? source : source.slice(0, titleAt);
  for (const { 1: style = '', index } of matchesIn(body.text, STYLE)) {
    styles.parse(body.slice(index + 1, index + 1 + style.length), out, node);
  }
  const starts = matchesIn(body.text, COMMAND_START);
  for (const [position, { 0: opening, index }] of starts.entries()) {
    readCommand(body.slice(index, starts[position + 1]?.index), opening.length, out, node);
  }
  if (titleAt >= 0) readTitle(source.slice(titleAt), out);
};

/** `source` runs from the start of a command to that of the next one. */
function readCommand(source: EmbeddedText, nameLength: number, out: Collector, node: BoundNode): void {
  const name = source.slice(0, nameLength);
  const lowerName = name.text.toLowerCase();
  const end = source.text.indexOf(COMMAND_END);
  const args = source.slice(nameLength, end < 0 ? undefined : end);
  const before = out.diagnostics.length;
  if (name.text !== lowerName) {
    if (end < 0) return;
    out.report(name, 'warning', 'script', 'The game takes this for text, since it is not in lower case.', lowerName);
  }
  if (end < 0 && !args.hasUnknownHole) {
    const message = `This ${lowerName} is not closed with %%, so it does not work and the letter's text is spoilt.`;
    out.report(source.trim(), 'warning', 'script', message);
  }

  const isAction = lowerName === '%action';
  const text = isAction ? 'Runs a trigger action when the letter is opened.' : 'Attaches something to the letter.';
  out.annotate(name, { colour: 'keyword', hover: () => ({ code: `${lowerName} … %%`, text }) });
  if (isAction) triggerAction(args, out, node);
  else readAttachment(args, out, node);
  keepFirstReport(out, before);
}

function readAttachment(source: EmbeddedText, out: Collector, node: BoundNode): void {
  const { command, name, line, extras, isReported } = attachments.parse(source, out, node);
  if (isReported) return;
  if (command?.name === 'id' && extras.length > 0) {
    const message =
      'Several words after "id" must be pairs of id and count, or the game fails and the letter shows only "...".';
    out.report(line.trim(), 'warning', 'script', message);
  }
  // A mod may add a kind, but would not name it as an item is named.
  if (!command && /^(\(|\d)/.test(name.text)) {
    const message = `${quoted(name.written)} is no kind of attachment, so nothing is attached.`;
    out.report(name, 'warning', 'script', message, `id ${name.written}`);
  }
}

function readTitle(title: EmbeddedText, out: Collector): void {
  const text = 'Ends the letter. What follows is its title among the collected letters.';
  out.annotate(title.slice(0, TITLE_START.length), { colour: 'operator', hover: () => ({ text }) });
  const [misplaced] = matchesIn(title.text, COMMAND_START);
  if (!misplaced) return;
  const command = title.slice(misplaced.index, misplaced.index + misplaced[0].length);
  out.report(command, 'warning', 'script', 'All that follows [#] is the title of the letter, so this is never run.');
}
