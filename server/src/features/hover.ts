import { verdictOn } from '../checks/undefinedName';
import { type Definition, locationOfDefinition, type Occurrence } from '../symbols/occurrence';
import { describePattern } from '../symbols/pattern';
import { lineNumberAt } from '../text/lines';
import { nameOf } from '../text/paths';
import { spanOnly } from '../text/span';
import type { Mod } from '../workspace/mod';
import { occurrenceAt, resolve, symbolOf } from '../workspace/queries/symbols';
import { fieldHoverAt } from './fields';
import { code, type Hover, link, type Linker, plain } from './markdown';
import { keyHoverAt } from './translation/hover';

const MAX_DEFINITIONS = 8;
const MAX_DETAIL_LENGTH = 600;

/** A translation key's texts, else what a name stands for, else what a field means. */
export function hoverAt(mod: Mod, path: string, offset: number, linkTo: Linker): Hover | undefined {
  return (
    keyHoverAt(mod, path, offset, linkTo) ?? symbolHoverAt(mod, path, offset, linkTo) ?? fieldHoverAt(mod, path, offset)
  );
}

function symbolHoverAt(mod: Mod, path: string, offset: number, linkTo: Linker): Hover | undefined {
  const occurrence = occurrenceAt(mod, path, offset);
  if (!occurrence || occurrence.start === occurrence.end) return undefined;
  const isDefinition = occurrence.role === 'definition';
  const definitions = isDefinition ? symbolOf(mod, occurrence).definitions : resolve(mod, occurrence);

  const paragraphs = [`${code(describePattern(occurrence.name))} · ${mod.symbols.kindOf(occurrence).title}`];
  for (const definition of definitions.slice(0, MAX_DEFINITIONS)) {
    paragraphs.push(describeDefinition(mod, definition, occurrence, linkTo));
  }
  if (definitions.length > MAX_DEFINITIONS) paragraphs.push(`and ${definitions.length - MAX_DEFINITIONS} more`);
  // Unchecked must not look like checked.
  if (definitions.length === 0 && !verdictOn(mod, occurrence)) {
    paragraphs.push('*Not checked: nothing here defines it, but the game or another mod may.*');
  }
  return { ...spanOnly(occurrence), markdown: paragraphs.filter(Boolean).join('\n\n') };
}

function describeDefinition(mod: Mod, definition: Definition, reference: Occurrence, linkTo: Linker): string {
  const parts: string[] = [];
  const location = locationOfDefinition(definition);
  if (reference.name.length > 1 && definition.file === undefined) parts.push(code(describePattern(definition.name)));
  if (definition.detail) parts.push(plain(definition.detail, MAX_DETAIL_LENGTH));
  if (location) parts.push(link(plain(labelOf(mod, definition), MAX_DETAIL_LENGTH), linkTo(location)));
  return parts.join(' · ');
}

function labelOf(mod: Mod, { name, occurrence }: Definition): string {
  const file = occurrence && mod.read(occurrence.path);
  return file ? `${nameOf(file.path)}:${lineNumberAt(file, occurrence.start)}` : describePattern(name);
}
