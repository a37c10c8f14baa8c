// Texts that code hands only to something that draws them as they are, so that a tag in them is no markup.

import type { Fate, Stop } from '../../../csharp/texts/fate';
import type { Lookup } from '../../../translation/reference';
import { dottedName } from '../../../syntax/csharp/expression';
import { memoizeWeak } from '../../../text/memo';
import { wordsIn } from '../../shared/words';

/**
 * The elements that these methods add do not call `VtmlUtil.Richtextify`, as that of `AddHoverText` does.
 * Source: vsapi, the files under Client/UI/Elements.
 */
const PLAIN_ELEMENTS = wordsIn(`
  AddStaticText AddStaticTextAutoBoxSize AddStaticTextAutoFontSize AddDynamicText AddDialogTitleBar
  AddDialogTitleBarWithBg AddButton AddSmallButton AddToggleButton
`);

/** Logs have no markup, nor has Dear ImGui, in which mods draw their settings for ConfigLib. */
const PLAIN_RECEIVER = /(^|\.)(ImGui|Logger|Console)$/;

export const forPlainText = memoizeWeak((lookup: Lookup): Lookup => ({ ...lookup, shownAs: 'plainText' }));

export function endsAsPlainText({ stops, losses }: Fate): boolean {
  return losses.length === 0 && stops.length > 0 && stops.every(drawsPlainText);
}

function drawsPlainText({ node, position }: Stop): boolean {
  if (node.kind !== 'call' || position === undefined) return false;
  return PLAIN_ELEMENTS.has(node.name) || PLAIN_RECEIVER.test(dottedName(node.receiver) ?? '');
}
