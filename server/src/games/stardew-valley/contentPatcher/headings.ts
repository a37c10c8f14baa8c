// A patch without a LogName is named as in the log. Source: Content Patcher, PatchLoader.cs, GetDefaultPatchName.

import type { ModView } from '../../../mods/modView';
import { fieldOf, itemsOf, membersOf, type Node, spanOf, stringOf } from '../../../syntax/tree';
import type { SourceFile } from '../../../text/sourceFile';
import { excerpt } from '../../../text/wording';
import type { Heading } from '../../game';
import { isPatchFile } from './contentPack';
import { treeOf } from './packTree';

const MAX_LENGTH = 120;

export function headingsOfPatches(file: SourceFile, mod: ModView): Heading[] {
  if (!isPatchFile(mod, file)) return [];
  const patches = itemsOf(fieldOf(treeOf(file).root, 'Changes'));
  return patches.filter(({ type }) => type === 'object').map(headingOf);
}

function headingOf(patch: Node): Heading {
  const textIn = (field: string): string => stringOf(fieldOf(patch, field))?.trim() ?? '';
  const subject = textIn('Action').toLowerCase() === 'include' ? 'FromFile' : 'Target';
  const summary = `${textIn('Action')} ${textIn(subject)}`.trim() || 'Patch';
  const conditions = membersOf(fieldOf(patch, 'When')).map(({ name, value }) => `${name}: ${value?.value ?? ''}`);
  const when = conditions.length > 0 ? `when ${conditions.join(', ')}` : '';

  const logName = textIn('LogName');
  const nameNode = fieldOf(patch, logName === '' ? 'Action' : 'LogName') ?? patch;
  return {
    ...spanOf(patch),
    name: excerpt(logName || summary, MAX_LENGTH),
    detail: excerpt(logName === '' ? when : `${summary} ${when}`.trim(), MAX_LENGTH),
    nameSpan: spanOf(nameNode),
  };
}
