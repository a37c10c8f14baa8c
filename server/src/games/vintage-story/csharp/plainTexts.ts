// Texts that code hands only to something that draws them as they are, so that a tag in them is no markup.

import type { Fate, Stop } from '../../../csharp/texts/fate';
import type { Lookup } from '../../../translation/reference';
import { dottedName } from '../../../syntax/csharp/expression';
import { memoizeWeak } from '../../../text/memo';
import { wordsIn } from '../../shared/words';

/** Their elements do not call `VtmlUtil.Richtextify` (vsapi Client/UI/Elements). `AddHoverText` does. */
const PLAIN_ELEMENTS = wordsIn(`
  AddStaticText AddStaticTextAutoBoxSize AddStaticTextAutoFontSize AddDynamicText AddDialogTitleBar
  AddDialogTitleBarWithBg AddButton AddSmallButton AddToggleButton
`);

/** Dear ImGui, in which mods draw their settings for ConfigLib, and the logs. */
const PLAIN_RECEIVER = /(^|\.)(ImGui|Logger|Console)$/;

interface PlainTextLookup extends Lookup {
  readonly givesPlainText: true;
}

export const forPlainText = memoizeWeak((lookup: Lookup): PlainTextLookup => ({ ...lookup, givesPlainText: true }));

export const givesPlainText = (lookup: Lookup): boolean => 'givesPlainText' in lookup;

export function endsAsPlainText({ stops, losses }: Fate): boolean {
  return losses.length === 0 && stops.length > 0 && stops.every(drawsPlainText);
}

function drawsPlainText({ node, position }: Stop): boolean {
  if (node.kind !== 'call' || position === undefined) return false;
  return PLAIN_ELEMENTS.has(node.name) || PLAIN_RECEIVER.test(dottedName(node.receiver) ?? '');
}
