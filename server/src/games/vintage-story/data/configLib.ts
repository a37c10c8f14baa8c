// The keys in the file by which a mod describes its settings to the library ConfigLib.

import { impliedReference, OPTIONAL_LOOKUP, PLAIN_LOOKUP, type Reference } from '../../../translation/reference';
import { spanOf } from '../../../syntax/tree';
import type { SourceFile } from '../../../text/sourceFile';
import type { AssetText } from './assetTexts';
import { referenceAt } from './keyFields';
import { locationOfFile } from '../formats/assetLocation';

/** The menu translates a label if there is such a key. Source: ConfigLib, ConfigSetting.cs and Formatting.cs, Localize. */
const LABEL = /^\/(settings|formatting)\/(.*\/)?(ingui|nameingui|comment|title|text|linktext)$/;
/** A setting without a label shows its name. */
const NAME = /^\/settings\/((.*\/)?(name|code)|[^/]+\/\*)$/;
/** An option of a drop-down list. Source: ConfigLib, ConfigWindow.cs. */
const OPTION = /^\/settings\/(.*\/)?mapping\/\*$/;

/** Plain words are common as labels, and are not meant as keys. A domain is a folder's name, so it may have `_` or `-`. */
const FORM_OF_KEY = /^[a-z\d_-]+:[\w.-]+$|^[a-z]+(-\w+){2,}$/;

export function configLibKeysIn(file: SourceFile, texts: () => readonly AssetText[]): Reference[] {
  const location = locationOfFile(file.path);
  if (!location || !/^config\/(.*\/)?configlib-patches$/.test(location.path)) return [];

  const references: Reference[] = [];
  for (const { node, text, names } of texts()) {
    if (/\s/.test(text)) continue;
    // Unlike the game, the library adds the domain of the file.
    const before = text.includes(':') ? '' : `${location.domain}:`;
    if (OPTION.test(names)) {
      references.push(impliedReference(file.path, spanOf(node), [`${location.domain}:mappingkey-${text}`]));
    } else if (LABEL.test(names)) {
      const lookup = FORM_OF_KEY.test(text) ? PLAIN_LOOKUP : OPTIONAL_LOOKUP;
      references.push(referenceAt(file, node, [before + text], lookup, before));
    } else if (NAME.test(names)) {
      references.push(impliedReference(file.path, spanOf(node), [before + text]));
    }
  }
  return references;
}
