import type { Call, Signature } from '../symbols/annotation';
import { innermostFirst, touches } from '../text/span';
import type { Mod } from '../workspace/mod';
import { viewedFile } from '../workspace/viewedFile';

export interface SignatureHelp {
  readonly signature: Signature;
  /** Undefined on the command's name, and past its last parameter. */
  readonly activeParameter: number | undefined;
}

/** The innermost command of a small language that the cursor is in. */
export function signatureHelpAt(mod: Mod, path: string, offset: number): SignatureHelp | undefined {
  const { calls } = viewedFile(mod, path).annotations();
  const [call] = innermostFirst(calls.filter((candidate) => touches(candidate, offset)));
  if (!call) return undefined;
  const isAfterBlank = /\s/.test(mod.read(path)?.text.charAt(offset - 1) ?? '');
  return { signature: call.signature, activeParameter: parameterAt(call, offset, isAfterBlank) };
}

function parameterAt({ args, nextParameter }: Call, offset: number, isAfterBlank: boolean): number | undefined {
  const next = args.find(({ end }) => offset <= end);
  if (next && next.start <= offset) return next.parameter;
  if (!isAfterBlank) return undefined;
  return next ? next.parameter : nextParameter;
}
