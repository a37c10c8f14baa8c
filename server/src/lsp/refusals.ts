import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { EditRefusedError } from '../text/edit';
import { inert } from './contract';

/** Turns a refusal into the kind of error that editors show as a plain message. */
export async function answering<Answer>(work: () => Answer | Promise<Answer>): Promise<Answer> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof EditRefusedError) throw new ResponseError(LSPErrorCodes.RequestFailed, inert(error.message));
    throw error;
  }
}
