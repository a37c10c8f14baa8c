import type { Reference, Slot } from '../keys/reference';
import { escapeText, type StringForm } from '../syntax/csharp/strings';
import type { SourceFile } from '../text/sourceFile';
import { encloses, spanOnly } from '../text/span';
import { type DeclaredWrapper, keysOfDeclared, methodNameOf } from './declaredWrappers';
import { type Flow, Flows } from './flows';
import { type Helper, helperOf } from './helpers';
import { patternOfPieces } from './outcome';
import { NameQuery } from './program/nameQuery';
import type { Program } from './program/program';
import type { Use } from './program/scope';
import { type CodeRules, type FileContent, mergeContents, NO_CONTENT } from './rules';
import { Wrappers } from './wrappers';

/** Finds the references in a program's files, following keys through constants, helpers and wrappers. */
export class CodeReader {
  private readonly wrappers: Wrappers;

  constructor(
    program: Program,
    private readonly rules: CodeRules,
    declared: readonly DeclaredWrapper[],
  ) {
    const flows = new Flows(rules);
    const names =
      declared.length > 0 ? new NameQuery([...rules.names.names, ...declared.map(methodNameOf)]) : rules.names;
    const flowsAt = (use: Use): Flow[] =>
      flows.direct(use, [...rules.keysAt(use), ...declared.flatMap((it) => keysOfDeclared(it, use))]);
    this.wrappers = new Wrappers(program, flows, { names, flowsAt });
  }

  read(file: SourceFile): FileContent {
    const references = this.wrappers.flowsIn(file).map((flow) => this.referenceOf(flow));
    return mergeContents([{ references, faults: [] }, this.rules.namedIn?.(file) ?? NO_CONTENT]);
  }

  /** The most used first. */
  helpers(): Helper[] {
    return this.wrappers.simplest().flatMap((flow) => helperOf(flow) ?? []);
  }

  private referenceOf(flow: Flow): Reference {
    const { use, anchor, key, lookup, args } = flow;
    const passed = patternOfPieces(key.pieces);
    const slots = slotsOf(flow);
    const [inside, another] = slots.filter((slot) => !slot.isShared && encloses(anchor, slot));
    const isWholeAnchor =
      inside &&
      !another &&
      (anchor.kind !== 'concatenation' ||
        anchor.parts.length === 1 ||
        inside.end - inside.start === anchor.end - anchor.start);
    return {
      path: use.file.path,
      ...spanOnly(isWholeAnchor ? inside : anchor),
      key: this.rules.qualify(passed),
      passed,
      lookup,
      slots,
      args,
      site: use.expression.nameStart,
      isAlternative: !key.isSure,
      isForwarding: this.wrappers.isForwarding(flow),
    };
  }
}

/** Stands apart, so that a slot does not keep alive the program that it was found in. */
const escaperFor =
  (form: StringForm) =>
  (text: string): string =>
    escapeText(text, form);

function slotsOf({ use, key: { pieces } }: Flow): Slot[] {
  return pieces.flatMap(({ typed }, index) => {
    const form = typed?.node.form;
    if (!form) return [];
    const { node, scope } = typed;
    return {
      path: scope.file.path,
      ...spanOnly(node),
      before: patternOfPieces(pieces.slice(0, index)),
      after: patternOfPieces(pieces.slice(index + 1)),
      isUnclosed: node.isUnclosed ?? false,
      isShared: scope.member !== use.member,
      escape: escaperFor(form),
    };
  });
}
