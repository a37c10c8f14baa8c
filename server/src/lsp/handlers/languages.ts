// Signature help and colours for the small languages inside strings.

import {
  type ParameterInformation,
  type SemanticTokens,
  SemanticTokensBuilder,
  type ServerCapabilities,
  type SignatureInformation,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { coloursIn } from '../../features/colours';
import { signatureHelpAt } from '../../features/signatureHelp';
import type { Signature } from '../../symbols/annotation';
import { positionAt } from '../../text/lines';
import { type ColourToken, LIST_COLOURS, STANDARD_TOKEN_TYPES } from '../contract';
import type { Session } from '../session';

const TOKEN_TYPES = [...new Set(Object.values(STANDARD_TOKEN_TYPES))];

/** The extension asks for colours itself, and only in data files, so that it never stands in the C# extension's way. */
export function colourCapabilities({ client, options }: Session): ServerCapabilities {
  if (options.followsIndex || !client.textDocument?.semanticTokens) return {};
  return { semanticTokensProvider: { legend: { tokenTypes: TOKEN_TYPES, tokenModifiers: [] }, full: true } };
}

export function serveLanguages(session: Session): void {
  const { connection } = session;

  connection.onSignatureHelp(
    session.atCursor((mod, file, offset) => {
      const help = signatureHelpAt(mod, file.path, offset);
      if (!help) return undefined;
      // Without a number an editor marks the first parameter. One past the last marks none.
      const activeParameter = help.activeParameter ?? help.signature.parameters.length;
      return { signatures: [toSignatureInformation(session, help.signature)], activeSignature: 0, activeParameter };
    }),
  );

  connection.onRequest(LIST_COLOURS, ({ uri }: TextDocumentIdentifier) => colourTokensIn(session, uri));

  connection.languages.semanticTokens.on(({ textDocument }): SemanticTokens => {
    const builder = new SemanticTokensBuilder();
    for (const { line, character, length, kind } of colourTokensIn(session, textDocument.uri)) {
      builder.push(line, character, length, TOKEN_TYPES.indexOf(STANDARD_TOKEN_TYPES[kind]), 0);
    }
    return builder.build();
  });
}

function colourTokensIn(session: Session, uri: string): ColourToken[] {
  const found = session.find(uri);
  if (!found) return [];
  const { mod, file } = found;
  return coloursIn(mod, file).map(({ start, end, kind }) => ({
    ...positionAt(file, start),
    length: end - start,
    kind,
  }));
}

function toSignatureInformation({ client }: Session, signature: Signature): SignatureInformation {
  const support = client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation;
  const parameters: ParameterInformation[] = [];
  let label = signature.name;
  for (const parameter of signature.parameters) {
    label += ` ${parameter}`;
    parameters.push({
      label: support?.labelOffsetSupport ? [label.length - parameter.length, label.length] : parameter,
    });
  }
  return { label, parameters, documentation: signature.description };
}
