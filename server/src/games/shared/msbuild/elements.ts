import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { memoizeWeak } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';

const DECLARATION = /^\s*<\?xml[^>]*>/;

/** The top elements of a project file. Undefined if it is not well-formed, as while it is being typed. */
export const elementsOf = memoizeWeak(({ text, unreadable }: SourceFile): XmlElement[] | undefined => {
  if (unreadable !== undefined) return undefined;
  try {
    // The text is decoded already, so the encoding that its declaration names does not matter.
    const { root } = parseXml(`<File>${text.replace(DECLARATION, '')}</File>`);
    if (!root) return undefined;
    return childrenOf(root);
  } catch {
    return undefined;
  }
});

export function childrenOf({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

/** An item's metadata may be written as attributes or as elements. The names are put in lower case. */
export function metadataOf(item: XmlElement): Map<string, string> {
  const metadata = new Map<string, string>();
  for (const [name, value] of Object.entries(item.attributes)) metadata.set(name.toLowerCase(), value);
  for (const child of childrenOf(item)) metadata.set(child.name.toLowerCase(), child.text.trim());
  return metadata;
}
