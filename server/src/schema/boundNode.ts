import type { ModView } from '../mods/modView';
import { EmbeddedText, type Hole } from '../symbols/embeddedText';
import type { FileFormat } from '../syntax/fileFormat';
import { itemsOf, type Member, membersOf, type Node, spanOf } from '../syntax/tree';
import { editFile, replaceSpan } from '../text/edit';
import { type Code, type Diagnostic, diagnosticAt, type Severity } from '../text/diagnostic';
import { memoizeWeak } from '../text/memo';
import type { SourceFile } from '../text/sourceFile';
import { mapSpan, type Span } from '../text/span';
import { didYouMean, quoted } from '../text/wording';
import { convert, isNullable } from './conversion';
import type { Schema } from './schema';

/** How a game reads one kind of file. */
export interface Reader {
  readonly fileFormat: FileFormat;
  /** What comes of a value that does not fit, as a sentence. */
  readonly rejection: string;
  /** The code of its diagnostics. By default `asset`. */
  readonly code?: Code;
  /** Matches a string that is replaced before it is read, and so can stand for any scalar. */
  readonly token?: RegExp;
  /** The parts of a string that are replaced before it is read. */
  readonly holesIn?: (text: string) => readonly Hole[];
  /** Newtonsoft.Json takes 2.5 for an integer from a parsed tree, but not from text. */
  readonly roundsFractions?: boolean;
}

export interface Origin extends Reader {
  readonly file: SourceFile;
  readonly owner: ModView;
}

/** The parts of a file that have a schema. */
export interface Asset {
  readonly values: readonly BoundNode[];
  /** Not after a syntax error, nor in a file that the game never reaches. The values still serve completion. */
  readonly shouldValidate: boolean;
  readonly diagnostics?: readonly Diagnostic[];
}

const properNamesOf = memoizeWeak(
  (properties: object) => new Map(Object.keys(properties).map((name) => [name.toLowerCase(), name])),
);

/** The schema of an object's member, and its name as the schema spells it. */
export function memberSchema(
  { properties, additionalProperties: others }: Schema,
  written: string,
): [name: string, schema: Schema] | undefined {
  const name = properties && properNamesOf(properties).get(written.toLowerCase());
  if (name !== undefined) return [name, properties?.[name] ?? {}];
  return typeof others === 'object' ? [written, others] : undefined;
}

/** A node as the game binds it to a class: names in any letter case, values converted. */
export class BoundNode {
  /** Fields by their proper name, a map's values by key, a list's items by index. */
  readonly children = new Map<string, BoundNode>();
  /** Members that the schema does not know. */
  readonly unknownProperties: Member[] = [];
  readonly scalar: Node['value'];
  readonly hasToken: boolean;

  constructor(
    readonly node: Node,
    readonly schema: Schema,
    readonly origin: Origin,
    /** What messages call it. */
    readonly title: string,
    readonly parent?: BoundNode,
  ) {
    this.hasToken = typeof node.value === 'string' && (origin.token?.test(node.value) ?? false);
    this.scalar = convert(node, schema, origin.roundsFractions ?? false);
    for (const member of membersOf(node)) {
      const [name, inner] = memberSchema(schema, member.name) ?? [];
      if (name === undefined || !inner) this.unknownProperties.push(member);
      else if (member.value) this.children.set(name, new BoundNode(member.value, inner, origin, quoted(name), this));
    }
    for (const [index, item] of itemsOf(node).entries()) {
      const inner = schema.items?.variantFor?.(item) ?? schema.items;
      if (inner) this.children.set(String(index), new BoundNode(item, inner, origin, `An item of ${title}`, this));
    }
  }

  get nameNode(): Node | undefined {
    return this.node.parent?.type === 'property' ? this.node.parent.children?.[0] : undefined;
  }

  get isAbsent(): boolean {
    return this.scalar === null && isNullable(this.schema);
  }

  get text(): string {
    return typeof this.scalar === 'string' ? this.scalar : '';
  }

  field(name: string): BoundNode | undefined {
    const child = this.children.get(name);
    return child?.isAbsent ? undefined : child;
  }

  itemsIn(name: string): BoundNode[] {
    return [...(this.field(name)?.children.values() ?? [])];
  }

  /** A field's number, or else its default. */
  numberIn(name: string): number {
    return (
      [this.field(name)?.scalar, this.schema.properties?.[name]?.default].find((it) => typeof it === 'number') ?? 0
    );
  }

  *everyValue(): Generator<BoundNode> {
    yield this;
    for (const child of this.children.values()) yield* child.everyValue();
  }

  /** Its string or its name, as the parser of a small language gets it. */
  embedded(node: Node): EmbeddedText {
    const { file, fileFormat, holesIn } = this.origin;
    const source = EmbeddedText.of(node, file, fileFormat);
    return holesIn ? source.withHoles(holesIn(source.text)) : source;
  }

  /** Where a part of its text stands in the file. */
  spanOfPart(part: Span): Span {
    const span = spanOf(this.node);
    return this.node.type === 'string'
      ? mapSpan(part, this.origin.fileFormat.offsetsIn(this.origin.file.text, span))
      : span;
  }

  /** Marks a scalar, and of anything larger only the name or the first bracket. */
  diagnostic(severity: Severity, message: string, part?: Span): Diagnostic {
    const { node, nameNode } = this;
    const head = nameNode ? spanOf(nameNode) : { start: node.offset, end: node.offset + 1 };
    const whole = node.children ? head : spanOf(node);
    return diagnosticAt(part ? this.spanOfPart(part) : whole, severity, this.origin.code ?? 'asset', message);
  }

  /** Offers `better` for the marked text, keeping its quotes. */
  suggest(diagnostic: Diagnostic, better: string | undefined): Diagnostic {
    if (better === undefined) return diagnostic;
    const { file, fileFormat } = this.origin;
    const quote = file.text.charAt(diagnostic.start);
    const written = /["']/.test(quote) ? fileFormat.writeText(better, quote) : better;
    const changes = [editFile(file.path, [replaceSpan(diagnostic, written)])];
    return {
      ...diagnostic,
      message: diagnostic.message + didYouMean(better),
      fixes: [{ title: `Change to ${quoted(better)}`, changes }],
    };
  }
}
