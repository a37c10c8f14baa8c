import type { ModView } from '../mods/modView';
import type { Choice, Picture } from '../symbols/annotation';
import type { Node } from '../syntax/tree';
import type { Diagnostic, Severity } from '../text/diagnostic';
import type { TextEdit } from '../text/edit';
import type { BoundNode } from './boundNode';
import type { Format } from './formats';

export type JsonType = 'object' | 'array' | 'string' | 'integer' | 'number' | 'boolean';

/** JSON Schema, as far as it is needed, and some keywords of our own. */
export interface Schema {
  /** A value is converted to a single type as Newtonsoft.Json does it, and never to one of several. */
  readonly type?: JsonType | readonly JsonType[];
  readonly description?: string;
  readonly default?: string | number | boolean | undefined;
  readonly examples?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  /** `true`: the game has more fields than are described. `false`: it complains about unknown ones. */
  readonly additionalProperties?: Schema | boolean;
  readonly propertyNames?: Schema;
  readonly items?: Schema;
  readonly required?: readonly string[];
  readonly enum?: readonly string[];
  readonly const?: string | number;
  readonly minimum?: number;
  readonly pattern?: string;
  readonly not?: Schema;
  readonly oneOf?: readonly Schema[];

  /** A C# enum, which is named in any letter case or by number. */
  readonly isEnum?: boolean;
  /** For an enum: several names may stand together, with commas between them. */
  readonly isFlags?: boolean;
  /** For an object: a reader with converters of its own takes a text in its place. */
  readonly hasTextForm?: boolean;
  /** By default, as in C#: numbers, booleans and enums are not. */
  readonly isNullable?: boolean;
  /** What to say when a keyword fails, in place of the general words. */
  readonly verdicts?: Readonly<Partial<Record<string, Verdict>>>;
  /** The small language that a string is written in, or the kind of name that it is. */
  readonly format?: Format | undefined;
  readonly rules?: Rules | undefined;
  /** For the items of a list: the schema of one item, where that depends on what it holds. */
  readonly variantFor?: (item: Node, owner: ModView) => Schema;
  /** For a list: whole items that completion offers. */
  readonly snippets?: readonly Snippet[];
}

export interface Snippet {
  readonly label: string;
  readonly description: string;
  /** Indented with tabs. `«text»` is a place to fill in. */
  readonly lines: readonly string[];
}

export type Verdict = readonly [severity: Severity, message: string];

/** What a schema cannot say. */
export interface Rules {
  check?(value: BoundNode): Iterable<Diagnostic>;
  /** What can follow `typed`, the part of a string before the cursor, in place of its end from `start`. */
  complete?(value: BoundNode, typed: string): { readonly start: number; readonly choices: readonly Choice[] };
  explain?(value: BoundNode): Explanation | undefined;
  animation?(value: BoundNode): Animation | undefined;
  rewrites?(value: BoundNode): Rewrite[];
}

/** Another way to write a value, which means the same to the game. */
export interface Rewrite {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface Explanation {
  readonly text: string;
  /** Lines for a font of fixed width. */
  readonly figure?: readonly string[];
  readonly picture?: Picture;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Frames that run left to right and then down a sheet. */
export interface Animation {
  readonly title: string;
  readonly sheet: string;
  readonly frame: Size;
  readonly columns: number;
  readonly frames: number;
  readonly secondsPerFrame: number;
  /** Where the frames are drawn on another image, if they cover only a part of it. */
  readonly over?: { readonly image: string; readonly x: number; readonly y: number } | undefined;
  readonly note?: string | undefined;
}

export function typesOf({ type }: Schema): readonly JsonType[] {
  if (type === undefined) return [];
  return typeof type === 'string' ? [type] : type;
}

export const text = (description: string, more?: Schema): Schema => ({ type: 'string', description, ...more });

export const integer = (description: string, usual?: number, more?: Schema): Schema => ({
  type: 'integer',
  description,
  default: usual,
  ...more,
});

export const decimal = (description: string, usual?: number): Schema => ({
  type: 'number',
  description,
  default: usual,
});

export const flag = (description: string, usual = false): Schema => ({ type: 'boolean', description, default: usual });

export const choice = (description: string, names: readonly string[], usual?: string): Schema =>
  text(description, { enum: names, isEnum: true, default: usual });

export const list = (description: string, items: Schema, more?: Schema): Schema => ({
  type: 'array',
  description,
  items,
  ...more,
});

export const texts = (description: string): Schema => list(description, { type: 'string' });

export const map = (description: string, values: Schema, more?: Schema): Schema => ({
  type: 'object',
  description,
  additionalProperties: values,
  ...more,
});

export const model = (properties: Record<string, Schema>, more?: Schema): Schema => ({
  type: 'object',
  properties,
  ...more,
});
