// The actions of a patch, and the fields of each. Source: Content Patcher, PatchLoader.cs, LoadPatch.

import type { BoundNode } from '../../../schema/boundNode';
import { type Format, listOf } from '../../../schema/formats';
import { type Schema, text, type Verdict } from '../../../schema/schema';
import { fieldOf, type Member, type Node, stringOf } from '../../../syntax/tree';
import type { Diagnostic } from '../../../text/diagnostic';
import { hasExtension } from '../../../text/paths';
import { listed, quoted } from '../../../text/wording';
import { formatVersionOf, isNewerThanKnown, isOlderThan } from '../contentPatcher/formatVersion';
import { asksForFile } from '../contentPatcher/tokenSites';
import { isContent, referToFileOfPatch } from '../symbols/packFile';
import { withCopiedPicture } from './pack/areaPicture';
import { DATA_EDITS } from './pack/dataEdits';
import { hasContent, keyword, keywordOf, lacks, oneOf, PATCH_IGNORED, record } from './pack/fields';
import { MAP_EDITS } from './pack/mapEdits';
import { area, unequalAreas } from './pack/numbers';
import type { StrayRule } from './pack/strayFields';
import { DATA_TARGET, EDIT_TARGET, LOAD_TARGET, TARGET_LOCALE } from './pack/targets';
import { conditions, EDIT_PRIORITY, LOAD_PRIORITY, UPDATE } from './pack/timing';
import { isBuiltIn, LOCAL_TOKENS } from './pack/tokenDeclarations';

const ACTIONS = {
  Load: 'Creates an asset from a file of the pack, or replaces one whole.',
  EditData: 'Adds, changes or removes entries of a data asset.',
  EditImage: 'Copies an image of the pack into an image of the game.',
  EditMap: 'Changes the tiles, properties or warps of a map.',
  Include: 'Reads more patches from another file of the pack.',
};
type Action = keyof typeof ACTIONS;

export const actionOf = (patch: Node): Action | undefined =>
  keywordOf(stringOf(fieldOf(patch, 'Action')) ?? '', ACTIONS);

/** `extensions` are those that completion offers. By default, all that SMAPI loads. */
function fromFile(description: string, extensions?: readonly string[]): Schema {
  const suits = (path: string): boolean => extensions?.some((ending) => hasExtension(path, ending)) ?? isContent(path);
  const file: Format = (path, out, field) => {
    const isOptional = path.text === '' || asksForFile(field.node.parent?.parent);
    referToFileOfPatch(path, out, field, { effect: 'this patch is not applied', isOptional, suits });
  };
  return text(`${description} The path starts at the pack's folder. Several take commas.`, {
    format: listOf(',', file),
  });
}

const ACTION = keyword('What the patch does. It decides which other fields there are.', ACTIONS);

const OF_EVERY_PATCH: Record<string, Schema> = {
  When: conditions('The patch applies only while these conditions hold.'),
  LogName: text('What the log, the command "patch summary" and the outline call this patch.'),
  Update: UPDATE,
  LocalTokens: LOCAL_TOKENS,
};

const OF_EVERY_EDIT = { ...OF_EVERY_PATCH, Priority: EDIT_PRIORITY, TargetLocale: TARGET_LOCALE };

const IMAGE_EDITS: Record<string, Schema> = {
  FromArea: withCopiedPicture(area('The part of "FromFile" to copy. By default all of it.', 'pixels')),
  ToArea: withCopiedPicture(
    area('Where to put it, with the same size. By default at the top left. The image grows only downwards.', 'pixels'),
  ),
  PatchMode: keyword(
    'What becomes of the pixels that are there.',
    {
      Replace: 'All are replaced, also by transparent ones.',
      Overlay: 'They show through where the file is transparent.',
      Mask: 'They turn transparent where the file is opaque.',
    },
    'Replace',
  ),
};

const FIELDS: Record<Action, Record<string, Schema>> = {
  Load: {
    Target: LOAD_TARGET,
    FromFile: fromFile('The file that becomes the asset. Tokens inside it are not replaced.'),
    ...OF_EVERY_PATCH,
    Priority: LOAD_PRIORITY,
    TargetLocale: TARGET_LOCALE,
  },
  EditData: { Target: DATA_TARGET, ...DATA_EDITS, ...OF_EVERY_EDIT },
  EditImage: {
    Target: EDIT_TARGET,
    FromFile: fromFile('The image to copy from.', ['.png', '.xnb']),
    ...IMAGE_EDITS,
    ...OF_EVERY_EDIT,
  },
  EditMap: {
    Target: EDIT_TARGET,
    FromFile: fromFile('The map to copy from.', ['.tmx', '.tbin', '.xnb']),
    ...MAP_EDITS,
    ...OF_EVERY_EDIT,
  },
  Include: { FromFile: fromFile('A file that has only "Changes".', ['.json']), ...OF_EVERY_PATCH },
};

/** Each inner list needs one of its fields. */
const NEEDS: Record<Action, readonly (readonly string[])[]> = {
  Load: [['Target'], ['FromFile']],
  EditData: [['Target'], ['Entries', 'Fields', 'MoveEntries', 'TextOperations']],
  EditImage: [['Target'], ['FromFile']],
  EditMap: [['Target'], ['FromFile', 'MapProperties', 'MapTiles', 'AddWarps', 'AddNpcWarps', 'TextOperations']],
  Include: [['FromFile']],
};

function actionsWith(field: string): string[] {
  const entries = Object.entries(FIELDS).filter(([, fields]) => keywordOf(field, fields));
  return entries.map(([action]) => action);
}

export const isFieldOfPatch = (name: string): boolean => /^action$/i.test(name) || actionsWith(name).length > 0;

/** Another action's fields that an author loses nothing by. */
const HARMLESS = /^(PatchMode|Priority|TargetLocale)$/i;

/** The mod Content Patcher Animations reads these from the same patches. */
const OF_OTHER_MODS = /^Animation/i;

function strayFieldRule(action: Action | undefined): StrayRule {
  return (member, patch) => {
    const { name, value } = member;
    if (/^enabled$/i.test(name)) return verdictOnEnabled(member, patch) ?? 'quiet';
    if (OF_OTHER_MODS.test(name)) return 'quiet';
    const others = actionsWith(name);
    if (others.length > 0) return action && hasContent(value) ? verdictOnForeignField(name, action, others) : 'quiet';
    if (isBuiltIn(name.split(/[:|]/, 1)[0] ?? '') && !/^\d/.test(name)) {
      return ['warning', `The condition ${quoted(name)} belongs in "When". Here it has no effect.`];
    }
    return isNewerThanKnown(formatVersionOf(patch.origin.owner)) ? 'quiet' : undefined;
  };
}

function verdictOnForeignField(name: string, action: Action, others: readonly string[]): Verdict {
  if (action === 'Include' && /^target$/i.test(name)) return ['warning', `Include has no "Target". ${PATCH_IGNORED}`];
  if (action === 'EditData' && /^fromfile$/i.test(name)) {
    return ['warning', `EditData has no "FromFile" since "Format" 1.18.0. Use an Include. ${PATCH_IGNORED}`];
  }
  const message = `${quoted(name)} is a field of ${listed(others)}. In ${action} it has no effect.`;
  return [HARMLESS.test(name) ? 'info' : 'warning', message];
}

function verdictOnEnabled({ value }: Member, { origin }: BoundNode): Verdict | undefined {
  const written = String(value?.value).trim().toLowerCase();
  const version = formatVersionOf(origin.owner);
  if (!version || written === 'true' || value?.type === 'null') return undefined;
  if (!isOlderThan(version, '1.25')) {
    return ['warning', `There is no "Enabled" since "Format" 1.25.0. Use "When". ${PATCH_IGNORED}`];
  }
  if (written === 'false' || (isOlderThan(version, '1.21') && written.startsWith('{{'))) return undefined;
  return ['warning', `"Enabled" must be true or false, and takes no token since "Format" 1.21.0. ${PATCH_IGNORED}`];
}

function* checkPatch(patch: BoundNode, action: Action, needs: readonly (readonly string[])[]): Generator<Diagnostic> {
  const place = patch.field('Action') ?? patch;
  // The field of another action was probably meant to do the work.
  const hasForeignWork = patch.unknownProperties.some(
    ({ name, value }) => actionsWith(name).length > 0 && !HARMLESS.test(name) && hasContent(value),
  );
  for (const fields of needs) {
    if (!fields.every((field) => lacks(patch, field))) continue;
    const isReportedAsStray = action === 'EditData' && fields.length > 1 && hasContent(fieldOf(patch.node, 'FromFile'));
    if (isReportedAsStray) continue;
    const isOnlyEmpty = fields.some((field) => patch.field(field)?.node.children) && !hasForeignWork;
    if (isOnlyEmpty) yield place.diagnostic('info', 'This patch changes nothing, so Content Patcher logs a warning.');
    else yield place.diagnostic('warning', `${action} needs ${oneOf(fields.map(quoted))}. ${PATCH_IGNORED}`);
  }
  if (lacks(patch, 'FromFile') && !needs.some((fields) => fields.join() === 'FromFile')) {
    const blank = patch.field('FromFile');
    if (blank) yield blank.diagnostic('warning', `Leave out "FromFile", or name a file. ${PATCH_IGNORED}`);
  }
  if (!lacks(patch, 'FromFile')) yield* unequalAreas(patch);
}

function patchSchema(action: Action, fields = FIELDS[action], needs = NEEDS[action]): Schema {
  return record({ Action: ACTION, ...fields }, (patch) => checkPatch(patch, action, needs), strayFieldRule(action));
}

const BY_ACTION: Record<Action, Schema> = {
  Load: patchSchema('Load'),
  EditData: patchSchema('EditData'),
  EditImage: patchSchema('EditImage'),
  EditMap: patchSchema('EditMap'),
  Include: patchSchema('Include'),
};

/** Before Format 1.18 the entries could stand in a file of their own. */
const OLD_EDIT_DATA = patchSchema(
  'EditData',
  { ...FIELDS.EditData, FromFile: fromFile('A file with "Entries", "Fields" or "MoveEntries".', ['.json']) },
  [['Target'], ['Entries', 'Fields', 'MoveEntries', 'FromFile']],
);

function checkAction(patch: BoundNode): Diagnostic[] {
  if (!lacks(patch, 'Action')) return [];
  const message = `A patch needs an "Action": ${oneOf(Object.keys(ACTIONS))}. ${PATCH_IGNORED}`;
  return [(patch.children.get('Action') ?? patch).diagnostic('warning', message)];
}

/** Until a patch has an action, it has the fields that most actions share. */
const WITHOUT_ACTION = record(
  { Action: ACTION, Target: EDIT_TARGET, FromFile: fromFile('The file to use.'), ...OF_EVERY_PATCH },
  checkAction,
  strayFieldRule(undefined),
);

export const ANY_PATCH: Schema = {
  type: 'object',
  variantFor(patch, owner) {
    const action = actionOf(patch);
    if (action === 'EditData' && isOlderThan(formatVersionOf(owner), '1.18')) return OLD_EDIT_DATA;
    return action ? BY_ACTION[action] : WITHOUT_ACTION;
  },
};
